/** Σ term(item). */
export function sum<T>(items: Iterable<T>, term: (item: T, index: number) => number): number {
  let total = 0;
  let index = 0;
  for (const item of items) total += term(item, index++);
  return total;
}

/** The integers from `first` to `last`, both included; none if `last` is the smaller. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}

/** A sequence whose terms are each worked out once, when first needed, so that it can be defined by recursion. */
export function sequence<T>(term: (index: number) => T): (index: number) => T {
  const terms: T[] = [];
  return (index) => (terms[index] ??= term(index));
}
