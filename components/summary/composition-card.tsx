import { groupName } from '@/lib/analysis/sections/estimate-rows';
import { LENGTH_CLASS, type Composition, type Tally } from '@/lib/histories/description/composition';
import { capitalised } from '@/lib/wording';
import { FigurePlot } from '../exhibits/figure-plot';
import { Sheet } from '../exhibits/sheet';
import { Card } from '../ui/page';
import { Pair } from './pair';

const SEXES = ['F', 'M', 'U'] as const;

function BySex<Class>({
  by,
  tallies,
  name,
}: {
  by: string;
  tallies: Tally<Class>[];
  name: (of: Class) => string;
}) {
  return (
    <Sheet
      title={`Animals by sex and ${by.toLowerCase()}`}
      columns={[by, ...SEXES.map(groupName), 'All']}
      rows={tallies.map(({ of, F, M, U }) => [of === null ? 'Unknown' : name(of), F, M, U, F + M + U])}
    />
  );
}

export function CompositionCard({ composition }: { composition: Composition }) {
  const { all, length, maturity, grade, range } = composition;
  const sexes = SEXES.filter((sex) => all[sex] > 0);
  const bars = length.flatMap(({ of, ...animals }) =>
    of === null
      ? []
      : sexes.map((sex) => ({ label: of.toFixed(1), group: groupName(sex), count: animals[sex] })),
  );
  return (
    <Card
      title="The animals seen"
      lead={`Females ${all.F}, males ${all.M}, never sexed ${all.U}. These are counts, not the population’s sex ratio: one sex may be easier to see or to sex.`}
    >
      <Pair>
        {range && (
          <>
            <FigurePlot
              kind="bars"
              title="Lengths"
              note="Each animal at the mean of its estimates in the period."
              axes={[`Classes of ${LENGTH_CLASS} m, by their lower limit`, 'Animals']}
              bars={bars}
            />
            <BySex
              by="Length"
              tallies={length}
              name={(from) => `${from.toFixed(1)} to under ${(from + LENGTH_CLASS).toFixed(1)} m`}
            />
          </>
        )}
        {maturity.some(({ of, F, M, U }) => of && F + M + U > 0) && (
          <BySex by="Maturity" tallies={maturity} name={capitalised} />
        )}
        <BySex by="Grade" tallies={grade} name={String} />
      </Pair>
    </Card>
  );
}
