import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { pick } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { db, type Transaction } from '@/lib/platform/database/client';
import { layoutSchema, USUAL_LAYOUT, type Layout, type Outline } from '@/lib/geography/layout';
import { versioned } from '@/lib/versioned';
import type { Details } from '../../audit/events';
import { changeStudy, type Actor, type Change } from '../../change';
import { numberBetween, optional, parseInput } from '../../input';
import { refuseIfChanged } from '../../objections';

const format = versioned('This study’s grid', z.object({ layout: layoutSchema }));

const sizesSchema = z.object({
  cellKm: optional(numberBetween('The side of a cell, in km,', 0.05, 100)).optional(),
  bufferKm: optional(numberBetween('The buffer, in km,', 0.1, 500)).optional(),
  gapMinutes: numberBetween('The longest silence, in minutes,', 1, 720).optional(),
  offTrackKm: numberBetween('The distance from the track, in km,', 0.01, 100).optional(),
  land: z.enum(['remove', 'keep'], 'For the land, choose remove or keep.').optional(),
});

export async function layoutOf(studyId: string, tx: Transaction = db()): Promise<Layout> {
  const row = await tx.spaceLayout.findUnique({ where: { studyId } });
  return row ? format.load(row.settings).layout : USUAL_LAYOUT;
}

async function write({ tx, actor: { studyId } }: Change, layout: Layout): Promise<void> {
  const settings = format.store({ layout });
  await tx.spaceLayout.upsert({ where: { studyId }, create: { studyId, settings }, update: { settings } });
}

export async function editLayout(change: Change, wanted: Partial<Layout>): Promise<void> {
  const layout = await layoutOf(change.actor.studyId, change.tx);
  const changed = (Object.keys(wanted) as (keyof Layout)[]).filter(
    (name) => wanted[name] !== undefined && !isDeepStrictEqual(wanted[name], layout[name]),
  );
  if (changed.length === 0) return;
  const after = pick(wanted, changed);
  await write(change, { ...layout, ...after });
  await change.record('layout.changed', change.actor.studyId, { before: pick(layout, changed), after });
}

export async function revertLayout(
  change: Change,
  { before, after }: Details<'layout.changed'>,
): Promise<void> {
  const layout = await layoutOf(change.actor.studyId, change.tx);
  if (!isDeepStrictEqual(pick(layout, Object.keys(after)), after)) {
    throw new InputError('The grid has been changed again since, so this cannot be undone. Set it by hand.');
  }
  await write(change, { ...layout, ...before });
}

/** All that `saveSizes` sets. The outline is saved on its own. */
export function sizesOf({
  cellKm,
  bufferKm,
  removeLand,
  gapMinutes,
  offTrackKm,
}: Layout): Omit<Layout, 'outline'> {
  return { cellKm, bufferKm, removeLand, gapMinutes, offTrackKm };
}

export function saveSizes(actor: Actor, fields: unknown): Promise<void> {
  const { land, ...sizes } = parseInput(sizesSchema, fields);
  return changeStudy(actor, async (change) => {
    refuseIfChanged(sizesOf(await layoutOf(actor.studyId, change.tx)), fields);
    await editLayout(change, { ...sizes, removeLand: land && land === 'remove' });
  });
}

/** With null, the state space is a buffer again. */
export function saveOutline(actor: Actor, outline: Outline | null): Promise<void> {
  return changeStudy(actor, (change) => editLayout(change, { outline }));
}
