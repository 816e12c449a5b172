'use client';

import { useState } from 'react';
import type { FinsByEncounter } from '@/lib/catalogue/frames/answer';
import type { FrameView } from '@/lib/catalogue/frames/view';
import type { Box } from '@/lib/vision/geometry/curve';
import { wholeOf } from '../fins/fin-layers';
import { FinPane } from '../fins/fin-pane';
import { FinThumbnail } from '../fins/fin-thumbnail';
import { useViewport } from '../fins/use-viewport';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { ErrorNotice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';
import { useKeys } from '../ui/use-keys';
import { choicesIn, choose, suggested, undecidedIn, type Choices } from './choices';
import { FramePicture } from './frame-picture';

interface Props {
  frame: FrameView;
  answer: (chosen: Choices, seen: FinsByEncounter) => Promise<Outcome>;
  addFin: (box: Box) => Promise<Outcome>;
}

const PANE = 'h-40 lg:h-[calc(50vh-10.5rem)]';
const COLUMNS = 'grid grid-cols-[repeat(auto-fit,minmax(7.5rem,1fr))] gap-2';

/** Asks for one animal after the other, and saves once all are decided. */
export function FrameDesk({ frame, answer, addFin }: Props) {
  const { photo, fins, animals } = frame;
  const { run, pending, error } = useAction();
  const viewport = useViewport(wholeOf(photo), photo.id, 'shared');
  const [choices, setChoices] = useState(() => choicesIn(frame));
  const [askedId, setAskedId] = useState(undecidedIn(frame, choices).at(0));
  const asked = animals.find(({ encounterId }) => encounterId === askedId) ?? animals[0];
  const suggestion = suggested(frame, choices);

  const numberOf = (finId: string): number => fins.findIndex(({ id }) => id === finId) + 1;
  const spell = (finId: string | null | undefined): string =>
    finId ? `fin ${numberOf(finId)}` : finId === null ? 'not in the frame' : 'undecided';

  function go(next: Choices): void {
    if (pending) return;
    setChoices(next);
    const [undecided] = undecidedIn(frame, next);
    if (undecided) return setAskedId(undecided);
    const seen = Object.fromEntries(animals.map(({ encounterId, finId }) => [encounterId, finId]));
    run(() => answer(next, seen));
  }
  const step = (by: number) => (): void =>
    setAskedId(animals.at((animals.indexOf(asked) + by) % animals.length)?.encounterId);
  useKeys({ ArrowUp: step(-1), ArrowLeft: step(-1), ArrowDown: step(1), ArrowRight: step(1) });

  const add = (box: Box): void => run(() => addFin(box), viewport.goHome);
  return (
    <div className="grid grid-cols-1 gap-x-4 gap-y-3 lg:grid-cols-[2fr_3fr]">
      <section aria-label="Animals" className="grid content-start gap-2">
        <h2 className="flex min-h-9 items-center text-base font-semibold" aria-live="polite">
          Which fin is {asked.label}?
        </h2>
        {asked.known ? (
          <FinPane fin={asked.known} className={PANE} />
        ) : (
          <p className={`bg-sunk text-soft grid place-items-center rounded-lg p-4 ${PANE}`}>
            The study has no other photo of {asked.label}.
          </p>
        )}
      </section>
      <ul aria-label="Fins" className={COLUMNS}>
        {fins.map((fin, at) => (
          <li key={fin.id} className="grid content-start gap-2">
            <Button
              hotkey={at < 9 ? `${at + 1}` : undefined}
              aria-pressed={choices[asked.encounterId] === fin.id}
              onClick={() => go(choose(frame, choices, asked.encounterId, fin.id))}
            >
              Fin {at + 1} {asked.likelyFinId === fin.id && <Badge tone="accent">Likely</Badge>}
            </Button>
            <FinPane fin={fin} className={PANE} />
          </li>
        ))}
      </ul>
      <div className="grid content-start gap-2">
        <Button hotkey="N" onClick={() => go(choose(frame, choices, asked.encounterId, null))}>
          {asked.label} is not in the frame
        </Button>
        {suggestion && (
          <Button tone="primary" hotkey="Enter" onClick={() => go(suggestion)}>
            Accept the matcher’s suggestion:{' '}
            {animals
              .filter(({ encounterId }) => suggestion[encounterId] !== choices[encounterId])
              .map(({ encounterId, label }) => `${label} is ${spell(suggestion[encounterId])}`)
              .join(', ')}
          </Button>
        )}
        <ErrorNotice error={error} />
        <ul aria-label="Named in this frame" className={COLUMNS}>
          {animals.map((animal) => (
            <li key={animal.encounterId} className="grid">
              <Button
                aria-pressed={animal === asked}
                className="flex-col gap-1! p-1.5!"
                onClick={() => setAskedId(animal.encounterId)}
              >
                <FinThumbnail fin={animal.known} className="h-20 w-full" />
                <span className="wrap-anywhere">
                  {animal.label}: {spell(choices[animal.encounterId])}
                </span>
              </Button>
            </li>
          ))}
        </ul>
      </div>
      <div className="grid content-start gap-1">
        <FramePicture frame={frame} viewport={viewport} onBox={add} />
        <div className="flex flex-wrap items-center gap-x-3">
          <p className="text-soft flex-1 text-xs">
            Drag a box around a missed fin, or zoom in on it with <kbd>+</kbd> and <kbd>⇧</kbd> arrows.
          </p>
          <Button
            tone="quiet"
            hotkey="F"
            disabled={viewport.isHome || pending}
            onClick={() => add(viewport.view)}
          >
            Add the fin in view
          </Button>
        </div>
      </div>
    </div>
  );
}
