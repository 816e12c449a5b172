import { z } from 'zod';
import { numberBetween, optional, parseInput } from '@/lib/catalogue/input';
import type { Abundance } from '@/lib/estimation/abundance';
import type { HistoryData } from '@/lib/estimation/data';
import type { Theta } from '@/lib/estimation/unrecognisable';
import type { Histories } from '@/lib/histories/build';
import { runInThread } from '@/lib/platform/threads/pool';

const priorSchema = z.object({
  max: optional(numberBetween('The largest possible population', 1, 1_000_000, 'whole')).default(null),
});

function historyData({ occasions, intervals, animals }: Histories): HistoryData {
  const histories = animals.map(({ captures }) => ({ captures, frequency: 1, group: 0, covariates: [] }));
  return { occasions: occasions.length, groups: ['all'], covariates: [], intervals, histories };
}

/** Only where some graded fins were left out is there anything to scale up for. */
function thetaOf({ recognisable: { graded, chosen } }: Histories): Theta | undefined {
  return chosen > 0 && chosen < graded ? { share: chosen / graded, sampleSize: graded } : undefined;
}

export type StudyAbundance = Abundance & { theta?: Theta };

export async function abundanceFrom(histories: Histories, prior: unknown): Promise<StudyAbundance> {
  const options = { max: parseInput(priorSchema, prior).max ?? undefined, theta: thetaOf(histories) };
  const abundance = await runInThread(
    'estimateAbundance',
    { data: historyData(histories), options },
    'interactive',
  );
  return { ...abundance, theta: options.theta };
}
