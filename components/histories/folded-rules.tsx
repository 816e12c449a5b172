import type { ReactNode } from 'react';
import { Card } from '../ui/page';
import { RulesForm, type RuleChoices } from './rules-panel';

function inBrief({ occasion, quality, grades, ...narrowing }: RuleChoices['selection']): string {
  const { from, to, sites, side, sex, maturity } = narrowing;
  return [
    `By ${occasion.split(':')[0]}`,
    quality === '0' ? 'any quality' : `quality from ${quality} of 8`,
    `grades ${grades.replaceAll(',', ', ')}`,
    from && `from ${from}`,
    to && `to ${to}`,
    sites && 'some sites',
    side && `${side} side`,
    sex && (sex === 'F' ? 'females' : 'males'),
    maturity.replaceAll(',', ' and '),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** For pages that lead with a result, which the open form would push out of sight. */
export function FoldedRules({ children, ...choices }: RuleChoices & { children?: ReactNode }) {
  return (
    <Card>
      <details>
        <summary className="cursor-pointer">
          <span className="mr-2 font-medium">Choose the data</span>
          <span className="text-soft">{inBrief(choices.selection)}</span>
        </summary>
        <div className="mt-3">
          <RulesForm {...choices}>{children}</RulesForm>
        </div>
      </details>
    </Card>
  );
}
