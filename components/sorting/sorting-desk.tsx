'use client';

import { useState } from 'react';
import type { FinView } from '@/lib/catalogue/fins/fins';
import type { SortingSheet } from '@/lib/catalogue/encounters/sorting';
import { checkCameraClock, checkDayOfSurvey, type BadValue } from '@/lib/histories/plausibility';
import { count, spellDate } from '@/lib/wording';
import { Button } from '../ui/button';
import { ErrorNotice, Notice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';
import { UNTOUCHED, useDraft } from './drafts';
import { EncounterRow } from './encounter-row';
import { gather, madeByHand, reconcile } from './rows';

interface Props {
  sheet: SortingSheet;
  /** Tells this sheet from every other, in any study. */
  sheetId: string;
  create: (rows: { finIds: string[]; date: string }[]) => Promise<Outcome>;
  setAside: (finIds: string[]) => Promise<Outcome>;
}

const cameraTimeOf = (fins: FinView[]): string | null =>
  fins.find(({ photo }) => photo.takenAt)?.photo.takenAt ?? null;
const cameraDateOf = (fins: FinView[]): string | undefined => cameraTimeOf(fins)?.slice(0, 10);

function flawsOf(
  { date, fins }: { date: string; fins: FinView[] },
  surveyDate: string | undefined,
): BadValue[] {
  const ofClock = date === cameraDateOf(fins) ? checkCameraClock(cameraTimeOf(fins), date) : [];
  return [...checkDayOfSurvey(date, surveyDate), ...ofClock];
}

export function SortingDesk({ sheet: { survey, suggestions }, sheetId, create, setAside }: Props) {
  const { run, pending, error } = useAction();
  const [{ groups: edited, dates: typedDates, trustsCamera }, keep] = useDraft(sheetId);
  const [chosen, setChosen] = useState<ReadonlySet<string>>(new Set());

  const byId = new Map(suggestions.flat().map((fin) => [fin.id, fin]));
  const suggested = suggestions.map((fins) => fins.map(({ id }) => id));
  const rows = reconcile(edited, suggested);
  const isEdited = [...edited.flat(), ...Object.keys(typedDates)].some((id) => byId.has(id));
  const drafts = rows.map((finIds) => {
    const fins = finIds.flatMap((id) => byId.get(id) ?? []);
    const offered = trustsCamera ? [cameraDateOf(fins), survey?.date] : [survey?.date, cameraDateOf(fins)];
    return { finIds, fins, date: typedDates[finIds[0]] ?? offered.find(Boolean) ?? '' };
  });
  const otherDay = survey && suggestions.map(cameraDateOf).find((date) => date && date !== survey.date);

  const clearChoice = (): void => setChosen(new Set());
  const toggle = (id: string): void =>
    setChosen(new Set(chosen.has(id) ? [...chosen].filter((other) => other !== id) : [...chosen, id]));
  const accept = (some: typeof drafts): void =>
    run(() => create(some.map(({ finIds, date }) => ({ finIds, date }))), clearChoice);
  function gatherChosen(): void {
    keep({ groups: madeByHand(gather(rows, chosen), suggested) });
    clearChoice();
  }

  return (
    <>
      <div className="bg-page sticky top-0 z-10 -my-2 flex flex-wrap items-center gap-2 py-2">
        <Button hotkey="G" disabled={chosen.size === 0} onClick={gatherChosen}>
          Make these one row
        </Button>
        <Button
          hotkey="X"
          disabled={chosen.size === 0 || pending}
          onClick={() => run(() => setAside([...chosen]), clearChoice)}
        >
          Move to the bin
        </Button>
        <span className="text-soft mr-auto">
          {chosen.size > 0 ? `${count(chosen.size, 'photo')} chosen` : 'Click photos to split or join rows.'}
        </span>
        {isEdited && (
          <Button
            tone="quiet"
            onClick={() => confirm('Drop the rows and dates that you have set here?') && keep(UNTOUCHED)}
          >
            Back to the suggestions
          </Button>
        )}
        <Button tone="primary" hotkey="A" disabled={pending} onClick={() => accept(drafts)}>
          Create {count(drafts.length, 'encounter')}
        </Button>
        <ErrorNotice error={error} />
      </div>
      {otherDay && (
        <Notice
          tone="caution"
          action={
            <Button aria-pressed={trustsCamera} onClick={() => keep({ trustsCamera: !trustsCamera })}>
              Use the camera’s dates
            </Button>
          }
        >
          The survey was on {spellDate(survey.date)}, but the camera dates some photos {spellDate(otherDay)}.
          The date decides the occasion, so check it.
        </Notice>
      )}
      <ol aria-label="Suggested encounters" className="grid gap-2">
        {drafts.map((draft) => (
          <EncounterRow key={draft.finIds[0]} fins={draft.fins} chosen={chosen} onToggle={toggle}>
            <input
              type="date"
              aria-label="Date"
              className="control"
              value={draft.date}
              onChange={({ target }) => keep({ dates: { ...typedDates, [draft.finIds[0]]: target.value } })}
            />
            {flawsOf(draft, survey?.date).map(({ message }) => (
              <p key={message} className="text-caution text-xs">
                {message}
              </p>
            ))}
            <Button disabled={pending} onClick={() => accept([draft])}>
              Create this one
            </Button>
          </EncounterRow>
        ))}
      </ol>
    </>
  );
}
