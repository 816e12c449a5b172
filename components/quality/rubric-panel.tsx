import clsx from 'clsx';
import { CRITERIA, type Rubric, type Scores } from '@/lib/catalogue/photos/rubric';
import { range } from '@/lib/numerics/sum';
import { useKeys } from '../ui/use-keys';
import { nextCriterion } from './store';
import { Badge } from '../ui/badge';

interface Props {
  rubric: Rubric;
  draft: Partial<Scores>;
  saved: Scores | null;
  suggested: Scores | null | undefined;
  give: (points: Partial<Scores>) => void;
  type: (digit: number) => void;
}

/** A digit answers the highlighted criterion, and the highlight moves down. */
export function RubricPanel({ rubric, draft, saved, suggested, give, type }: Props) {
  const current = nextCriterion(draft) ?? CRITERIA[0];
  useKeys(Object.fromEntries(range(0, 9).map((digit) => [digit, () => type(digit)])));
  return (
    <div className="grid gap-1">
      {CRITERIA.map((criterion) => (
        <div
          key={criterion}
          role="group"
          aria-label={criterion}
          className={clsx(
            'grid rounded-lg border p-1.5',
            criterion === current ? 'border-accent bg-card' : 'border-transparent',
          )}
        >
          <h2 className="px-1.5 font-semibold capitalize">{criterion}</h2>
          {rubric[criterion].map(({ points, meaning }) => (
            <button
              key={points}
              type="button"
              aria-pressed={(draft[criterion] ?? saved?.[criterion]) === points}
              onClick={() => give({ [criterion]: points })}
              className="hover:bg-sunk aria-pressed:bg-accent-wash aria-pressed:text-accent flex items-center gap-2 rounded px-1.5 py-1 text-left pointer-coarse:py-2"
            >
              <kbd className="inline-block!">{points}</kbd> {meaning}
              {suggested?.[criterion] === points && (
                <span className="ml-auto">
                  <Badge tone="caution">Suggested</Badge>
                </span>
              )}
            </button>
          ))}
        </div>
      ))}
    </div>
  );
}
