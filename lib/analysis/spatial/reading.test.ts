import { expect, it } from 'vitest';
import { answerOf } from './reading';

const present = (estimate, se, index) => ({
  ...{ parameter: 'N', occasion: index + 1, estimate, se },
  ...{ lower: estimate - 2 * se, upper: estimate + 2 * se },
});
const answer = (...rows) =>
  answerOf({ estimates: rows.map((row, index) => present(...row, index)) }, { occasions: ['May', 'June'] });

it('gives a range of abundance only where it has one', () => {
  expect(answer([70, 5], [50, 5])).toContain('ranged from 50 (40 to 60) in June to 70 (60 to 80) in May.');
  expect(answer([58.1, 5], [58.2, 9])).toContain('stayed at 58 (40 to 76).');
});
