/**
 * Where a function with a single peak is highest on [floor, ∞), given its slope; Infinity if it rises for ever.
 * Bisecting the slope needs no starting value and finds a flat peak, where comparing heights would not.
 */
export function findPeak(slope: (x: number) => number, floor: number): number {
  if (slope(floor) <= 0) return floor;

  let rising = floor;
  let falling = floor + 1;
  while (slope(falling) > 0) {
    rising = falling;
    falling += falling - floor;
    if (falling > Number.MAX_SAFE_INTEGER) return Infinity;
  }

  for (;;) {
    const middle = (rising + falling) / 2;
    if (middle === rising || middle === falling) return middle;
    if (slope(middle) > 0) rising = middle;
    else falling = middle;
  }
}
