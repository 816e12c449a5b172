export function listed(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** "occasion 4", "occasions 2, 3 and 7". */
export function namedOccasions(occasions: readonly number[]): string {
  return `${occasions.length === 1 ? 'occasion' : 'occasions'} ${listed(occasions)}`;
}
