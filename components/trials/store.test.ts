import { expect, it } from 'vitest';
import { createAnswers } from './store';

const SHEET = { version: 1, rows: [{ animal: 0, quality: null, grade: null }] };
const rate = (store, quality) => store.getState().change(([row]) => [{ ...row, quality }]);

it('sends each sheet with the last that was taken, and hands in only after them', async () => {
  const sent = [];
  const store = createAnswers(SHEET, async (sheet, finish, seen) => {
    sent.push([seen.rows[0].quality, sheet.rows[0].quality, finish]);
    return { value: undefined };
  });
  for (const quality of [1, 2, 3]) rate(store, quality);
  await store.getState().finish();
  expect(sent).toEqual([
    [null, 1, false],
    [1, 3, false],
    [3, 3, true],
  ]);
});

it('does not hand in answers that were refused', async () => {
  const store = createAnswers(SHEET, async (_, finish) => (finish ? { value: undefined } : { error: 'No.' }));
  rate(store, 1);
  expect(await store.getState().finish()).toEqual({ error: expect.stringContaining('Not handed in') });
  expect(store.getState()).toMatchObject({ error: 'No.', saving: false });
});
