import type { ComparedModel, Compared } from '@/lib/estimation/abundance';
import { overall, type Estimate } from '@/lib/estimation/result';
import { intervalText } from '@/lib/estimation/wording';
import { whole } from '@/lib/wording';
import { Notice, Warnings } from '../ui/notice';
import { Card } from '../ui/page';

const ABOUT: Record<ComparedModel, { title: string; lead: string }> = {
  bayes: {
    title: 'Bayesian',
    lead: 'The most probable size, given every occasion. It suits few resightings best.',
  },
  schnabel: { title: 'Schnabel', lead: 'Pools the share of known animals over all occasions.' },
  schumacher: {
    title: 'Schumacher-Eschmeyer',
    lead: 'Fits a line to how that share grows with the catalogue.',
  },
  chapman: { title: 'Chapman', lead: 'Compares two occasions. With more, it averages consecutive pairs.' },
};

function Result({ estimate, label }: { estimate: Estimate; label: string }) {
  return (
    <div className="tabular-nums">
      <dt className="text-soft">{label}</dt>
      <dd className="text-3xl font-semibold">{whole(estimate.estimate)}</dd>
      <dd>95% interval: {intervalText(estimate)}</dd>
    </div>
  );
}

interface Props {
  outcome: Compared;
  occasions: string[];
  /** The warnings that stand under the answer already. */
  said: string[];
}

export function EstimatorCard({ outcome, occasions, said }: Props) {
  if ('refusal' in outcome) {
    return (
      <Card {...ABOUT[outcome.model]}>
        <Notice>{outcome.refusal}</Notice>
      </Card>
    );
  }
  const { estimates, warnings } = outcome.result;
  const recognisable = overall(estimates, 'N') ?? overall(estimates, 'N.mean');
  const total = overall(estimates, 'Ntotal');
  const pairs = estimates.flatMap(({ occasion, ...row }) =>
    occasion && row.parameter === 'N'
      ? { ...row, label: `${occasions[occasion - 2]} and ${occasions[occasion - 1]}` }
      : [],
  );
  return (
    <Card {...ABOUT[outcome.model]}>
      <dl className="grid grid-cols-2 gap-4">
        {recognisable && <Result estimate={recognisable} label="Recognisable animals" />}
        {total && <Result estimate={total} label="All animals" />}
      </dl>
      {pairs.length > 0 && (
        <details className="tabular-nums">
          <summary className="text-soft">Each pair of occasions</summary>
          {pairs.map((pair) => (
            <p key={pair.label}>
              {pair.label}: {whole(pair.estimate)} ({intervalText(pair)})
            </p>
          ))}
        </details>
      )}
      <Warnings warnings={warnings.filter((warning) => !said.includes(warning))} />
    </Card>
  );
}
