'use client';

import { useState } from 'react';
import type { Moved } from '@/lib/catalogue/surveys/moving/move';
import type { SurveyChoice } from '@/lib/catalogue/surveys/moving/views';
import { Button } from '../ui/button';
import { ErrorNotice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';
import { MovedNotice } from './moved-notice';
import { SurveySelect } from './survey-select';

interface Props {
  /** The other surveys. */
  surveys: SurveyChoice[];
  /** All that goes with the encounter, in words. */
  what: string;
  move: (surveyId: string) => Promise<Outcome<Moved>>;
}

export function EncounterMove({ surveys, what, move }: Props) {
  const [target, setTarget] = useState('');
  const [moved, setMoved] = useState<Moved | null>(null);
  const { run, pending, error } = useAction();
  function finish(result: Moved): void {
    setTarget('');
    setMoved(result);
  }
  return (
    <div className="flex flex-wrap items-end gap-x-3 gap-y-2">
      <SurveySelect surveys={surveys} chosenId={target} onChoose={setTarget} />
      <Button tone="primary" disabled={pending} onClick={() => run(() => move(target), finish)}>
        Move {what}
      </Button>
      <ErrorNotice error={error} />
      {moved && !error && <MovedNotice moved={moved} />}
    </div>
  );
}
