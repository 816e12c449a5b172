import type { StudyHistories } from '@/lib/analysis/histories';
import { EXCLUSIONS, type Exclusion, type HistoryRules } from '@/lib/histories/rules';
import { spellExclusion } from '@/lib/histories/rules-text';
import { unsurveyed } from '@/lib/histories/sampling';
import { count } from '@/lib/wording';
import { Card } from '../ui/page';

const OF_SOME_STUDIES: Exclusion[] = ['date', 'potential', 'maturity', 'ungrouped'];

interface Props {
  histories: StudyHistories;
  rules: HistoryRules;
}

export function LeftOut({ histories, rules }: Props) {
  const { leftOut, counted, photos } = histories;
  const empty = unsurveyed(histories, rules).length;
  const total = Object.values(leftOut).reduce((sum, amount) => sum + amount, counted);
  const row = (label: string, amount: string | number, className: string) => (
    <div key={label} className={`flex justify-between gap-3 ${className}`}>
      <dt>{label}</dt>
      <dd className="whitespace-nowrap">{amount}</dd>
    </div>
  );
  return (
    <Card title="What the rules left out">
      <dl className="grid gap-1 tabular-nums">
        {row('All encounters', total, 'font-medium')}
        {(Object.keys(EXCLUSIONS) as Exclusion[]).map((reason) =>
          leftOut[reason] > 0
            ? row(spellExclusion(reason, rules), `−${leftOut[reason]}`, '')
            : !OF_SOME_STUDIES.includes(reason) && row(spellExclusion(reason, rules), 0, 'text-soft'),
        )}
        {row('Counted', counted, 'border-line border-t pt-1 font-medium')}
        {empty > 0 && row('Occasions or ranges without a survey', empty, 'text-soft')}
      </dl>
      <p className="text-soft text-xs">
        An encounter counts under the first reason that applies. Of {count(photos.scored, 'scored photo')} in
        the study, {photos.rejected} fell below the threshold.
      </p>
    </Card>
  );
}
