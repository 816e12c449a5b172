'use client';

import { useState, type ReactNode } from 'react';
import type { HistoryRules } from '@/lib/histories/rules';
import { describeRules } from '@/lib/histories/rules-text';
import { Card } from '../ui/page';
import { RulesForm, type RuleChoices } from './rules-panel';

interface Props extends RuleChoices {
  /** Missing while the choices are faulty. */
  rules?: HistoryRules | null;
  /** On a form that is about to freeze the data. Faulty choices always show. */
  open?: boolean;
  children?: ReactNode;
}

/** For pages that lead with a result, which the open form would push out of sight. */
export function FoldedRules(props: Props) {
  return (
    <Card>
      <RulesDetails {...props} />
    </Card>
  );
}

export function RulesDetails({ rules, open, children, ...choices }: Props) {
  // Once open it stays so, or putting a faulty choice right would fold the form away.
  const [hasOpened, setHasOpened] = useState(false);
  if (!hasOpened && (open || !rules)) setHasOpened(true);
  return (
    <details open={hasOpened}>
      <summary className="cursor-pointer">
        <span className="mr-2 font-medium">Choose the data</span>
        <span className="text-soft">{rules && describeRules(rules)}</span>
      </summary>
      <div className="mt-3">
        <RulesForm {...choices}>{children}</RulesForm>
      </div>
    </details>
  );
}
