/** How the occasions of a robust design fall into primary occasions. */
import { InputError } from '@/lib/errors';
import { sum } from '@/lib/numerics/sum';
import { count } from '@/lib/wording';
import type { HistoryData } from '../data';
import type { FitOptions } from '../fitting/model';
import { checkedGaps, mergeHistories, type History } from '../fitting/strata';

/**
 * The gaps between primaries. Intervals may also be listed between all occasions: with zeros inside each primary,
 * as in Program MARK, or by the data themselves. Time inside a primary is then left out, since it is closed.
 */
export function primaryGaps(data: HistoryData, { secondary, intervals }: FitOptions): readonly number[] {
  const ends = endsOf(checkedSecondary(secondary, data.occasions));
  const listed = intervals ?? data.intervals;
  const endsPrimary = (_: number, index: number): boolean => ends.includes(index + 1);
  const isBetweenAll =
    listed?.length === data.occasions - 1 &&
    (!intervals || listed.every((gap, index) => gap === 0 || endsPrimary(gap, index)));
  return checkedGaps(isBetweenAll ? listed.filter(endsPrimary) : listed, ends.length, 'primary occasion');
}

/** The histories over primaries: caught in one, if caught on any of its secondaries. */
export function betweenPrimaries(histories: readonly History[], secondary: readonly number[]): History[] {
  const ends = endsOf(secondary);
  return recoded(histories, (captures) =>
    ends.map((end, j) => (/[^0]/.test(captures.slice(end - secondary[j], end)) ? '1' : '0')).join(''),
  );
}

/** The histories over the secondaries of primary j, of the animals caught in it. */
export function withinPrimary(
  histories: readonly History[],
  secondary: readonly number[],
  j: number,
): History[] {
  const end = endsOf(secondary)[j - 1];
  const released = histories.map((history) => ({ ...history, lost: false }));
  return recoded(released, (captures) => captures.slice(end - secondary[j - 1], end)).filter(
    ({ first }) => first > 0,
  );
}

/** The last occasion of each primary. */
export function endsOf(secondary: readonly number[]): number[] {
  return secondary.map((_, j) => sum(secondary.slice(0, j + 1), (size) => size));
}

function recoded(histories: readonly History[], recode: (captures: string) => string): History[] {
  return mergeHistories(
    histories.map(({ captures, animals, lost }) => ({
      captures: recode(captures),
      frequency: lost ? -animals : animals,
    })),
  );
}

function checkedSecondary(secondary: number[] | undefined, occasions: number): number[] {
  if (!secondary || secondary.length < 2 || !secondary.every((size) => Number.isInteger(size) && size > 0)) {
    throw new InputError(
      'A robust design needs the number of secondary occasions in each of at least two primary occasions, ' +
        'such as 2,2,4.',
    );
  }
  const listed = sum(secondary, (size) => size);
  if (listed !== occasions) {
    throw new InputError(
      `The secondary occasions (${secondary.join(', ')}) add up to ${listed}, but the histories have ` +
        `${count(occasions, 'occasion')}. List every primary occasion.`,
    );
  }
  if (listed === secondary.length) {
    throw new InputError(
      'No primary occasion has more than one secondary occasion. Use CJS or POPAN instead.',
    );
  }
  return secondary;
}
