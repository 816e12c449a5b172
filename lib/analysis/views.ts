/** Reading whole analyses. */
import { db } from '@/lib/platform/database/client';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { withCorrections } from './results/corrections';
import { load, type Columns, type Kind } from './stored';

export interface Heading {
  id: string;
  kind: Kind;
  title: string;
  createdAt: Date;
  author: string | null;
  /** Null unless it is running. */
  progress: number | null;
  failure: string | null;
  finishedAt: Date | null;
}

interface OfKind<Name extends Kind> extends Heading {
  kind: Name;
  studyId: string;
  basisId: string | null;
  seed: number;
  request: Columns[Name]['request'];
  input: Columns[Name]['input'];
  result: Columns[Name]['result'] | null;
}

/** Of several kinds, it is a union that `kind` narrows. */
export type Analysis<Name extends Kind = Kind> = { [One in Name]: OfKind<One> }[Name];

/** Null if the study has no such analysis or, where `kinds` are given, it is of none of them. */
export async function findAnalysis<Name extends Kind = Kind>(
  studyId: string,
  id: string,
  ...kinds: Name[]
): Promise<Analysis<NoInfer<Name>> | null> {
  const ofKinds = kinds.length > 0 ? { kind: { in: kinds } } : {};
  return (await findAll<Name>({ studyId, id, ...ofKinds })).at(0) ?? null;
}

/** Newest first. */
export function findChecks<Name extends Kind>(
  studyId: string,
  basisId: string,
  kind: Name,
): Promise<Analysis<Name>[]> {
  return findAll({ studyId, basisId, kind });
}

const STORED = { include: { createdBy: { select: { name: true } } }, omit: { createdById: true } } as const;
export type StoredAnalysis = Prisma.AnalysisGetPayload<typeof STORED>;

async function findAll<Name extends Kind>(where: Prisma.AnalysisWhereInput): Promise<Analysis<Name>[]> {
  const rows = await db().analysis.findMany({ ...STORED, where, orderBy: { id: 'desc' } });
  return rows.map(analysisOf) as Analysis<Name>[];
}

export function analysisOf({ createdBy, request, input, result, ...row }: StoredAnalysis): Analysis {
  const kind = row.kind as Kind;
  return corrected({
    ...row,
    author: createdBy?.name ?? null,
    request: load(kind, 'request', request),
    input: input === null ? null : load(kind, 'input', input),
    result: result === null ? null : load(kind, 'result', result),
  } as Analysis);
}

function corrected(analysis: Analysis): Analysis {
  if (analysis.kind !== 'capture-recapture' || !analysis.result || !analysis.request.plan) return analysis;
  return { ...analysis, result: withCorrections(analysis.result, analysis.request.plan) };
}
