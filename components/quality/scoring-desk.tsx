'use client';

import { useState, type ReactNode } from 'react';
import { preload } from 'react-dom';
import { useStore } from 'zustand';
import type { FinView } from '@/lib/catalogue/fins';
import { MAX_QUALITY, qualityOf, type Rubric, type Scores } from '@/lib/catalogue/rubric';
import { count } from '@/lib/wording';
import { FinPane } from '../fins/fin-pane';
import { closeUpUrl } from '../fins/urls';
import { useView } from '../matching/view-store';
import { photoUrl } from '../paths';
import { Button } from '../ui/button';
import { Empty } from '../ui/empty';
import { ErrorNotice } from '../ui/notice';
import { Progress } from '../ui/progress';
import { outcomeOf, type Outcome } from '../ui/use-action';
import { useKeys } from '../ui/use-keys';
import { RubricPanel } from './rubric-panel';
import { createScoring } from './store';

const PERFECT: Scores = { angle: 2, size: 2, focus: 2, contrast: 2 };

interface Props {
  fins: FinView[];
  /** How many wait beyond these. */
  more: number;
  rubric: Rubric;
  save: (finId: string, scores: Scores) => Promise<Outcome>;
  nextStep: ReactNode;
}

function loadAhead({ id, photo, frame }: FinView): void {
  preload(photoUrl(photo.id, 'preview'), { as: 'image' });
  if (frame) preload(closeUpUrl(id, frame, 'large'), { as: 'image' });
}

export function ScoringDesk({ fins: given, more, rubric, save, nextStep }: Props) {
  const [store] = useState(() =>
    createScoring(given, (finId, scores) => outcomeOf(() => save(finId, scores))),
  );
  const { fins, index, draft, saving, error, give, takeBack, moveBy } = useStore(store);
  const { whole, toggle } = useView();
  useKeys({ Backspace: takeBack });
  fins.slice(index + 1, index + 3).forEach(loadAhead);

  const fin = fins.at(index);
  const scored = fins.filter(({ scores }) => scores).length;
  const back = (
    <Button hotkey="ArrowLeft" disabled={index === 0} onClick={() => moveBy(-1)}>
      Back
    </Button>
  );
  if (!fin) {
    const waiting = fins.length - scored + more;
    const goOn = waiting > 0 && <Button onClick={() => location.reload()}>Score the other {waiting}</Button>;
    return (
      <Empty
        title={saving > 0 ? 'Saving…' : `${count(scored, 'photo')} scored`}
        action={
          saving === 0 && (
            <>
              {back}
              {goOn}
              {nextStep}
            </>
          )
        }
      >
        A sighting counts when its best photo reaches the study’s threshold.
      </Empty>
    );
  }
  return (
    <div className="grid gap-4 md:grid-cols-[1fr_18rem]">
      <div className="grid min-w-0 grid-cols-1 content-start gap-2">
        <FinPane key={fin.id} fin={fin} whole={whole} className="h-[45vh] md:h-[calc(100vh-15rem)]" />
        <div className="flex flex-wrap items-center gap-2">
          <p className="mr-auto truncate tabular-nums">
            <span className="font-medium">
              Photo {index + 1} of {fins.length}
            </span>{' '}
            <span className="text-soft">
              · {fin.photo.name}
              {fin.number > 1 && `, fin ${fin.number}`}
              {fin.scores && ` · scored ${qualityOf(fin.scores)} of ${MAX_QUALITY}`}
            </span>
          </p>
          <Button hotkey="W" aria-pressed={whole} onClick={() => toggle('whole')}>
            Whole photo
          </Button>
          {back}
          <Button hotkey="ArrowRight" onClick={() => moveBy(1)}>
            Skip
          </Button>
        </div>
        <Progress share={scored / fins.length} label="Photos scored" />
      </div>
      <div className="grid content-start gap-2">
        <ErrorNotice error={error} />
        <RubricPanel rubric={rubric} draft={draft} saved={fin.scores} give={give} />
        <Button hotkey="8" onClick={() => give(PERFECT)}>
          Full marks
        </Button>
        <p className="text-soft text-xs">
          Type four digits, one for each criterion. <kbd>⌫</kbd> takes one back.
        </p>
      </div>
    </div>
  );
}
