import type { ReactNode } from 'react';
import { ReplicationFields } from '@/components/analyses/replication-fields';
import { Blocks } from '@/components/exhibits/section-card';
import { Form } from '@/components/ui/form';
import { Card } from '@/components/ui/page';
import { findChecks, type Analysis } from '@/lib/analysis/views';
import { performanceBlocks } from '@/lib/analysis/sections/performance';
import { bootstrapBlocks } from '@/lib/analysis/sections/spatial';
import { startCheck } from '../actions';
import { Unfinished } from './unfinished';

export async function newestCheck<Kind extends 'bootstrap' | 'simulation'>(
  fit: Analysis<'spatial'>,
  kind: Kind,
  attempt: number,
): Promise<Analysis<Kind> | undefined> {
  return (await findChecks(fit.studyId, fit.id, kind)).find(({ request }) => request.attempt === attempt);
}

interface Props {
  fit: Analysis<'spatial'>;
  /** The model on show. */
  attempt: number;
  bootstrap?: Analysis<'bootstrap'>;
  simulation?: Analysis<'simulation'>;
}

export function Checks({ fit: { id: basisId, studyId, request }, attempt, bootstrap, simulation }: Props) {
  function controls(kind: 'bootstrap' | 'simulation', replicates: number): ReactNode {
    const job = kind === 'bootstrap' ? bootstrap : simulation;
    return (
      <>
        {job && <Unfinished analysis={job} doing="Simulating and refitting" />}
        {(!job || job.progress === null) && (
          <Form
            action={startCheck.bind(null, studyId, kind, { basisId, attempt })}
            submit={`Run the ${kind}`}
            clears
          >
            <ReplicationFields replicates={job?.request.replicates ?? replicates} seed={job?.seed} />
          </Form>
        )}
      </>
    );
  }
  return (
    <>
      <Card
        title="Does the model fit?"
        lead="The bootstrap simulates this study many times from the fitted model, and refits each. The spread of the refits gives intervals that need no formula, and shows whether your data look like the model’s own."
      >
        {bootstrap?.result && <Blocks blocks={bootstrapBlocks(bootstrap.result, request.space.occasions)} />}
        {controls('bootstrap', 200)}
      </Card>
      <Card
        title="Would it find the truth?"
        lead="This takes the fitted values as a known population, surveys it with your own effort, and fits this model and its variants. Each study takes several fits, so it is slower than the bootstrap."
      >
        {simulation?.result && (
          <Blocks
            blocks={performanceBlocks('Model', simulation.result.verdicts, simulation.request.replicates)}
          />
        )}
        {controls('simulation', 50)}
      </Card>
    </>
  );
}
