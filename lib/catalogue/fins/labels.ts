import { z } from 'zod';
import { InputError } from '@/lib/errors';
import { BODY_REGION_KEYS, SIDES } from '@/lib/marks/vocabulary';
import { changeStudy, type Actor, type Change } from '../change';
import { edit } from '../audit/edits';
import { FIN_VIEW, finView } from './fins';
import { found, optional, parseInput } from '../input';
import { refuseOverwriting, type Replies } from '../objections';

export const labelSchema = z.object({
  region: z.enum(BODY_REGION_KEYS, 'Choose a body region.').optional(),
  side: optional(z.enum(SIDES, 'The side must be left or right.')).optional(),
});

export function labelFin(actor: Actor, id: string, input: object, replies?: Replies): Promise<void> {
  const label = parseInput(labelSchema, input);
  return changeStudy(actor, async (change) => {
    const where = { id, photo: { studyId: actor.studyId } };
    const fin = found(await change.tx.fin.findFirst({ where, select: FIN_VIEW }), 'fin');
    // A side that only the trace gave is nobody's work, and goes when the region changes.
    refuseOverwriting({ region: fin.region, ...(fin.side && { side: fin.side }) }, input, replies);
    await edit(change, 'fin.labelled', id, label);
  });
}

const encounterOfFin = async ({ tx, actor }: Change, id: string) =>
  found(
    await tx.encounter.findFirst({
      where: { studyId: actor.studyId, fins: { some: { id } } },
      include: { fins: { select: FIN_VIEW }, proposals: { where: { status: 'pending' } } },
    }),
    'photo',
  );

/** Overrules the best photo of its side, which otherwise goes by quality. */
export function pickBest(actor: Actor, id: string): Promise<void> {
  return changeStudy(actor, async (change) => {
    const fins = (await encounterOfFin(change, id)).fins.map(finView);
    const side = fins.find((fin) => fin.id === id)?.side;
    for (const fin of fins.filter((other) => other.side === side)) {
      await edit(change, 'fin.picked', fin.id, { picked: fin.id === id });
    }
  });
}

/** For a photo that shows another animal. It waits to be sorted again. */
export function takeOut(actor: Actor, id: string): Promise<void> {
  return changeStudy(actor, async (change) => {
    const { number, fins, proposals } = await encounterOfFin(change, id);
    if (fins.length === 1)
      throw new InputError(
        `This is the only photo of encounter ${number}. Choose "Sort its photos again" on its page instead.`,
      );
    if (proposals.length > 0)
      throw new InputError(`Encounter ${number} is in review. Have that decided or withdrawn first.`);
    await edit(change, 'fin.taken-out', id, { encounterId: null, picked: false });
  });
}
