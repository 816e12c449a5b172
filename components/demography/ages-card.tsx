import type { Ages } from '@/lib/analysis/demography/ages';
import type { Basis } from '@/lib/analysis/demography/basis';
import { lengthAt } from '@/lib/estimation/demography/life-table';
import { intervalText } from '@/lib/estimation/wording';
import { rounded } from '@/lib/exhibits/cells';
import { whole } from '@/lib/wording';
import { Sheet } from '../exhibits/sheet';
import { Figures } from '../ui/figures';
import { Card } from '../ui/page';
import { AgePlot } from './age-plot';

export function AgesCard({ ages, basis }: { ages: Ages; basis: Basis }) {
  const { table, byAge, modalAge, totals, life } = ages;
  const { N, lengths, animals, population } = basis;
  const modal = totals.find(({ age }) => age === modalAge) ?? totals[0];
  const classes = table.shares.map((share, age) => ({
    age,
    sampled: (N.estimate * byAge[age]) / lengths.length,
    expected: modal.estimate * share,
  }));
  return (
    <>
      <Figures
        figures={[
          {
            label: 'All ages: a floor',
            value: whole(modal.estimate),
            note: `95% interval ${intervalText(modal.widened)} (the wide one)`,
          },
          { label: 'The sampled ages', value: whole(N.estimate), note: `95% interval ${intervalText(N)}` },
          {
            label: 'Commonest age',
            value: modalAge,
            note: `${modal.measured} of ${lengths.length} measured; ${animals} seen`,
          },
          {
            label: 'Yearly growth, λ',
            value: table.lambda.toFixed(3),
            note: `The method assumes 1. Mortality M is ${table.mortality.toFixed(4)}.`,
          },
        ]}
      />
      <Card
        title="From the sampled ages to all"
        lead={`If the estimate takes in every animal of one age, the life table says how many of the other ages go with them. If it takes in fewer, there are more. ${population ?? ''}`}
      >
        <Sheet
          title="Total, by the age taken as fully sampled"
          note="The 95% limits carry the estimate’s own through. The wide ones add the chance in how many were of that age. Neither covers the life history, which is taken as exact."
          columns={['Age', 'Measured', 'Total', 'Lower', 'Upper', 'Wide lower', 'Wide upper']}
          rows={totals.map(({ age, measured, estimate, lower, upper, widened }) => [
            age,
            measured,
            ...[estimate, lower, upper, widened.lower, widened.upper].map((value) => rounded(value, 0)),
          ])}
        />
        <AgePlot classes={classes} />
        <Sheet
          title="Life table"
          note="Survivorship is the share of newborns that reach an age."
          preview={5}
          columns={['Age', 'Length from (m)', 'Survivorship', 'Share of all', 'Measured', 'Animals']}
          rows={classes.map(({ age, expected }) => [
            age,
            rounded(Math.max(0, lengthAt(age, life)), 2),
            rounded(table.survivorship[age], 3),
            rounded(table.shares[age], 4),
            byAge[age],
            rounded(expected, 0),
          ])}
        />
      </Card>
    </>
  );
}
