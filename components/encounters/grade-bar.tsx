'use client';

import { GRADE_MEANINGS } from '@/lib/catalogue/photos/rubric';
import { GRADES, type Grade } from '@/lib/histories/sighting';
import { Button } from '../ui/button';
import { ErrorNotice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';

interface Props {
  grade: Grade | null;
  save: (grade: Grade | null) => Promise<Outcome>;
}

export function GradeBar({ grade, save }: Props) {
  const { run, error } = useAction();
  return (
    <div role="group" aria-label="Grade" className="flex flex-wrap items-center gap-1">
      <span className="mr-2 font-medium">Grade</span>
      {GRADES.map((choice, index) => (
        <Button
          key={choice}
          hotkey={String(index + 1)}
          title={GRADE_MEANINGS[choice]}
          aria-pressed={choice === grade}
          onClick={() => run(() => save(choice))}
        >
          {choice}
        </Button>
      ))}
      {grade && (
        <Button tone="quiet" aria-label="Clear the grade" onClick={() => run(() => save(null))}>
          Clear
        </Button>
      )}
      <span className="text-soft ml-2">
        {grade
          ? `${GRADE_MEANINGS[grade]}.`
          : 'How distinctive is the fin, from A1 (unmistakable) to C (nothing distinct)?'}
      </span>
      <ErrorNotice error={error} />
    </div>
  );
}
