import type { HistoryRules } from '@/lib/histories/rules';
import { db } from '@/lib/platform/database/client';
import { currentCatalogue, datasetOfInput, fingerprintOf, sourceOf, type Input } from './data/input';
import type { Plan } from './design/plan';
import { withCorrections } from './results/corrections';
import type { Result } from './results/run';
import { load } from './stored';

interface Heading {
  id: string;
  title: string;
  createdAt: Date;
  author: string | null;
  plan: Plan | null;
  /** Null unless it is running. */
  progress: number | null;
  failure: string | null;
}

export interface AnalysisView extends Heading {
  seed: number;
  input: Input;
  result: Result | null;
}

export async function findAnalysis(studyId: string, id: string): Promise<AnalysisView | null> {
  const row = await db().analysis.findFirst({ where: { id, studyId }, include: { createdBy: true } });
  if (!row) return null;
  const { title, createdAt, progress, failure, seed } = row;
  const { plan } = load('request', row.request);
  return {
    id,
    title,
    createdAt,
    progress,
    failure,
    seed,
    author: row.createdBy?.name ?? null,
    plan,
    input: load('input', row.input),
    result: row.result === null || !plan ? null : withCorrections(load('result', row.result), plan),
  };
}

export interface ListedAnalysis extends Heading {
  fileName: string | null;
  rules: HistoryRules | null;
  sentence: string | null;
  /** The warnings, and the assumptions that are in doubt. */
  cautions: number;
  isOutOfDate: boolean;
}

interface ListedRow extends Omit<ListedAnalysis, 'plan' | 'isOutOfDate'> {
  request: unknown;
  fingerprint: string;
}

export const ANALYSES_PER_PAGE = 20;

/** Newest first. Inputs and results can run to megabytes, so the database picks out what a list shows. */
export async function listAnalyses(
  studyId: string,
  page: number,
): Promise<{ analyses: ListedAnalysis[]; total: number }> {
  const rows = await db().$queryRaw<ListedRow[]>`
    SELECT a.id, title, a."createdAt", u.name AS author, request, progress, failure,
      input ->> 'name' AS "fileName", input -> 'rules' AS rules, input ->> 'fingerprint' AS fingerprint,
      result ->> 'sentence' AS sentence,
      coalesce(jsonb_array_length(result -> 'warnings')
        + jsonb_array_length(jsonb_path_query_array(result, '$.assumptions[*] ? (@.verdict == "doubtful")')), 0) AS cautions
    FROM "Analysis" a LEFT JOIN "User" u ON u.id = "createdById"
    WHERE "studyId" = ${studyId}
    ORDER BY a.id DESC LIMIT ${ANALYSES_PER_PAGE} OFFSET ${(page - 1) * ANALYSES_PER_PAGE}`;
  const current = await currentFingerprints(
    studyId,
    rows.flatMap(({ rules }) => rules ?? []),
  );
  const analyses = rows.map(({ request, rules, fingerprint, ...row }) => ({
    ...row,
    rules,
    plan: load('request', request).plan,
    isOutOfDate: rules !== null && current.get(JSON.stringify(rules)) !== fingerprint,
  }));
  return { analyses, total: await db().analysis.count({ where: { studyId } }) };
}

async function currentFingerprints(studyId: string, all: HistoryRules[]): Promise<Map<string, string>> {
  if (all.length === 0) return new Map();
  const catalogue = await currentCatalogue(studyId, all);
  const distinct = [...new Map(all.map((rules) => [JSON.stringify(rules), rules]))];
  const entries = distinct.map(
    async ([key, rules]) => [key, fingerprintOf(await datasetOfInput(sourceOf(catalogue, rules)))] as const,
  );
  return new Map(await Promise.all(entries));
}
