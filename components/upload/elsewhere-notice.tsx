import { useState } from 'react';
import { groupBy } from '@/lib/collections';
import type { Moved } from '@/lib/catalogue/surveys/moving/move';
import type { Elsewhere } from '@/lib/catalogue/surveys/moving/known-photo';
import { count, spellDate } from '@/lib/wording';
import { MovedNotice } from '../moving/moved-notice';
import { Button } from '../ui/button';
import { ErrorNotice, Notice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';

export type Bring = (photoIds: string[]) => Promise<Outcome<Moved>>;

export function placeOf({ survey, inBin }: Elsewhere): string {
  if (inBin) return 'in the bin';
  return survey ? `on the survey of ${spellDate(survey.date)}` : 'on no survey';
}

interface Props {
  /** By photo. */
  places: Map<string, Elsewhere>;
  bring: Bring;
}

/** Says where the photos are that the study had already, and offers to bring those of each place here. */
export function ElsewhereNotice({ places, bring }: Props) {
  const { run, pending, error } = useAction();
  const [moved, setMoved] = useState<Moved | null>(null);
  const byPlace = groupBy(places, ([, { inBin, survey }]) => (inBin ? 'bin' : (survey?.id ?? 'none')));
  return (
    <>
      {[...byPlace].map(([key, own]) => (
        <Notice
          key={key}
          tone="caution"
          action={
            <Button disabled={pending} onClick={() => run(() => bring(own.map(([id]) => id)), setMoved)}>
              Bring {own.length === 1 ? 'it' : 'them'} here
            </Button>
          }
        >
          {count(own.length, 'photo is', 'photos are')} {placeOf(own[0][1])}.
          {key !== 'bin' && ' A photo that is in an encounter brings that along.'}
        </Notice>
      ))}
      <ErrorNotice error={error} />
      {moved && <MovedNotice moved={moved} />}
    </>
  );
}
