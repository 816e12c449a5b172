const MOST_CLASSES = 12;

/** Classes of a round width from 0, each labelled with its lower limit. */
export function histogram(values: readonly number[]): {
  width: number;
  bars: { label: string; count: number }[];
} {
  const largest = values.reduce((most, value) => Math.max(most, value), 0);
  const magnitude = 10 ** Math.floor(Math.log10((largest || 1) / MOST_CLASSES));
  const width = magnitude * ([1, 2, 5].find((step) => largest / (step * magnitude) < MOST_CLASSES) ?? 10);
  const bars = Array.from({ length: Math.floor(largest / width) + 1 }, (_, index) => ({
    label: String(Number((index * width).toPrecision(6))),
    count: 0,
  }));
  for (const value of values) bars[Math.floor(value / width)].count++;
  return { width: Number(width.toPrecision(6)), bars };
}
