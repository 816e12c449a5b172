/** The tests of fit that go with a plan, and the overdispersion that follows from them. */
import { pooled, withoutEmptyGroups, type HistoryData } from '@/lib/estimation/data';
import type { FitTest, TestAttempt } from '@/lib/estimation/fit-tests';
import { MODELS } from '@/lib/estimation/models';
import type { Dataset } from '@/lib/histories/dataset';
import { runInThread, type Lane } from '@/lib/platform/threads/pool';
import { dividesByGroup, inGroups } from '../design/model-data';
import type { Plan } from '../design/plan';

export type TestRun = { test: FitTest; animals: string } & TestAttempt;

export interface Checks {
  runs: TestRun[];
  /** AICc of M0 less that of Mb: how much better the data fit if a first sighting changes detection. */
  behaviourGain: number | null;
}

export const ALL_ANIMALS = 'All animals';

/** The tests need every animal in a group, so for unknown sexes Kanive (2013) tries each way of placing them. */
export function groupings(data: HistoryData, plan: Plan): [string, HistoryData][] {
  const together: [string, HistoryData] = [ALL_ANIMALS, pooled(inGroups(data, 'pool'))];
  if (MODELS[plan.candidates[0].model].alphabet === 'sexes') {
    return [together, ['Unsexed as females', inGroups(data, 'F')], ['Unsexed as males', inGroups(data, 'M')]];
  }
  return [dividesByGroup(plan) ? ['By group', withoutEmptyGroups(inGroups(data, plan.unsexed))] : together];
}

export async function runChecks({ data }: Dataset, plan: Plan, seed: number, lane: Lane): Promise<Checks> {
  const aiccOf = async (model: 'm0' | 'mb'): Promise<number | null> => {
    const attempt = await runInThread('attemptFit', { data, candidate: { model } }, lane);
    return ('result' in attempt && attempt.result.fit?.aicc) || null;
  };
  const run = async (test: FitTest, [animals, data]: [string, HistoryData]): Promise<TestRun> => ({
    test,
    animals,
    ...(await runInThread('attemptTest', { data, test, options: { seed } }, lane)),
  });
  const tests: FitTest[] = [
    'ucare',
    'release',
    ...(plan.overdispersion === 'median-chat' ? [plan.overdispersion] : []),
  ];
  const runs = await Promise.all(
    'counts' in data
      ? []
      : [
          run('closure', [ALL_ANIMALS, data]),
          ...tests.flatMap((test) => groupings(data, plan).map((grouping) => run(test, grouping))),
        ],
  );
  const [m0, mb] = await Promise.all([aiccOf('m0'), aiccOf('mb')]);
  return { runs, behaviourGain: m0 !== null && mb !== null ? m0 - mb : null };
}

/** Of several groupings, the worst. Null where the chosen test could not measure it. */
export function overdispersionOf({ runs }: Checks, { overdispersion }: Plan): number | null {
  if (typeof overdispersion === 'number') return overdispersion;
  const measured = runs.flatMap((run) =>
    run.test === overdispersion && 'result' in run ? (run.result.cHat ?? []) : [],
  );
  return measured.length > 0 ? Math.max(...measured) : null;
}
