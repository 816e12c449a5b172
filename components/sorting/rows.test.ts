import { expect, it } from 'vitest';
import { gather, madeByHand, reconcile } from './rows';

const rowsOf = (text) => text.split(' ').map((row) => [...row]);

it.each([
  ['abc de', 'c', 'ab c de'],
  ['abc de', 'a', 'a bc de'],
  ['abc de', 'abcde', 'abcde'],
  ['abc de f', 'fb', 'ac bf de'],
  ['abc de', '', 'abc de'],
])('gathers from "%s" the photos "%s" into "%s"', (before, chosen, after) => {
  expect(gather(rowsOf(before), new Set(chosen))).toEqual(rowsOf(after));
});

it('keeps a person’s edits when photos leave and arrive', () => {
  expect(reconcile(rowsOf('a bc d'), rowsOf('abc xy'))).toEqual(rowsOf('a bc xy'));
});

it('lets the rows that nobody has touched follow new suggestions', () => {
  const suggested = rowsOf('abc de fg');
  const own = madeByHand(gather(suggested, new Set('e')), suggested);
  expect(reconcile(own, rowsOf('a bc de f g'))).toEqual(rowsOf('a bc d e f g'));
});
