import type { Random } from '@/lib/numerics/random';

function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  return items
    .map((item) => ({ item, key: random.next() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/**
 * Draws `photos` photos of `animals` animals in random order, or null if there are too few. Each list holds one
 * animal's photos. Everyone gets a second before anyone gets a third, so that no one animal decides the result.
 */
export function drawPhotos<Photo>(
  lists: readonly Photo[][],
  photos: number,
  animals: number,
  random: Random,
): Photo[] | null {
  const order = shuffled(lists, random).map((list) => shuffled(list, random));
  const holds = (some: Photo[][]): boolean => some.length === animals && some.flat().length >= photos;
  const chosen = [order, order.toSorted((a, b) => b.length - a.length)]
    .map((all) => all.slice(0, animals))
    .find(holds);
  if (!chosen) return null;
  const turns = chosen
    .flatMap((list) => list.map((photo, turn) => ({ photo, turn })))
    .sort((a, b) => a.turn - b.turn);
  return shuffled(
    turns.slice(0, photos).map(({ photo }) => photo),
    random,
  );
}
