import type { Summary } from '@/lib/analysis/summary';
import { MONTHS } from '@/lib/histories/occasions';
import { BarPlot } from '../exhibits/bar-plot';
import { rounded } from '../exhibits/cells';
import { Sheet } from '../exhibits/sheet';
import { Card } from '../ui/page';
import { DiscoveryPlot } from './discovery-plot';
import { Pair } from './pair';

export function EffortCard({ summary: { years, places, discovery } }: { summary: Summary }) {
  const months = MONTHS.flatMap((name, month) =>
    places.some(({ days }) => days[month] > 0) ? { name, month } : [],
  );
  return (
    <Card title="Effort and discovery">
      <Sheet
        title="Effort and encounters by year"
        note="A season goes by its first year. Hours are given only where every survey has them. Counted encounters pass the rules."
        columns={[
          'Year',
          'Survey days',
          'Hours',
          'Encounters',
          'Per hour',
          'Counted',
          'Animals',
          'New animals',
        ]}
        rows={years.map(({ year, days, hours, encounters, counted, animals, newAnimals }) => [
          year,
          days,
          rounded(hours, 1),
          encounters,
          rounded(hours ? encounters / hours : null, 2),
          counted,
          animals,
          newAnimals,
        ])}
      />
      <Pair>
        <BarPlot
          title="Encounters by year"
          note="Whether or not they were identified."
          axes={[null, 'Encounters']}
          bars={years.map(({ year, encounters }) => ({ label: year, count: encounters }))}
        />
        <DiscoveryPlot discovery={discovery} />
      </Pair>
      <Sheet
        title="Survey days by site and month"
        columns={['Site', ...months.map(({ name }) => name.slice(0, 3))]}
        rows={places.map(({ site, days }) => [
          site ?? 'Not recorded',
          ...months.map(({ month }) => days[month]),
        ])}
      />
    </Card>
  );
}
