'use client';

import { useState } from 'react';
import type { FinView } from '@/lib/catalogue/fins';
import type { GroupingSheet } from '@/lib/catalogue/grouping';
import { count, spellDate } from '@/lib/wording';
import { Button } from '../ui/button';
import { ErrorNotice, Notice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';
import { GroupRow } from './group-row';
import { gather, reconcile, type Groups } from './groups';

interface Props {
  sheet: GroupingSheet;
  create: (groups: { finIds: string[]; date: string }[]) => Promise<Outcome>;
  setAside: (finIds: string[]) => Promise<Outcome>;
}

const cameraDateOf = (fins: FinView[]): string | undefined =>
  fins.find(({ photo }) => photo.takenAt)?.photo.takenAt?.slice(0, 10);

export function GroupingDesk({ sheet: { survey, suggestions }, create, setAside }: Props) {
  const { run, pending, error } = useAction();
  const [edited, setEdited] = useState<Groups>([]);
  const [chosen, setChosen] = useState<ReadonlySet<string>>(new Set());
  const [typedDates, setTypedDates] = useState<Record<string, string>>({});
  const [trustsCamera, setTrustsCamera] = useState(false);

  const byId = new Map(suggestions.flat().map((fin) => [fin.id, fin]));
  const groups = reconcile(
    edited,
    suggestions.map((fins) => fins.map(({ id }) => id)),
  );
  const drafts = groups.map((finIds) => {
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
    setEdited(gather(groups, chosen));
    clearChoice();
  }

  return (
    <>
      <div className="bg-page sticky top-0 z-10 -my-2 flex flex-wrap items-center gap-2 py-2">
        <Button hotkey="G" disabled={chosen.size === 0} onClick={gatherChosen}>
          Make these one group
        </Button>
        <Button
          hotkey="X"
          disabled={chosen.size === 0 || pending}
          onClick={() => run(() => setAside([...chosen]), clearChoice)}
        >
          Move to the bin
        </Button>
        <span className="text-soft mr-auto">
          {chosen.size > 0
            ? `${count(chosen.size, 'photo')} chosen`
            : 'Click photos to split or join groups.'}
        </span>
        <Button tone="primary" hotkey="A" disabled={pending} onClick={() => accept(drafts)}>
          Create {count(drafts.length, 'encounter')}
        </Button>
        <ErrorNotice error={error} />
      </div>
      {otherDay && (
        <Notice
          tone="caution"
          action={
            <Button aria-pressed={trustsCamera} onClick={() => setTrustsCamera(!trustsCamera)}>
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
          <GroupRow key={draft.finIds[0]} fins={draft.fins} chosen={chosen} onToggle={toggle}>
            <input
              type="date"
              aria-label="Date"
              className="control"
              value={draft.date}
              onChange={({ target }) => setTypedDates({ ...typedDates, [draft.finIds[0]]: target.value })}
            />
            <Button disabled={pending} onClick={() => accept([draft])}>
              Create this one
            </Button>
          </GroupRow>
        ))}
      </ol>
    </>
  );
}
