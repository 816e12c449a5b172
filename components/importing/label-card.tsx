'use client';

import { useState } from 'react';
import {
  awaitsChoice,
  describePlace,
  latestChoice,
  type LabelChoice,
  type LabelOffer,
} from '@/lib/formats/labels/choice';
import { count, whole } from '@/lib/wording';
import { ActionButton } from '../ui/action-button';
import { Notice } from '../ui/notice';
import { Card } from '../ui/page';
import { Table } from '../ui/table';
import type { Answering } from './controls';
import { LabelRatings } from './label-ratings';
import { UndatedPhotos } from './undated-photos';

type Place = LabelOffer['places'][number];
type Word = Place['words'][number];

const EXAMPLES = 5;

const isTaken = ({ word, isId }: Word, { notIds, alsoIds }: LabelChoice): boolean =>
  !notIds?.includes(word) && (isId || Boolean(alsoIds?.includes(word)));

const examplesOf = (words: Word[]): string =>
  words
    .slice(0, EXAMPLES)
    .map(({ word }) => word)
    .join(', ') + (words.length > EXAMPLES ? ', …' : '');

interface Choosing {
  choice: LabelChoice;
  change: (more: LabelChoice) => void;
}

function PlaceRow({ place, photos, ids, words, choice, change }: Place & Choosing) {
  const { from = [] } = choice;
  const taken = words.filter((word) => isTaken(word, choice));
  const moved = taken.length - words.filter(({ isId }) => isId).length;
  return (
    <tr>
      <td>
        <label className="flex min-h-7 items-center gap-2 font-medium wrap-anywhere">
          <input
            type="checkbox"
            checked={from.includes(place)}
            onChange={({ target }) =>
              change({ from: target.checked ? [...from, place] : from.filter((one) => one !== place) })
            }
          />
          {describePlace(place)}
        </label>
      </td>
      <td className="tabular-nums">{whole(photos)}</td>
      <td className="tabular-nums">{whole(ids + moved)}</td>
      <td className="wrap-anywhere">{examplesOf(taken)}</td>
      <td className="text-soft wrap-anywhere">{examplesOf(words.filter((word) => !taken.includes(word)))}</td>
    </tr>
  );
}

function SingleWords({ places, choice, change }: { places: Place[] } & Choosing) {
  const all = places.flatMap(({ words }) => words).sort((a, b) => +a.isId - +b.isId);
  const words = [...new Map(all.map((one) => [one.word, one])).values()];
  if (words.length === 0) return null;
  return (
    <details>
      <summary className="font-medium">Leave out single words, or add some</summary>
      <div
        role="group"
        aria-label="Words that are IDs"
        className="mt-2 grid max-h-64 grid-cols-[repeat(auto-fill,minmax(12rem,1fr))] gap-x-4 overflow-y-auto"
      >
        {words.map((one) => (
          <label key={one.word} className="flex min-h-7 items-center gap-2 wrap-anywhere">
            <input
              type="checkbox"
              checked={isTaken(one, choice)}
              onChange={({ target }) => change({ [target.checked ? 'alsoIds' : 'notIds']: [one.word] })}
            />
            {one.word} <span className="text-soft shrink-0 text-xs">{count(one.photos, 'photo')}</span>
          </label>
        ))}
      </div>
    </details>
  );
}

/** Ticks gather here until they are sent together, since every answer tries the whole import again. */
export function LabelCard({ offer, ...answering }: Answering & { offer: LabelOffer }) {
  const used = latestChoice(offer.used, answering.answers.labels);
  const [ticks, setTicks] = useState<LabelChoice>({});
  const choice = latestChoice({ ...used, from: used.from ?? offer.likely }, ticks);
  const choosing = { choice, change: (more: LabelChoice) => setTicks(latestChoice(ticks, more)) };
  const { from = [] } = choice;
  const chosen = offer.places.filter(({ place }) => from.includes(place));

  const isAsking = awaitsChoice({ ...offer, used });
  const isChanged =
    from.length !== (used.from ?? []).length ||
    from.some((place) => !used.from?.includes(place)) ||
    chosen.some(({ words }) => words.some((word) => isTaken(word, choice) !== isTaken(word, used)));
  const apply = (places: string[]) => () => {
    setTicks({ ...ticks, from: places });
    return answering.answer({ labels: { ...ticks, from: places } });
  };
  const buttons = (
    <div className="flex flex-wrap gap-2">
      {isAsking && from.length > 0 && <ActionButton action={apply([])}>These are not IDs</ActionButton>}
      <ActionButton tone="primary" action={apply(from)}>
        {from.length > 0 ? 'Use these IDs' : 'Use no IDs'}
      </ActionButton>
    </div>
  );
  return (
    <Card
      title={`${count(offer.photos, 'photo')} with keywords or other labels`}
      lead="If the labels say which animals they show, the photos become an encounter for each animal and day."
    >
      {(isAsking || isChanged) && (
        <Notice tone="caution" action={buttons}>
          {isAsking ? 'Are these your animals’ IDs? If not, tick another place.' : 'This is not in use yet.'}
        </Notice>
      )}
      {offer.places.length > 0 && (
        <Table columns={['Read IDs from', 'Photos', 'IDs', 'Such as', 'Left out']}>
          {offer.places.map((place) => (
            <PlaceRow key={place.place} {...place} {...choosing} />
          ))}
        </Table>
      )}
      <SingleWords places={chosen} {...choosing} />
      <LabelRatings offer={{ ...offer, used: choice }} answer={answering.answer} />
      {Boolean(used.from?.length) && !answering.answers.pattern && <UndatedPhotos {...answering} />}
    </Card>
  );
}
