import { memo, useCallback, useRef, useState, type Dispatch, type SetStateAction } from 'react';
import { count } from '@/lib/wording';

export interface Pickable {
  id: string;
  name: string;
  note: string;
  /** The address of its picture. */
  picture: string;
}

export interface PickableSet {
  key: string;
  title: string;
  items: Pickable[];
}

type Ids = ReadonlySet<string>;

export interface Choice {
  /** Only those that are still on the page. */
  ids: string[];
  ticked: Ids;
  setTicked: Dispatch<SetStateAction<Ids>>;
  clear: () => void;
}

export function useChoice(items: readonly { id: string }[]): Choice {
  const [ticked, setTicked] = useState<Ids>(new Set());
  const ids = items.map(({ id }) => id).filter((id) => ticked.has(id));
  return { ids, ticked, setTicked, clear: () => setTicked(new Set()) };
}

export const withTicks = (ticked: Ids, ids: string[], on: boolean): Ids => {
  const changed = new Set(ids);
  return new Set([...[...ticked].filter((id) => !changed.has(id)), ...(on ? ids : [])]);
};

interface TileProps extends Pickable {
  place: number;
  isTicked: boolean;
  onTick: (place: number, on: boolean, asRange: boolean) => void;
}

/** There can be thousands, so a tick draws only its own. */
const Tile = memo(function Tile({ name, note, picture, place, isTicked, onTick }: TileProps) {
  return (
    <li className="[contain-intrinsic-size:auto_9rem] [content-visibility:auto]">
      <label className="has-checked:border-accent has-checked:bg-accent-wash relative grid cursor-pointer grid-cols-1 rounded-md border-2 border-transparent p-1 text-xs select-none">
        <input
          type="checkbox"
          checked={isTicked}
          onChange={({ target, nativeEvent }) =>
            onTick(place, target.checked, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
          }
          className="absolute top-2 left-2 size-4"
        />
        <img
          src={picture}
          alt=""
          loading="lazy"
          className="bg-stage mb-1 aspect-4/3 w-full rounded object-contain"
        />
        <span className="truncate" title={name}>
          {name}
        </span>
        <span className="text-soft truncate tabular-nums">{note}</span>
      </label>
    </li>
  );
});

/** One box ticks the whole set, and Shift ticks all from the last photo to this one. */
export function PhotoPicker({
  set: { title, items },
  choice: { ticked, setTicked },
}: {
  set: PickableSet;
  choice: Choice;
}) {
  const last = useRef<number>(null);
  const onTick = useCallback<TileProps['onTick']>(
    (place, on, asRange) => {
      const start = asRange ? (last.current ?? place) : place;
      const range = items.slice(Math.min(start, place), Math.max(start, place) + 1).map(({ id }) => id);
      last.current = place;
      setTicked((now) => withTicks(now, range, on));
    },
    [items, setTicked],
  );
  const ids = items.map(({ id }) => id);
  return (
    <section aria-label={title} className="border-line bg-card grid grid-cols-1 gap-2 rounded-lg border p-3">
      <label className="flex w-fit cursor-pointer flex-wrap items-center gap-2 px-1.5 font-semibold">
        <input
          type="checkbox"
          checked={ids.every((id) => ticked.has(id))}
          onChange={({ target }) => setTicked(withTicks(ticked, ids, target.checked))}
          className="size-4"
        />
        {title} <span className="text-soft font-normal">{count(items.length, 'photo')}</span>
      </label>
      <ul className="grid max-h-[22rem] grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-1 overflow-y-auto">
        {items.map((item, place) => (
          <Tile key={item.id} {...item} place={place} isTicked={ticked.has(item.id)} onTick={onTick} />
        ))}
      </ul>
    </section>
  );
}
