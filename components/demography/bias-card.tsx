import type { Basis } from '@/lib/analysis/demography/basis';
import type { BiasStudy } from '@/lib/analysis/demography/bias';
import type { Bias, Ratio } from '@/lib/estimation/demography/transients';
import { intervalText } from '@/lib/estimation/wording';
import { rounded, type Cell } from '@/lib/exhibits/cells';
import { whole } from '@/lib/wording';
import { Sheet } from '../exhibits/sheet';
import { Warnings } from '../ui/notice';
import { Card } from '../ui/page';
import { BiasPlot, type BiasPoint } from './bias-plot';

const percentOf = ({ transientShare }: Bias): number => Math.round(100 * transientShare);

const ratioCells = (ratio: Ratio | null): Cell[] =>
  [ratio?.mean, ratio?.lower, ratio?.upper].map((value) => rounded(value ?? null, 2));

export function BiasCard({
  study: { years, runs, biases },
  basis,
}: {
  study: BiasStudy;
  basis: Basis | null;
}) {
  const points = (against: 'toAlive' | 'toEverLived'): BiasPoint[] =>
    biases.flatMap((bias) => {
      const ratio = bias[against];
      return ratio ? { percent: percentOf(bias), year: bias.year, ratio: ratio.mean } : [];
    });
  const failed = Math.max(...biases.map((bias) => bias.failed));
  return (
    <Card
      title="The closed estimate against the truth"
      lead={`Schnabel’s estimate from one occasion a year, as the mean of ${runs} simulated studies. Transients pull it down; recruits, and known animals that have died, push it up as the years go by.`}
    >
      {failed > 0 && (
        <Warnings
          warnings={[
            `Up to ${failed} of the ${runs} runs gave no estimate, for want of a resighting. The means leave them out.`,
          ]}
        />
      )}
      <div className="grid grid-cols-1 gap-6 lg:grid-cols-2">
        <BiasPlot title="Estimate ÷ animals alive" points={points('toAlive')} />
        <BiasPlot title="Estimate ÷ all that ever lived" points={points('toEverLived')} />
      </div>
      {basis?.closedYears === years && (
        <Sheet
          title="What this study’s estimate would then mean"
          note={`Its ${whole(basis.N.estimate)} (95% interval ${intervalText(basis.N)}), divided by the ratio after ${years} years. This holds only as far as your animals are like the simulated ones, and your estimator like Schnabel’s.`}
          columns={['Transients (%)', 'Alive', 'Lower', 'Upper']}
          rows={points('toAlive')
            .filter(({ year }) => year === years)
            .map(({ percent, ratio }) => [
              percent,
              ...[basis.N.estimate, basis.N.lower, basis.N.upper].map((N) => rounded(N && N / ratio, 0)),
            ])}
        />
      )}
      <Sheet
        title="Ratios by share and year"
        note="From and to hold 95% of the runs."
        preview={years - 1}
        columns={[
          ...['Transients (%)', 'Year', '÷ alive', 'Alive, from', 'Alive, to'],
          ...['÷ ever lived', 'Ever, from', 'Ever, to', 'Runs without an estimate'],
        ]}
        rows={biases.map((bias) => [
          ...[percentOf(bias), bias.year],
          ...[...ratioCells(bias.toAlive), ...ratioCells(bias.toEverLived), bias.failed],
        ])}
      />
    </Card>
  );
}
