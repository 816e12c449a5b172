/** Which animal carries which tag, and when. */
import { z } from 'zod';
import { naturalOrder } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { isNamedIn, tagCode } from '@/lib/formats/detections/codes';
import { daysApart } from '@/lib/histories/dates';
import { checkTagging } from '@/lib/histories/plausibility';
import { firstDayOf, lastDayOf } from '@/lib/partial-dates';
import { db } from '@/lib/platform/database/client';
import type { Prisma, TagDeployment } from '@/lib/platform/database/generated/client';
import { spellDate } from '@/lib/wording';
import { changeStudy, type Actor, type Change } from '../change';
import { edit } from '../audit/edits';
import { found, localDate, maybe, parseChanged, parseInput, text } from '../input';
import { newFlaws, objectTo, refuseOverwriting, type Replies } from '../objections';
import { individualTyped, looseForm } from '../individuals/typed-ids';
import { todayOf } from '../encounters/plausibility';

type Period = Pick<TagDeployment, 'taggedOn' | 'endedOn'>;

export interface DeploymentView extends Period, Pick<TagDeployment, 'id' | 'tag'> {
  /** Both are null if the encounter was deleted; the individual also while it is in the bin or unidentified. */
  encounter: { id: string; number: number } | null;
  individual: { id: string; code: string } | null;
}

export async function deploymentsOf(
  studyId: string,
  where: Prisma.TagDeploymentWhereInput = {},
): Promise<DeploymentView[]> {
  const rows = await db().tagDeployment.findMany({
    where: { ...where, studyId },
    include: {
      encounter: { select: { id: true, number: true, individual: { select: { id: true, code: true } } } },
    },
  });
  return rows
    .map(({ id, tag, taggedOn, endedOn, encounter }) => ({
      ...{ id, tag, taggedOn, endedOn },
      encounter: encounter && { id: encounter.id, number: encounter.number },
      individual: encounter?.individual ?? null,
    }))
    .sort((a, b) => a.taggedOn.localeCompare(b.taggedOn) || naturalOrder(a.tag, b.tag));
}

const deploymentSchema = z.object({
  individual: text('The individual'),
  tag: text('The tag’s code', 60).transform(tagCode),
  taggedOn: localDate,
  endedOn: maybe(localDate),
});

export type DeploymentFields = z.output<typeof deploymentSchema>;

export const parseDeployment = (input: unknown): DeploymentFields => parseInput(deploymentSchema, input);

/** The individual's encounter nearest to the tagging; one whose notes on tags name this one goes first. */
async function encounterFor(
  { tx, actor: { studyId } }: Change,
  { individual: code, tag, taggedOn }: DeploymentFields,
): Promise<{ id: string; date: string }> {
  const individualId = await individualTyped(tx, studyId, code);
  const encounters = individualId
    ? await tx.encounter.findMany({
        where: { individualId },
        select: { id: true, date: true, tags: true },
        orderBy: { number: 'asc' },
      })
    : [];
  const naming = encounters.filter(({ tags }) => isNamedIn(tags ?? '', tag));
  // The furthest that it can be, so that an encounter of the very day goes before one of that year.
  const distance = ({ date }: { date: string }): number =>
    Math.max(...[firstDayOf(date), lastDayOf(date)].map((day) => daysApart(day, taggedOn)));
  const [nearest] = (naming.length > 0 ? naming : encounters).sort((a, b) => distance(a) - distance(b));
  if (!nearest)
    throw new InputError(`No individual in the catalogue has the ID "${code}". Check its spelling.`);
  return nearest;
}

/** A recovered tag may go on another animal, but never on two at once. */
export async function refuseOverlap(
  { tx, actor: { studyId } }: Change,
  { id, tag, taggedOn, endedOn }: Period & { id?: string; tag: string },
): Promise<void> {
  const other = await tx.tagDeployment.findFirst({
    where: {
      ...{ studyId, tag, id: { not: id } },
      taggedOn: { lte: endedOn ?? undefined },
      OR: [{ endedOn: null }, { endedOn: { gte: taggedOn } }],
    },
    include: { encounter: { select: { individual: true } } },
  });
  if (!other) return;
  throw new InputError(
    `Tag ${tag} is already on ${other.encounter?.individual?.code ?? 'an animal'} from ${spellDate(other.taggedOn)}. A tag that is used again needs an end date on its earlier deployment.`,
  );
}

/** Returns warnings about its implausible values. */
export async function addDeployment(
  change: Change,
  fields: DeploymentFields,
  replies?: Replies,
): Promise<string[]> {
  const { tag, taggedOn, endedOn } = fields;
  const { id: encounterId, date } = await encounterFor(change, fields);
  const warnings = objectTo(checkTagging(fields, await todayOf(change), date), replies);
  await refuseOverlap(change, fields);
  const { id } = await change.tx.tagDeployment.create({
    data: { studyId: change.actor.studyId, encounterId, tag, taggedOn, endedOn },
  });
  await change.record('deployment.added', id, { tag });
  return warnings;
}

export async function deployTag(actor: Actor, input: unknown, replies?: Replies): Promise<void> {
  const fields = parseDeployment(input);
  await changeStudy(actor, (change) => addDeployment(change, fields, replies));
}

export function correctDeployment(
  actor: Actor,
  id: string,
  changed: object,
  replies?: Replies,
): Promise<void> {
  const values = parseChanged(deploymentSchema, changed);
  return changeStudy(actor, async (change) => {
    const where = { id, studyId: actor.studyId };
    const include = { encounter: { select: { individual: true } } };
    const { encounter, ...row } = found(await change.tx.tagDeployment.findFirst({ where, include }), 'tag');
    const stored = { ...row, individual: encounter?.individual?.code ?? '' };
    // IDs and codes are stored in another spelling than may have been typed a moment ago.
    const seen = { ...replies?.seen };
    if (seen.tag) seen.tag = tagCode(seen.tag);
    if (seen.individual && looseForm(seen.individual) === looseForm(stored.individual))
      seen.individual = stored.individual;
    refuseOverwriting(stored, values, { seen });
    const fields = parseDeployment({ ...stored, ...values });
    const { tag, taggedOn, endedOn } = fields;
    const { id: encounterId, date } = await encounterFor(change, fields);
    objectTo(newFlaws(checkTagging(fields, await todayOf(change), date), stored, values), replies);
    await refuseOverlap(change, { ...fields, id });
    await edit(change, 'deployment.changed', id, { encounterId, tag, taggedOn, endedOn });
  });
}

export async function dropDeployment({ tx, actor, record }: Change, id: string): Promise<void> {
  const where = { id, studyId: actor.studyId };
  const { encounterId, tag, taggedOn, endedOn } = found(await tx.tagDeployment.findFirst({ where }), 'tag');
  await tx.tagDeployment.delete({ where });
  await record('deployment.removed', id, { encounterId, tag, taggedOn, endedOn });
}

export function removeDeployment(actor: Actor, id: string): Promise<void> {
  return changeStudy(actor, (change) => dropDeployment(change, id));
}
