'use client';

import { useState, type ReactNode } from 'react';
import type { FinView } from '@/lib/catalogue/fins';
import { Button } from '../ui/button';
import { finsOf, Side, type Subject } from './side';
import { useView } from './view-store';

function useChosenFin(subject: Subject | undefined): [FinView | undefined, (finId: string) => void] {
  const [chosen, choose] = useState<string>();
  const fins = subject ? finsOf(subject) : [];
  const withId = (wanted: string | undefined): FinView | undefined => fins.find(({ id }) => id === wanted);
  return [withId(chosen) ?? withId(subject?.finId) ?? fins.at(0), choose];
}

function ViewSwitches() {
  const { toggle, ...view } = useView();
  const switches = [
    ['traced', 'Traces', 'T'],
    ['aligned', 'Face the same way', 'M'],
    ['whole', 'Whole photo', 'W'],
  ] as const;
  return (
    <div className="flex flex-wrap gap-1">
      {switches.map(([setting, label, hotkey]) => (
        <Button
          key={setting}
          hotkey={hotkey}
          aria-pressed={view[setting]}
          onClick={() => toggle(setting)}
          className="text-xs"
        >
          {label}
        </Button>
      ))}
    </div>
  );
}

interface Props {
  studyId: string;
  left: Subject;
  right?: Subject;
  /** Takes the place of a missing right side. */
  instead?: ReactNode;
  /** The decisions to choose from. */
  children?: ReactNode;
}

export function Comparison({ studyId, left, right, instead, children }: Props) {
  const [leftFin, chooseLeft] = useChosenFin(left);
  const [rightFin, chooseRight] = useChosenFin(right);
  const aligned = useView((view) => view.aligned);
  const facings = new Set([leftFin?.trace?.facing, rightFin?.trace?.facing]);
  const mirrored = aligned && facings.has('left') && facings.has('right');
  return (
    <div className="grid grid-cols-1 gap-3">
      <div className="grid gap-3 md:grid-cols-2">
        <Side studyId={studyId} subject={left} fin={leftFin} onChoose={chooseLeft} />
        {right ? (
          <Side studyId={studyId} subject={right} fin={rightFin} mirrored={mirrored} onChoose={chooseRight} />
        ) : (
          instead
        )}
      </div>
      <div className="flex flex-wrap items-start justify-between gap-3">
        <ViewSwitches />
        <div className="flex flex-1 basis-96 flex-wrap justify-end gap-2">{children}</div>
      </div>
    </div>
  );
}
