// Finished analyses as viewers and scripts get them.
import type { HistoryRules } from '@/lib/histories/rules';
import { describeRules } from '@/lib/histories/rules-text';
import { db } from '@/lib/platform/database/client';
import { changesSince } from '../data/input';
import { describeModels } from '../design/description';
import type { Plan } from '../design/plan';
import type { Audience } from './disclosure';
import type { Result } from '../results/run';
import { findAnalysis } from '../views';

interface ResultHeading {
  id: string;
  title: string;
  createdAt: Date;
}

export interface SharedResult extends ResultHeading {
  plan: Plan;
  /** The catalogue has changed since its data were frozen. */
  isOutOfDate: boolean;
  result: Result;
}

export interface ListedResult extends ResultHeading {
  models: string;
  data: string;
}

/** Newest first. No figure is listed, since none may stand apart from its warnings; nor is any site or file named. */
export async function listResults(studyId: string): Promise<ListedResult[]> {
  const rows = await db().$queryRaw<(ResultHeading & { plan: Plan; rules: HistoryRules | null })[]>`
    SELECT id, title, "createdAt", request -> 'plan' AS plan, input -> 'rules' AS rules
    FROM "Analysis" WHERE "studyId" = ${studyId} AND kind = 'capture-recapture' AND "finishedAt" IS NOT NULL ORDER BY id DESC`;
  return rows.map(({ plan, rules, ...heading }) => ({
    ...heading,
    models: describeModels(plan),
    data: rules
      ? describeRules({ ...rules, sites: rules.sites.length > 0 ? ['some sites only'] : [] })
      : 'A file.',
  }));
}

const SOME_SITES = 'It describes the animals of some of the study’s sites only.';

/** What is said of the population, and the evidence on each assumption, name sites. The verdicts do not. */
function withoutPlaces(result: Result, isOfSomeSites: boolean): Result {
  const { sentence, answer, size, comparison, cHat, tests, occasions, timeUnit, theta } = result;
  return {
    ...{ sentence, answer, size, comparison, cHat, tests, occasions, timeUnit, theta },
    behaviourGain: result.behaviourGain,
    release: result.release,
    population: null,
    assumptions: result.assumptions.map(({ title, stake, verdict }) => ({
      title,
      stake,
      verdict,
      findings: [],
    })),
    sensitivity: { variations: [], refitted: 0 },
    warnings: [...(isOfSomeSites ? [SOME_SITES] : []), ...result.warnings],
  };
}

export async function findResult(
  studyId: string,
  id: string,
  audience: Audience,
): Promise<SharedResult | null> {
  const analysis = await findAnalysis(studyId, id, 'capture-recapture');
  if (!analysis?.request.plan || !analysis.result) return null;
  const { title, createdAt, input, result } = analysis;
  const { plan } = analysis.request;
  return {
    ...{ id, title, createdAt, plan },
    isOutOfDate: (await changesSince(studyId, input)).length > 0,
    result:
      audience === 'public'
        ? withoutPlaces(result, input.kind === 'catalogue' && input.rules.sites.length > 0)
        : result,
  };
}
