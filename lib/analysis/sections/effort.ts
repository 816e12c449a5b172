import { rounded } from '@/lib/exhibits/cells';
import type { Figure } from '@/lib/exhibits/charts';
import type { Section, Table } from '@/lib/exhibits/section';
import type { Description } from '@/lib/histories/description';
import { MONTHS } from '@/lib/histories/occasions';

export function effortSection({ years, places, discovery }: Description): Section {
  const byYear: Table = {
    title: 'Effort and encounters by year',
    note: 'A season goes by its first year. Hours are given only where every survey has them. Counted encounters pass the rules.',
    columns: ['Year', 'Survey days', 'Hours', 'Encounters', 'Per hour', 'Counted', 'Animals', 'New animals'],
    rows: years.map(({ year, days, hours, encounters, counted, animals, newAnimals }) => [
      year,
      // A year is listed with none only where no day is known.
      days || null,
      rounded(hours, 1),
      encounters,
      rounded(hours ? encounters / hours : null, 2),
      counted,
      animals,
      newAnimals,
    ]),
  };
  const figures: Figure[] = [
    {
      kind: 'bars',
      title: 'Encounters by year',
      note: 'Whether or not they were identified.',
      axes: [null, 'Encounters'],
      bars: years.map(({ year, encounters }) => ({ label: year, count: encounters })),
    },
    { kind: 'discovery', discovery },
  ];
  const months = MONTHS.flatMap((name, month) =>
    places.some(({ days }) => days[month] > 0) ? { name, month } : [],
  );
  const byPlace: Table = {
    title: 'Survey days by site and month',
    columns: ['Site', ...months.map(({ name }) => name.slice(0, 3))],
    rows: places.map(({ site, days }) => [site ?? 'Not recorded', ...months.map(({ month }) => days[month])]),
  };
  return {
    title: 'Effort and discovery',
    blocks: [{ table: byYear }, { figures }, ...(months.length > 0 ? [{ table: byPlace }] : [])],
  };
}
