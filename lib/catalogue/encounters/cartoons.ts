import { z } from 'zod';
import { InputError } from '@/lib/errors';
import { attributesOf } from '@/lib/marks/attributes';
import { loadDrawing, newDrawingSchema, type Drawing } from '@/lib/marks/cartoon/drawing';
import { patchBetween, patched } from '@/lib/marks/cartoon/patch';
import { attributesIn } from '@/lib/marks/cartoon/reading';
import { SIDES, type Side } from '@/lib/marks/vocabulary';
import { db, type Transaction } from '@/lib/platform/database/client';
import { changeStudy, type Actor, type Change } from '../change';
import { CHANGED_SINCE, type Undoer } from '../audit/edits';
import { NEWEST_FIRST } from '../audit/order';
import { parseEvent } from '../audit/stored';
import { parseInput } from '../input';
import { requireEncounter } from '../rows';

/** Enough to show a cartoon by its address. */
export interface CartoonView {
  encounterId: string;
  side: Side;
  attributes: string[];
  revision: number;
}

export const CARTOON_VIEW = { encounterId: true, side: true, attributes: true, revision: true } as const;

export interface StoredCartoon {
  drawing: Drawing;
  revision: number;
  studyId: string;
  title: string;
}

/** The caller checks that its study is the user's. */
export async function findCartoon(encounterId: string, side: Side): Promise<StoredCartoon | null> {
  const cartoon = await db().cartoon.findUnique({
    where: { encounterId_side: { encounterId, side } },
    include: { encounter: { include: { individual: true, study: { include: { simulation: true } } } } },
  });
  if (!cartoon) return null;
  const { studyId, number, individual, study } = cartoon.encounter;
  const title = [study.simulation && 'Simulated', individual?.code, `encounter ${number}`, side]
    .filter(Boolean)
    .join(' ');
  return { drawing: loadDrawing(cartoon.drawing), revision: cartoon.revision, studyId, title };
}

/** The individual's cartoon of that side from its nearest earlier encounter, or else from a later one. */
export async function lastCartoonOf(
  { id, date, individual }: { id: string; date: string; individual: { id: string } | null },
  side: Side,
): Promise<{ drawing: Drawing; date: string } | null> {
  if (!individual) return null;
  const cartoons = await db().cartoon.findMany({
    where: { side, encounterId: { not: id }, encounter: { individualId: individual.id } },
    include: { encounter: { select: { date: true } } },
    orderBy: { encounter: { date: 'asc' } },
  });
  const last = cartoons.findLast(({ encounter }) => encounter.date <= date) ?? cartoons.at(0);
  return last ? { drawing: loadDrawing(last.drawing), date: last.encounter.date } : null;
}

interface SideOfEncounter {
  cartoon: { drawing: Drawing; revision: number } | null;
  markGroup: string | null;
  /** Puts another cartoon, or none, in its place. Returns what that shows, and what the fin has with it. */
  replace: (cartoon: SideOfEncounter['cartoon']) => Promise<{ attributes: string[]; ofFin: string[] }>;
}

async function sideOf(change: Change, encounterId: string, side: Side): Promise<SideOfEncounter> {
  const { tx } = change;
  const encounter = await requireEncounter(change, encounterId, { cartoons: true });
  const own = encounter.cartoons.find((cartoon) => cartoon.side === side);
  return {
    cartoon: own ? { drawing: loadDrawing(own.drawing), revision: own.revision } : null,
    markGroup: encounter.markGroup,
    async replace(cartoon) {
      const attributes = cartoon ? attributesIn(cartoon.drawing, side) : [];
      await tx.cartoon.deleteMany({ where: { encounterId, side } });
      if (cartoon) await tx.cartoon.create({ data: { encounterId, side, attributes, ...cartoon } });
      const cartoons = [...encounter.cartoons.filter((other) => other !== own), { side, attributes }];
      return { attributes, ofFin: attributesOf({ ...encounter, cartoons }) };
    },
  };
}

/** No number is given twice, even after a removal or an undo, or a page left open could pass for a current one. */
async function nextRevision(tx: Transaction, encounterId: string, side: Side, now: number): Promise<number> {
  const last = await tx.auditEvent.findFirst({
    where: { subjectId: encounterId, action: 'cartoon.drawn', details: { path: ['side'], equals: side } },
    orderBy: NEWEST_FIRST,
  });
  const step = last && parseEvent(last);
  return Math.max(now, step?.action === 'cartoon.drawn' ? step.details.revision : 0) + 1;
}

/** Null removes the cartoon. `seenRevision` is the one that was drawn on, 0 for none. Returns the new one. */
export async function writeCartoon(
  change: Change,
  encounterId: string,
  side: Side,
  drawing: Drawing | null,
  seenRevision: number,
): Promise<number> {
  const { tx, record } = change;
  const { cartoon: before, markGroup, replace } = await sideOf(change, encounterId, side);
  if ((before?.revision ?? 0) !== seenRevision) {
    throw new InputError(
      'This cartoon has been changed elsewhere since you opened it, so your last step is not saved. Reload the page to see it.',
    );
  }
  const revision = await nextRevision(tx, encounterId, side, seenRevision);
  const { attributes, ofFin } = await replace(drawing && { drawing, revision });
  const lostGroup = markGroup && !ofFin.includes(markGroup) ? markGroup : null;
  if (lostGroup) await tx.encounter.update({ where: { id: encounterId }, data: { markGroup: null } });
  const undo = {
    before: before && { revision: before.revision, patch: patchBetween(drawing, before.drawing) },
    lostGroup,
  };
  await record('cartoon.drawn', encounterId, { side, attributes, removed: !drawing, revision, undo });
  return drawing ? revision : 0;
}

export const undoCartoonStep: Undoer<'cartoon.drawn'> = async (change, event) => {
  const { side, removed, revision, undo } = event.details;
  if (!undo) {
    throw new InputError(
      'An earlier Finmark kept too little to undo your last change, to a cartoon. Correct it in the cartoon editor.',
    );
  }
  const { before, lostGroup } = undo;
  const { cartoon, markGroup, replace } = await sideOf(change, event.subjectId, side);
  if (cartoon?.revision !== (removed ? undefined : revision)) throw new InputError(CHANGED_SINCE);
  const { ofFin } = await replace(
    before && { drawing: patched(cartoon?.drawing ?? null, before.patch), revision: before.revision },
  );
  // Somebody has made one of its marks the fin's main mark.
  if (markGroup && !ofFin.includes(markGroup)) throw new InputError(CHANGED_SINCE);
  if (!markGroup && lostGroup && ofFin.includes(lostGroup))
    await change.tx.encounter.update({ where: { id: event.subjectId }, data: { markGroup: lostGroup } });
};

export function saveCartoon(actor: Actor, encounterId: string, input: unknown): Promise<number> {
  const schema = z.object({ side: z.enum(SIDES), drawing: newDrawingSchema.nullable(), revision: z.int() });
  const { side, drawing, revision } = parseInput(schema, input);
  return changeStudy(actor, (change) => writeCartoon(change, encounterId, side, drawing, revision));
}
