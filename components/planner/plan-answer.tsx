import { cvOf, measuredIn, planSentence } from '@/lib/analysis/sections/plan';
import { TERMS } from '@/lib/analysis/spatial/reading';
import { limitsOf } from '@/lib/estimation/intervals';
import type { ModelPerformance } from '@/lib/estimation/validation/experiment';
import type { Baseline } from '@/lib/estimation/validation/planning';
import { FigurePlot } from '../exhibits/figure-plot';
import { Answer } from '../ui/answer';
import { Warnings } from '../ui/notice';
import { Card } from '../ui/page';

function assumptionsOf(study: Baseline): string {
  if ('design' in study)
    return 'It takes the fitted model for the truth, and added occasions repeat the effort of the last ones.';
  const model =
    study.phi === 1 ? 'M0' : `POPAN, with ${Math.round(100 * study.phi)}% staying and the rest replaced`;
  return `The model is ${model}. Every animal has the same ${Math.round(1000 * study.p) / 10}% chance of being identified on an occasion.`;
}

export function PlanAnswer({
  study,
  scenarios,
  replicates,
}: {
  study: Baseline;
  scenarios: ModelPerformance[];
  replicates: number;
}) {
  const shaky = scenarios.filter(({ failed }) => failed > replicates / 10);
  return (
    <Card>
      <Answer>{planSentence(scenarios)}</Answer>
      <p className="text-soft">
        {assumptionsOf(study)} Real animals differ more than a model’s, so expect somewhat less precision.
      </p>
      <Warnings
        warnings={shaky.map(
          ({ label, failed }) => `${label}: ${failed} of ${replicates} studies gave no estimate at all.`,
        )}
      />
      <div className="grid gap-x-6 gap-y-4 md:grid-cols-2">
        {measuredIn(scenarios).map((name) => (
          <FigurePlot
            kind="intervals"
            key={name}
            title={`${TERMS[name].name}: a typical interval`}
            axis="% of the estimate"
            ranges={scenarios.map((plan, index) => {
              const cv = cvOf(plan, name);
              const limits = limitsOf({ estimate: 100, se: cv && 100 * cv, scale: 'log' });
              return { label: plan.label, estimate: 100, ...limits, flawed: cv === null, leads: index > 0 };
            })}
          />
        ))}
      </div>
    </Card>
  );
}
