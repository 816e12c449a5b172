// Which groups a survey has, entered or suggested, and which photos are in each.
import { emptyValue, valuesFor, valuesIn } from '@/lib/fields/field';
import { GROUP_FIELDS } from '@/lib/fields/group';
import { locator, MINUTE } from '@/lib/geography/fixes';
import { dealOut, type Shot } from '@/lib/geography/grouping';
import { unpackTrack } from '@/lib/geography/packed-track';
import { ONE_AT_A_TIME, type BoatAt, type GroupingRule } from '@/lib/geography/pauses';
import { clockOf } from '@/lib/geography/placing';
import { stretchesOf, USUAL_GAP_MINUTES } from '@/lib/geography/stretches';
import { db, type Transaction } from '@/lib/platform/database/client';
import type { Group, Photo, Prisma } from '@/lib/platform/database/generated/client';
import type { GroupValues } from '../fields';
import { HAS_OPEN_CLAIM } from '../frames/claims';
import { kept } from '../kept';
import { presetOf } from '../study/presets';

export type GroupedPhoto = Pick<Photo, 'id' | 'name' | 'takenAt' | 'tracing'> & {
  /** How many of its fins are in no encounter, and not set aside. */
  unsorted: number;
};

export interface PhotoGroup {
  surveyId: string | null;
  /** Null while it is only suggested. */
  entered: Group | null;
  /** As entered, or as suggested. Only photos with neither a survey nor a time suggest no date. */
  values: Omit<GroupValues, 'date'> & { date: string | null };
  /** In shooting order, without those in the bin. Only an entered group can have none. */
  photos: GroupedPhoto[];
  /** These still name the group in an address, and still bridge a pause. */
  binnedPhotoIds: string[];
}

export interface GroupingOptions {
  /** Within a change. */
  tx?: Transaction;
  /** A person's own limit for a pause, instead of the preset's rule. */
  gapMinutes?: number;
}

export const IN_TIME_ORDER = [
  { date: 'asc' },
  { start: 'asc' },
  { number: 'asc' },
] satisfies Prisma.GroupOrderByWithRelationInput[];

export function groupingRuleOf(study: { preset: string }, gapMinutes?: number): GroupingRule {
  const rule = presetOf(study).grouping ?? ONE_AT_A_TIME;
  if (gapMinutes === undefined || gapMinutes === rule.pauseMinutes) return rule;
  return { pauseMinutes: gapMinutes, stayMinutes: gapMinutes };
}

/** Whether its species usually comes in groups. */
export const meetsGroups = (study: { preset: string }): boolean =>
  groupingRuleOf(study).pauseMinutes > ONE_AT_A_TIME.pauseMinutes;

type Row = GroupedPhoto &
  Pick<Photo, 'latitude' | 'longitude'> &
  Pick<Shot, 'groupId' | 'batch'> & { photographer: string | null; isKept: boolean };

/** In one statement, since tracing asks after every photo. A photo is where its encounters are. */
function photoRows(tx: Transaction, studyId: string, surveyId: string | null): Promise<Row[]> {
  return tx.$queryRaw`
    SELECT p.id, p.name, p."takenAt", p.tracing::text, p.latitude, p.longitude,
      coalesce(min(e."groupId"), p."groupId") AS "groupId",
      CASE WHEN p."surveyId" IS NULL THEN p."importId" END AS batch,
      coalesce(p.artist, CASE WHEN p."importId" IS NULL THEN min(u.name) END) AS photographer,
      bool_or(NOT f."setAside") AS "isKept",
      count(*) FILTER (WHERE NOT f."setAside" AND f."encounterId" IS NULL AND NOT ${HAS_OPEN_CLAIM})::int AS unsorted
    FROM "Photo" p
    JOIN "Fin" f ON f."photoId" = p.id
    LEFT JOIN "Encounter" e ON e.id = f."encounterId"
    LEFT JOIN "User" u ON u.id = p."uploadedById"
    WHERE p."studyId" = ${studyId}
      AND (p."surveyId" = ${surveyId}::text OR (${surveyId}::text IS NULL AND p."surveyId" IS NULL))
    GROUP BY p.id
    ORDER BY p."takenAt", p.name, p.id`;
}

async function boatOf(tx: Transaction, surveyId: string | null, timeZone: string): Promise<BoatAt> {
  const tracks = surveyId ? await tx.track.findMany({ where: { surveyId, binnedAt: null } }) : [];
  if (tracks.length === 0) return () => null;
  const segments = tracks.flatMap(({ packed }) => unpackTrack(packed));
  const locate = locator(
    segments.flatMap((fixes) => stretchesOf(fixes, USUAL_GAP_MINUTES)),
    2 * MINUTE,
  );
  const instantOf = clockOf(timeZone);
  return (time) => locate(instantOf(time.slice(0, 10), time.slice(11)));
}

/** A camera that has the day wrong cannot be trusted with the hour. */
export function spanOn(
  date: string | null,
  photos: readonly { takenAt: string | null }[],
): Pick<Group, 'start' | 'end'> {
  const times = photos
    .flatMap(({ takenAt }) => (takenAt?.startsWith(`${date}T`) ? takenAt.slice(11) : []))
    .sort();
  return { start: times.at(0) ?? null, end: times.at(-1) ?? null };
}

/** Late photos stretch a group whose times nobody has typed. */
export function spanByPhotos(
  group: Group,
  photos: readonly { takenAt: string | null }[],
): Pick<Group, 'start' | 'end'> {
  const span = spanOn(group.date, photos);
  return group.timedByPhotos && span.start !== null ? span : { start: group.start, end: group.end };
}

const toTheMetre = (degrees: number): number => Number(degrees.toFixed(5));

/** A group is placed where it was first photographed. */
function suggestedValues(
  shots: (Row & Shot)[],
  surveyDate: string | undefined,
  boatAt: BoatAt,
): PhotoGroup['values'] {
  const date = surveyDate ?? shots[0].takenAt?.slice(0, 10) ?? null;
  const span = spanOn(
    date,
    shots.filter(({ isKept }) => isKept),
  );
  const onTrack = span.start === null ? undefined : boatAt(`${date}T${span.start}`)?.map(toTheMetre);
  const [longitude = null, latitude = null] =
    onTrack ?? shots.find(({ position }) => position)?.position ?? [];
  const names = [...new Set(shots.flatMap(({ photographer }) => photographer ?? []))];
  return {
    ...valuesFor(GROUP_FIELDS, (_, field) => emptyValue(field)),
    ...{ date, ...span, latitude, longitude, photographer: names.join('; ').slice(0, 200) || null },
  };
}

/** A group's own start if it has one, else its first photo's. Those with neither come last. */
function beginningOf({ values: { date, start }, photos }: PhotoGroup): string {
  return start === null ? (photos.at(0)?.takenAt ?? `~${date}`) : `${date}T${start}`;
}

/** What suggestions are made from. */
async function readDay(tx: Transaction, studyId: string, surveyId: string | null) {
  const study = await tx.study.findUniqueOrThrow({
    where: { id: studyId },
    select: { preset: true, timezone: true },
  });
  const survey = surveyId ? await tx.survey.findFirst({ where: { id: surveyId, studyId } }) : null;
  const shots = (await photoRows(tx, studyId, surveyId)).map((row): Row & Shot => {
    const { longitude, latitude } = row;
    return { ...row, position: longitude === null || latitude === null ? null : [longitude, latitude] };
  });
  return { study, survey, shots, boatAt: await boatOf(tx, survey?.id ?? null, study.timezone) };
}

/** What would be suggested if just these photos were a group. */
export async function suggestionFor(
  tx: Transaction,
  studyId: string,
  surveyId: string | null,
  photoIds: string[],
): Promise<PhotoGroup['values']> {
  const { survey, shots, boatAt } = await readDay(tx, studyId, surveyId);
  const chosen = new Set(photoIds);
  return suggestedValues(
    shots.filter(({ id }) => chosen.has(id)),
    survey?.date,
    boatAt,
  );
}

/** In time order. With null for the survey, those of the photos that came without one. */
export async function groupsOf(
  studyId: string,
  surveyId: string | null,
  { tx = db(), gapMinutes }: GroupingOptions = {},
): Promise<PhotoGroup[]> {
  const { study, survey, shots, boatAt } = await readDay(tx, studyId, surveyId);
  const entered = await tx.group.findMany({ where: { ...kept(studyId), surveyId }, orderBy: IN_TIME_ORDER });
  const dealt = dealOut(shots, entered, groupingRuleOf(study, gapMinutes), boatAt);
  const shotsOf = new Map(dealt.map(({ groupId, shots: own }) => [groupId, own]));
  const withPhotos = (own: Row[]): Omit<PhotoGroup, 'entered' | 'values'> => ({
    surveyId,
    photos: own.flatMap(({ id, name, takenAt, tracing, unsorted, isKept }) =>
      isKept ? { id, name, takenAt, tracing, unsorted } : [],
    ),
    binnedPhotoIds: own.flatMap(({ id, isKept }) => (isKept ? [] : id)),
  });
  const groups: PhotoGroup[] = [
    ...entered.map((group) => ({
      entered: group,
      values: {
        ...valuesIn(GROUP_FIELDS, group),
        ...spanByPhotos(group, shotsOf.get(group.id)?.filter(({ isKept }) => isKept) ?? []),
      },
      ...withPhotos(shotsOf.get(group.id) ?? []),
    })),
    ...dealt
      .filter(({ groupId, shots: own }) => groupId === null && own.some(({ isKept }) => isKept))
      .map(({ shots: own }) => ({
        entered: null,
        values: suggestedValues(own, survey?.date, boatAt),
        ...withPhotos(own),
      })),
  ];
  return groups.sort(
    (a, b) => Number(beginningOf(a) > beginningOf(b)) - Number(beginningOf(a) < beginningOf(b)),
  );
}

/** What names a group in an address or an action: its id once it is entered, and always the id of any of its photos. */
export const keyOf = ({ entered, photos }: PhotoGroup): string => entered?.id ?? photos[0].id;

export const isNamedBy = ({ entered, photos, binnedPhotoIds }: PhotoGroup, key: string): boolean =>
  entered?.id === key || photos.some(({ id }) => id === key) || binnedPhotoIds.includes(key);

/** All the groups of the survey that has the one with this key. */
export async function groupsAround(
  studyId: string,
  key: string,
  options: GroupingOptions = {},
): Promise<PhotoGroup[]> {
  const { tx = db() } = options;
  const query = { where: { id: key, studyId }, select: { surveyId: true } };
  const named = (await tx.photo.findFirst(query)) ?? (await tx.group.findFirst(query));
  return named ? groupsOf(studyId, named.surveyId, options) : [];
}

export async function findGroup(
  studyId: string,
  key: string,
  options?: GroupingOptions,
): Promise<PhotoGroup | null> {
  return (await groupsAround(studyId, key, options)).find((group) => isNamedBy(group, key)) ?? null;
}
