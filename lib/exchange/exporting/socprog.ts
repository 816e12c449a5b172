// The sightings that count, in SOCPROG's linear mode: a row for each, the date first and the ID last.
import { distinctNames } from '@/lib/formats/writing/names';
import { writeXlsx } from '@/lib/formats/writing/xlsx';
import type { Histories } from '@/lib/histories/build';
import { hasDay } from '@/lib/partial-dates';
import { count } from '@/lib/wording';
import { disclosePlace, noticesOf } from '@/lib/analysis/sharing/disclosure';
import { provenanceOf, warningsOn } from './histories';
import type { Order, Written } from './order';
import { groupSheets, MISSING } from './socprog-groups';

const lettersAndDigits = (code: string): string => code.normalize('NFD').replace(/[^A-Za-z\d]/g, '') || 'ID';

export async function socprogOf(order: Order, histories: Histories): Promise<Written> {
  const [warnings, notices] = [warningsOn(order, histories), noticesOf(order.disclosure)];
  const { animals } = histories;
  const codes = animals.map(({ individual }) => individual);
  const ids = distinctNames(codes, lettersAndDigits, [MISSING]);
  const idOf = (code: string | null): string => ids.get(code ?? '') ?? MISSING;
  const counted = animals.flatMap((animal) => animal.sightings.flat());
  const sightings = counted
    .filter(({ date }) => hasDay(date))
    .sort((a, b) => `${a.date} ${a.time ?? ''}`.localeCompare(`${b.date} ${b.time ?? ''}`));

  const renamed = codes.filter((code) => idOf(code) !== code).length;
  if (renamed > 0)
    notices.push(
      `Reduced to letters and digits: ${count(renamed, 'ID')}. The sheet "Individuals" has both forms.`,
    );
  if (sightings.length < counted.length)
    warnings.push(
      `Left out, since SOCPROG needs a day: ${count(counted.length - sightings.length, 'sighting')} known only to the month or the year.`,
    );
  const untimed = sightings.filter(({ time }) => time === null).length;
  if (untimed > 0)
    warnings.push(
      `Without a time, and so placed at midnight: ${count(untimed, 'sighting')}. Define associations by the day, not by the hour.`,
    );

  const groups = await groupSheets(order, histories, idOf);
  if (groups.some(({ title }) => title === 'Groups'))
    notices.push('For associations by group, use the sheet "Groups", which is in SOCPROG’s group mode.');

  function* records() {
    for (const { date, time, site, position, individual } of sightings) {
      const [longitude, latitude] = position ?? [null, null];
      const place = disclosePlace({ latitude, longitude, site }, order.disclosure);
      yield [
        { date, time },
        place.latitude ?? MISSING,
        place.longitude ?? MISSING,
        place.site ?? 'unknown',
        idOf(individual),
      ];
    }
  }
  const content = writeXlsx([
    { title: 'Sightings', header: ['Date', 'Lat', 'Long', 'Site', 'ID'], rows: records() },
    {
      title: 'Individuals',
      header: ['ID', 'Sex', 'Length', 'CatalogueID'],
      rows: animals.map(({ individual, sex, lengthMetres }) => [
        idOf(individual),
        sex ?? 'U',
        lengthMetres ?? MISSING,
        individual,
      ]),
    },
    {
      title: 'About',
      header: ['Notes'],
      rows: [...provenanceOf(order, histories), ...notices, ...warnings].map((note) => [note]),
    },
    ...groups,
  ]);
  return { content, notices, warnings };
}
