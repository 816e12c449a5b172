import type { ReactNode } from 'react';
import { ReplicationFields } from '@/components/analyses/replication-fields';
import { PerformanceSheet } from '@/lib/analysis/sections/performance';
import { Blocks } from '@/components/exhibits/section-card';
import { Form } from '@/components/ui/form';
import { Card } from '@/components/ui/page';
import { findChecks, type Analysis } from '@/lib/analysis/views';
import { bootstrapBlocks } from '@/lib/analysis/sections/spatial';
import { startCheck } from '../actions';
import { Unfinished } from './unfinished';

interface Props {
  studyId: string;
  basisId: string;
  attempt: number;
  occasions: string[];
}

/** The newest bootstrap and simulation of the model on show. */
export async function Checks({ studyId, basisId, attempt, occasions }: Props) {
  async function newest<Kind extends 'bootstrap' | 'simulation'>(
    kind: Kind,
  ): Promise<Analysis<Kind> | undefined> {
    return (await findChecks(studyId, basisId, kind)).find(({ request }) => request.attempt === attempt);
  }
  const [bootstrap, simulation] = [await newest('bootstrap'), await newest('simulation')];

  function controls(kind: 'bootstrap' | 'simulation', submit: string, replicates: number): ReactNode {
    const job = kind === 'bootstrap' ? bootstrap : simulation;
    return (
      <>
        {job && <Unfinished analysis={job} doing="Simulating and refitting" />}
        {(!job || job.progress === null) && (
          <Form action={startCheck.bind(null, studyId, kind, { basisId, attempt })} submit={submit} clears>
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
        {bootstrap?.result && <Blocks blocks={bootstrapBlocks(bootstrap.result, occasions)} />}
        {controls('bootstrap', 'Run the bootstrap', 200)}
      </Card>
      <Card
        title="Would it find the truth?"
        lead="This takes the fitted values as a known population, surveys it with your own effort, and fits this model and its variants. Each study takes several fits, so it is slower than the bootstrap."
      >
        {simulation?.result && (
          <PerformanceSheet
            title="Bias and coverage"
            of="Model"
            verdicts={simulation.result.verdicts}
            replicates={simulation.request.replicates}
          />
        )}
        {controls('simulation', 'Run the simulation', 50)}
      </Card>
    </>
  );
}
