// SOCPROG's group mode: a row for each group, with its animals' IDs in the last cell.
import { disclosePlace } from '@/lib/analysis/sharing/disclosure';
import { kept } from '@/lib/catalogue/kept';
import { groupBy } from '@/lib/collections';
import type { SheetCell } from '@/lib/formats/writing/xlsx';
import type { Histories } from '@/lib/histories/build';
import { outOfScope } from '@/lib/histories/rules';
import { hasDay } from '@/lib/partial-dates';
import { db } from '@/lib/platform/database/client';
import { exportedGroup } from './groups';
import type { Order } from './order';

/** MATLAB's word for a missing number. */
export const MISSING = 'NaN';

const HEADER = ['Date', 'Lat', 'Long', 'Group', 'SizeLow', 'SizeBest', 'SizeHigh', 'Calves', 'Behaviour'];

interface Meeting {
  at: { date: string; time: string | null };
  cells: (string | number | null)[];
  codes: string[];
}

/** An encounter in no group is a group of one. A duplicate counts here: the animal was in that group all the same. */
async function meetingsOf(
  { study, rules, disclosure }: Order,
  { exclusions }: Histories,
): Promise<Meeting[]> {
  const groups = await db().group.findMany({
    where: kept(study.id),
    include: { survey: { select: { sites: true } } },
  });
  if (groups.length === 0) return [];
  const encounters = await db().encounter.findMany({
    where: kept(study.id),
    select: {
      ...{ id: true, groupId: true, date: true, time: true, site: true, latitude: true, longitude: true },
      ...{ groupSize: true, behaviour: true, individual: { select: { code: true } } },
    },
    orderBy: { number: 'asc' },
  });
  const codesOf = (own: typeof encounters): string[] => [
    ...new Set(
      own.flatMap(({ id, individual }) =>
        individual && (exclusions.get(id) === null || exclusions.get(id) === 'duplicate')
          ? individual.code
          : [],
      ),
    ),
  ];
  const ofGroup = groupBy(encounters, ({ groupId }) => groupId);
  const together = groups.flatMap((group) => {
    const own = ofGroup.get(group.id) ?? [];
    const codes = codesOf(own);
    if (
      codes.length === 0 &&
      outOfScope(group.date, [...(group.survey?.sites ?? []), ...own.map(({ site }) => site)], rules)
    )
      return [];
    const { date, start, latitude, longitude, number, sizeLow, sizeBest, sizeHigh, calves, behaviour } =
      exportedGroup(group, disclosure);
    return {
      at: { date, time: start },
      cells: [latitude, longitude, number, sizeLow, sizeBest, sizeHigh, calves, behaviour ?? 'unknown'],
      codes,
    };
  });
  const alone = (ofGroup.get(null) ?? []).flatMap((encounter) => {
    const { date, time, groupSize, behaviour } = encounter;
    const { latitude, longitude } = disclosePlace(encounter, disclosure);
    const codes = codesOf([encounter]);
    return codes.length > 0 && hasDay(date)
      ? {
          at: { date, time },
          cells: [latitude, longitude, null, null, groupSize, null, null, behaviour ?? 'unknown'],
          codes,
        }
      : [];
  });
  const momentOf = ({ at }: Meeting): string => `${at.date} ${at.time ?? ''}`;
  return [...together, ...alone].sort((a, b) => momentOf(a).localeCompare(momentOf(b)));
}

/** None for a study without groups. Those without a counted animal are apart, since each of SOCPROG's records needs an ID. */
export async function groupSheets(
  order: Order,
  histories: Histories,
  idOf: (code: string) => string,
): Promise<{ title: string; header: string[]; rows: SheetCell[][] }[]> {
  const meetings = groupBy(await meetingsOf(order, histories), ({ codes }) => codes.length > 0);
  const rowOf = ({ at, cells }: Meeting): SheetCell[] => [at, ...cells.map((cell) => cell ?? MISSING)];
  return [
    {
      title: 'Groups',
      header: [...HEADER, 'IDs'],
      rows: (meetings.get(true) ?? []).map((one) => [...rowOf(one), one.codes.map(idOf).join(' ')]),
    },
    { title: 'Groups without IDs', header: HEADER, rows: (meetings.get(false) ?? []).map(rowOf) },
  ].filter(({ rows }) => rows.length > 0);
}
