import { expect, it } from 'vitest';
import { placer } from './placing';

it('puts an encounter on no trip unless its day is known', () => {
  const place = placer({ project: (at) => at }, 'UTC', 1000);
  const trip = { lines: [], at: () => [0, 0] };
  const met = (date) => ({ date, time: '10:00:00', position: null });
  expect(place(met('2019-07-01'), [trip])).toMatchObject({ trip, byTime: true });
  expect(place(met('2019-07'), [trip])).toMatchObject({ reason: 'no day' });
});
