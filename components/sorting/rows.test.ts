import { expect, it } from 'vitest';
import { gather, madeByHand, reconcile } from './rows';

const groupsOf = (text) => text.split(' ').map((group) => [...group]);

it.each([
  ['abc de', 'c', 'ab c de'],
  ['abc de', 'a', 'a bc de'],
  ['abc de', 'abcde', 'abcde'],
  ['abc de f', 'fb', 'ac bf de'],
  ['abc de', '', 'abc de'],
])('gathers from "%s" the photos "%s" into "%s"', (before, chosen, after) => {
  expect(gather(groupsOf(before), new Set(chosen))).toEqual(groupsOf(after));
});

it('keeps a person’s edits when photos leave and arrive', () => {
  expect(reconcile(groupsOf('a bc d'), groupsOf('abc xy'))).toEqual(groupsOf('a bc xy'));
});

it('lets the groups that nobody has touched follow new suggestions', () => {
  const suggested = groupsOf('abc de fg');
  const own = madeByHand(gather(suggested, new Set('e')), suggested);
  expect(reconcile(own, groupsOf('a bc de f g'))).toEqual(groupsOf('a bc d e f g'));
});
