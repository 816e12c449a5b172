'use client';

import { useMemo, useState } from 'react';
import { withLinked, type Moving } from '@/lib/catalogue/surveys/moving/linked';
import type { Moved } from '@/lib/catalogue/surveys/moving/move';
import type { SurveyChoice, SurveyContents } from '@/lib/catalogue/surveys/moving/views';
import { spellAmounts } from '@/lib/catalogue/surveys/moving/wording';
import { count, spellDateTime } from '@/lib/wording';
import { studyPath } from '../paths';
import { Button } from '../ui/button';
import { Empty } from '../ui/empty';
import { ErrorNotice, Notice } from '../ui/notice';
import { Card } from '../ui/page';
import { useAction, type Outcome } from '../ui/use-action';
import { useUploads } from '../upload/store';
import { MovedNotice } from './moved-notice';
import { PhotoPicker, useChoice, withTicks } from './photo-picker';
import { setsOf } from './sets';
import { SurveySelect } from './survey-select';

interface Props {
  studyId: string;
  contents: SurveyContents;
  /** The other surveys. */
  surveys: SurveyChoice[];
  move: (surveyId: string, chosen: Moving) => Promise<Outcome<Moved>>;
  bin: (photoIds: string[]) => Promise<Outcome>;
}

/** The only survey of the only day on which these photos were taken. */
function likelySurvey(photos: SurveyContents['photos'], surveys: SurveyChoice[]): string {
  const days = new Set(photos.map(({ takenAt }) => takenAt?.slice(0, 10)));
  const matches = surveys.filter(({ date }) => days.has(date));
  return days.size === 1 && matches.length === 1 ? matches[0].id : '';
}

export function MoveDesk({ studyId, contents, surveys, move, bin }: Props) {
  const { photos, encounters, links } = contents;
  const sets = useMemo(() => setsOf(contents), [contents]);
  const [photoChoice, encounterChoice] = [useChoice(photos), useChoice(encounters)];
  const [picked, setPicked] = useState<string | null>(null);
  const [done, setDone] = useState<{ moved: Moved; to: string } | { binned: number } | null>(null);
  const { run, pending, error } = useAction();
  const forgetUploads = useUploads((store) => store.forgetFinished);

  const chosen = { photoIds: photoChoice.ids, encounterIds: encounterChoice.ids };
  const { photoIds, encounterIds } = withLinked(chosen, links);
  const isEmpty = photoIds.length + encounterIds.length === 0;
  const movingPhotos = new Set(photoIds);
  const target =
    picked ??
    likelySurvey(
      photos.filter(({ id }) => movingPhotos.has(id)),
      surveys,
    );

  function finish(result: NonNullable<typeof done>): void {
    photoChoice.clear();
    encounterChoice.clear();
    setPicked(null);
    setDone(result);
    forgetUploads();
  }

  return (
    <>
      <div className="bg-page sticky top-0 z-10 flex flex-wrap items-end gap-x-3 gap-y-2 py-2">
        <SurveySelect surveys={surveys} chosenId={target} onChoose={setPicked} />
        <Button
          tone="primary"
          disabled={pending || isEmpty}
          onClick={() =>
            run(
              () => move(target, chosen),
              (moved) => finish({ moved, to: target }),
            )
          }
        >
          Move {!isEmpty && spellAmounts({ photos: photoIds.length, encounters: encounterIds.length })}
        </Button>
        <Button
          tone="danger"
          className="ml-auto"
          disabled={pending || chosen.photoIds.length === 0}
          onClick={() =>
            run(
              () => bin(chosen.photoIds),
              () => finish({ binned: chosen.photoIds.length }),
            )
          }
        >
          Put the photos in the bin
        </Button>
        <ErrorNotice error={error} />
        {done && !error && 'moved' in done && (
          <MovedNotice moved={done.moved} surveyPath={studyPath(studyId, 'surveys', done.to)} />
        )}
        {done && !error && 'binned' in done && (
          <Notice status>Put {count(done.binned, 'photo')} in the bin.</Notice>
        )}
      </div>
      {photos.length + encounters.length === 0 && (
        <Empty title="Nothing is on this survey">
          If the trip never took place, move the survey to the bin on its own page. Otherwise it counts as
          effort.
        </Empty>
      )}
      {sets.map((set) => (
        <PhotoPicker key={set.key} set={set} choice={photoChoice} />
      ))}
      {encounters.length > 0 && (
        <Card
          title="Encounters"
          lead="A date, site or sea state that one took from this survey follows to the new one."
        >
          <ul className="grid grid-cols-[repeat(auto-fill,minmax(17rem,1fr))] gap-2">
            {encounters.map(({ id, number, ...moment }) => {
              const isTicked = encounterChoice.ticked.has(id);
              const goesAlong = !isTicked && encounterIds.includes(id);
              return (
                <li key={id}>
                  <label className="flex items-center gap-2">
                    <input
                      type="checkbox"
                      className="size-4"
                      checked={isTicked || goesAlong}
                      disabled={goesAlong}
                      onChange={() => encounterChoice.setTicked((now) => withTicks(now, [id], !isTicked))}
                    />
                    Encounter {number}{' '}
                    <span className="text-soft">
                      {goesAlong ? 'goes with its photos' : spellDateTime(moment)}
                    </span>
                  </label>
                </li>
              );
            })}
          </ul>
        </Card>
      )}
    </>
  );
}
