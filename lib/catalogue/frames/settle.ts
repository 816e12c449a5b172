// Brings a frame's fins in line with the rows that name it. It starts from what is stored, and so does the same after
// an import, an undoing and a tracing, in any order and however often. What a person has decided stays.
import { randomUUID } from 'node:crypto';
import { groupBy, idsOf } from '@/lib/collections';
import type { Transaction } from '@/lib/platform/database/client';
import type { ClaimState, Prisma } from '@/lib/platform/database/generated/client';
import { parseEvent, type ParsedEvent } from '../audit/stored';
import type { Change } from '../change';
import { loadTrace } from '../fins/stored-trace';
import { handOutFins } from './claims';
import { boundsOfFin, deduceFins, type Claimant } from './deduction';
import { loadFinHint } from './stored-hint';

const BATCH = 200;

const ENCOUNTER = {
  select: {
    ...{ id: true, number: true, individualId: true, binnedAt: true },
    import: { select: { state: true } },
    proposals: { where: { status: { in: ['pending', 'confirmed'] } }, select: { createdAt: true } },
  },
} satisfies Prisma.EncounterDefaultArgs;

const FRAME = {
  ...{ id: true, width: true, height: true, createdAt: true },
  fins: {
    select: {
      id: true,
      encounterId: true,
      setAside: true,
      doubtful: true,
      trace: true,
      traceSource: true,
      place: { select: { finId: true } },
    },
    orderBy: { number: 'asc' },
  },
  importedAs: { select: { finHint: true, encounter: ENCOUNTER }, orderBy: { id: 'asc' } },
  finClaims: { select: { state: true, encounter: ENCOUNTER } },
} satisfies Prisma.PhotoSelect;

type Stored = Prisma.PhotoGetPayload<{ select: typeof FRAME }>;
type Claim = Claimant & Prisma.EncounterGetPayload<typeof ENCOUNTER> & { state: ClaimState | null };

/** Whether a person has put a fin of this frame into that encounter, or taken one out of it. */
type WasPlaced = (frame: Stored, encounterId: string) => boolean;

/** Each as a fin's id and an encounter's. */
function placingsOf(event: ParsedEvent | null): string[] {
  if (event?.action === 'encounter.created')
    return (event.details.finIds ?? []).map((id) => `${id} ${event.subjectId}`);
  if (event?.action !== 'fin.put-in' && event?.action !== 'fin.taken-out') return [];
  return [`${event.subjectId} ${event.details.after.encounterId ?? event.details.before.encounterId}`];
}

async function placingsIn(tx: Transaction, frames: Stored[]): Promise<WasPlaced> {
  const fins = frames.flatMap((frame) => frame.fins);
  const events = await tx.auditEvent.findMany({
    where: {
      subjectId: { in: fins.flatMap(({ id, encounterId }) => [id, encounterId ?? []].flat()) },
      action: { in: ['fin.put-in', 'fin.taken-out', 'encounter.created'] },
      undoneAt: null,
    },
  });
  const placed = new Set(events.flatMap((event) => placingsOf(parseEvent(event))));
  return (frame, encounterId) => frame.fins.some(({ id }) => placed.has(`${id} ${encounterId}`));
}

/** One for each encounter, with the latest hint that a row has given. Rows of one animal are no rivals: the first stands. */
function claimsOn({ importedAs, finClaims, fins }: Stored): Claim[] {
  const claims = new Map<string, Claim>();
  for (const { state, encounter } of finClaims) {
    // An encounter that outlives its import has lost its rows.
    if (state === 'answered' || encounter.import?.state === 'undone')
      claims.set(encounter.id, { ...encounter, state, hint: null });
  }
  for (const { finHint, encounter } of importedAs) {
    if (!encounter) continue;
    const state = finClaims.find((claim) => claim.encounter.id === encounter.id)?.state ?? null;
    const hint = loadFinHint(finHint) ?? claims.get(encounter.id)?.hint ?? null;
    // One that was binned before it had a rival is most likely a mistake that the next row corrects.
    if (state || !encounter.binnedAt) claims.set(encounter.id, { ...encounter, state, hint });
  }
  const rank = ({ id, state }: Claim): number =>
    state === 'answered' ? 0 : fins.some(({ encounterId }) => encounterId === id) ? 1 : 2;
  const inOrder = [...claims.values()].sort((a, b) => rank(a) - rank(b) || a.number - b.number);
  return [...groupBy(inOrder, ({ id, individualId }) => individualId ?? id).values()].map(([first]) => first);
}

function isDecided(frame: Stored, claim: Claim, wasPlaced: WasPlaced): boolean {
  if (claim.state === 'answered' || wasPlaced(frame, claim.id)) return true;
  const fin = frame.fins.find(({ encounterId }) => encounterId === claim.id);
  if (!fin) return false;
  const wasMatchedBy = claim.proposals.some(({ createdAt }) => createdAt > frame.createdAt);
  const outlivesItsRow = claim.state === 'deduced' && claim.import?.state === 'undone';
  const cameFromTheDesk = claim.import === null && claim.state === null && fin.place !== null;
  const wasRedrawn = claim.hint !== null && claim.state !== null && fin.traceSource === 'corrected';
  return wasMatchedBy || outlivesItsRow || cameFromTheDesk || wasRedrawn;
}

/** It is in the frame, but only a person can give it a fin: it is in the bin, or its rivals went with its import. */
const isOnHold = (claim: Claim): boolean =>
  claim.binnedAt !== null || (claim.state === 'open' && claim.import?.state === 'undone');

/** The fins of the undecided claims. Those of the `lapsed` encounters, which no row names any more, are free again. */
function finsFor(
  frame: Stored,
  undecided: Claim[],
  lapsed: string[],
): { finOf: Map<string, string>; isAlone: boolean } {
  const yielding = new Set<string | null>([null, ...idsOf(undecided), ...lapsed]);
  const isFree = ({ encounterId, setAside }: Stored['fins'][number]): boolean =>
    yielding.has(encounterId) && !setAside;
  const fins = frame.fins.flatMap((fin) => {
    const trace = loadTrace(fin.trace);
    return trace ? { ...fin, bounds: boundsOfFin(trace), isFree: isFree(fin) } : [];
  });
  const placed = frame.fins.filter(({ encounterId }) => !yielding.has(encounterId));
  const animals = undecided.length + placed.length;
  const isAlone = animals === 1 && undecided.length === 1;
  // One animal has the main fin, unless there are traced fins for its hint to choose among.
  if (!isAlone || (undecided[0].hint && fins.length > 0))
    return { finOf: deduceFins({ ...frame, fins, animals }, undecided), isAlone };
  const main = frame.fins.find(isFree);
  return { finOf: new Map(main && [[undecided[0].id, main.id]]), isAlone };
}

/** Leaves the frame with just these claims. Returns how many it changed. */
async function storeClaims(
  tx: Transaction,
  { id: photoId, finClaims }: Stored,
  states: Map<string, ClaimState>,
): Promise<number> {
  const stale = finClaims.filter(({ encounter, state }) => states.get(encounter.id) !== state);
  const fresh = [...states].filter(
    ([id, state]) => !finClaims.some((old) => old.encounter.id === id && old.state === state),
  );
  if (stale.length > 0)
    await tx.finClaim.deleteMany({
      where: { photoId, encounterId: { in: stale.map(({ encounter }) => encounter.id) } },
    });
  if (fresh.length > 0)
    await tx.finClaim.createMany({
      data: fresh.map(([encounterId, state]) => ({ photoId, encounterId, state })),
    });
  return stale.length + fresh.length;
}

/** Returns whether it changed anything. */
async function settle(tx: Transaction, frame: Stored, wasPlaced: WasPlaced): Promise<boolean> {
  const claims = claimsOn(frame);
  const undecided = claims.filter((claim) => !isDecided(frame, claim, wasPlaced));
  const lapsed = frame.finClaims
    .map(({ encounter }) => encounter.id)
    .filter((id) => !idsOf(claims).includes(id));
  const { finOf, isAlone } = finsFor(frame, undecided, lapsed);

  const served = idsOf(undecided.filter((claim) => !isOnHold(claim)));
  const moved = await handOutFins(
    tx,
    frame.fins,
    new Map([...lapsed, ...served].map((id) => [id, finOf.get(id) ?? null])),
  );
  const states = new Map(claims.map(({ id, state }) => [id, state ?? 'deduced']));
  for (const id of served) states.set(id, finOf.has(id) ? 'deduced' : 'open');
  const isOrdinary = isAlone && claims.length === 1 && served.length === 1 && !claims[0].hint;
  return moved + (await storeClaims(tx, frame, isOrdinary ? new Map() : states)) > 0;
}

/** Passes over the photos that one row names without more ado, which are nearly all. Returns the ids of those that changed. */
export async function settleFrames(
  { tx, actor: { studyId } }: Change,
  photoIds: string[],
): Promise<string[]> {
  const contested = await tx.$queryRaw<{ id: string }[]>`
    SELECT "photoId" AS id FROM "ImportedPhoto" WHERE "photoId" = ANY(${photoIds}) AND "encounterId" IS NOT NULL
      GROUP BY "photoId" HAVING count(DISTINCT "encounterId") > 1 OR count("finHint") > 0
    UNION SELECT "photoId" FROM "FinClaim" WHERE "photoId" = ANY(${photoIds})
    UNION SELECT i."photoId" FROM "ImportedPhoto" i JOIN "Fin" f USING ("photoId")
      WHERE i."photoId" = ANY(${photoIds}) AND f."encounterId" <> i."encounterId"`;
  const changed: string[] = [];
  while (contested.length > 0) {
    const where = { studyId, id: { in: idsOf(contested.splice(0, BATCH)) } };
    const frames = await tx.photo.findMany({ where, select: FRAME });
    const wasPlaced = await placingsIn(tx, frames);
    for (const frame of frames) if (await settle(tx, frame, wasPlaced)) changed.push(frame.id);
  }
  // Tracing keeps the revision, but cached lists do depend on which encounter has which photo.
  if (changed.length > 0)
    await tx.study.update({ where: { id: studyId }, data: { revision: randomUUID() }, select: { id: true } });
  return changed;
}
