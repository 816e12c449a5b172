import { z } from 'zod';
import { InputError } from '@/lib/errors';
import { attributesOf } from '@/lib/marks/attributes';
import { drawingSchema, type Drawing } from '@/lib/marks/cartoon/drawing';
import { attributesIn } from '@/lib/marks/cartoon/reading';
import { SIDES, type Side } from '@/lib/marks/vocabulary';
import { db } from '@/lib/platform/database/client';
import { changeStudy, type Actor, type Change } from './change';
import { found, parseInput } from './input';
import { kept } from './kept';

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
  return { drawing: drawingSchema.parse(cartoon.drawing), revision: cartoon.revision, studyId, title };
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
  return last ? { drawing: drawingSchema.parse(last.drawing), date: last.encounter.date } : null;
}

/** Null removes the cartoon. `seenRevision` is the one that was drawn on, 0 for none. Returns the new one. */
export async function writeCartoon(
  { tx, actor, record }: Change,
  encounterId: string,
  side: Side,
  drawing: Drawing | null,
  seenRevision: number,
): Promise<number> {
  const encounter = found(
    await tx.encounter.findFirst({
      where: { id: encounterId, ...kept(actor.studyId) },
      include: { cartoons: true },
    }),
    'encounter',
  );
  const before = encounter.cartoons.find((cartoon) => cartoon.side === side);
  if ((before?.revision ?? 0) !== seenRevision) {
    throw new InputError(
      'This cartoon has been changed elsewhere since you opened it, so your last step is not saved. Reload the page to see it.',
    );
  }
  const attributes = drawing ? attributesIn(drawing, side) : [];
  const revision = drawing ? seenRevision + 1 : 0;
  await tx.cartoon.deleteMany({ where: { encounterId, side } });
  if (drawing) await tx.cartoon.create({ data: { encounterId, side, drawing, attributes, revision } });

  const cartoons = [...encounter.cartoons.filter((cartoon) => cartoon !== before), { side, attributes }];
  if (encounter.markGroup && !attributesOf({ ...encounter, cartoons }).includes(encounter.markGroup)) {
    await tx.encounter.update({ where: { id: encounterId }, data: { markGroup: null } });
  }
  await record('cartoon.drawn', encounterId, { side, attributes });
  return revision;
}

export function saveCartoon(actor: Actor, encounterId: string, input: unknown): Promise<number> {
  const schema = z.object({ side: z.enum(SIDES), drawing: drawingSchema.nullable(), revision: z.int() });
  const { side, drawing, revision } = parseInput(schema, input);
  return changeStudy(actor, (change) => writeCartoon(change, encounterId, side, drawing, revision));
}
