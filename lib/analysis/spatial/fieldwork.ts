// Reads what a spatial model needs of a study: the trips with tracks, and the encounters that count.
import { kept } from '@/lib/catalogue/kept';
import { layoutOf } from '@/lib/catalogue/surveys/tracks/layout';
import { groupBy } from '@/lib/collections';
import { buildHistories, type Histories } from '@/lib/histories/build';
import { occasionOf } from '@/lib/histories/occasions';
import { outOfScope, type HistoryRules } from '@/lib/histories/rules';
import type { Sighting } from '@/lib/histories/sighting';
import type { Study } from '@/lib/platform/database/generated/client';
import type { MapInput } from '@/lib/geography/spatial-data';
import { fieldworkOf, inOneSnapshot, readCatalogue } from '../data/catalogue';

export type StudyPlace = Pick<Study, 'id' | 'timezone'>;

export interface SpatialFieldwork extends Omit<MapInput, 'receivers'> {
  histories: Histories;
  /** How many of the surveys that the rules cover have no track. */
  untracked: number;
}

export async function readFieldwork(study: StudyPlace, rules: HistoryRules): Promise<SpatialFieldwork> {
  const where = kept(study.id);
  const { catalogue, layout, surveys, rows } = await inOneSnapshot(async (tx) => ({
    catalogue: await readCatalogue(tx, study.id, rules.side !== null),
    layout: await layoutOf(study.id, tx),
    surveys: await tx.survey.findMany({
      where: { ...where, date: { gte: rules.from ?? undefined, lte: rules.to ?? undefined } },
      include: {
        tracks: { where: { binnedAt: null }, select: { packed: true, name: true }, orderBy: { id: 'asc' } },
      },
      orderBy: [{ date: 'asc' }, { id: 'asc' }],
    }),
    rows: await tx.encounter.findMany({ where, select: { id: true, number: true, surveyId: true } }),
  }));
  const histories = buildHistories(fieldworkOf(catalogue, rules), rules);
  const occasionOn = (date: string): string => occasionOf(date, rules.occasion)?.label ?? '';
  const covered = surveys.filter(({ date, sites }) => !outOfScope(date, sites, rules));
  const trips = covered
    .filter(({ tracks }) => tracks.length > 0)
    .map(({ id, date, tracks }) => ({
      ...{ surveyId: id, date, occasion: occasionOn(date) },
      tracks: tracks.map(({ packed }) => packed),
      files: tracks.map(({ name }) => name),
    }));

  const [surveyOf, rowOf] = [
    new Map(surveys.map((row) => [row.id, row])),
    new Map(rows.map((row) => [row.id, row])),
  ];
  const tripsOn = groupBy(trips, ({ date }) => date);
  const untracked = covered.filter(({ tracks }) => tracks.length === 0);
  const untrackedOn = groupBy(untracked, ({ date }) => date);
  /** Its own survey. One that came from a sheet without any, or lies past its survey's midnight, goes by date. */
  function surveyIdsOf({ encounterId, date }: Sighting): string[] {
    const own = surveyOf.get(rowOf.get(encounterId)?.surveyId ?? '');
    if (own?.date === date) return [own.id];
    const sameDay = tripsOn
      .get(date)
      ?.map(({ surveyId }) => surveyId)
      .concat(untrackedOn.get(date)?.map(({ id }) => id) ?? []);
    return sameDay ?? (own && occasionOn(own.date) === occasionOn(date) ? [own.id] : []);
  }
  const encounters = histories.animals
    .flatMap(({ sightings }) => sightings.flat())
    .map((sighting) => {
      const { encounterId, individual, date, time, position } = sighting;
      const number = rowOf.get(encounterId)?.number ?? 0;
      return { encounterId, number, individual, date, time, position, surveyIds: surveyIdsOf(sighting) };
    })
    .sort((a, b) => a.number - b.number);
  return {
    layout,
    timeZone: study.timezone,
    trips,
    encounters,
    histories,
    untracked: untracked.length,
  };
}
