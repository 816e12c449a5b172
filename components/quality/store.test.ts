import { expect, it, vi } from 'vitest';
import { createScoring } from './store';

const FULL = { angle: 2, size: 2, focus: 2, contrast: 2 };
const FINS = ['a', 'b', 'c'].map((id) => ({ id, photo: { name: `${id}.jpg` }, scores: null }));

it('saves after the fourth criterion, with a slip taken back', () => {
  const save = vi.fn(async () => ({ value: undefined }));
  const store = createScoring(FINS, save);
  const { give, takeBack } = store.getState();
  give({ angle: 1 });
  give({ size: 0 });
  takeBack();
  for (const points of [{ size: 2 }, { focus: 1 }, { contrast: 0 }]) give(points);
  expect(save.mock.calls).toEqual([['a', { angle: 1, size: 2, focus: 1, contrast: 0 }]]);
  expect(store.getState()).toMatchObject({ index: 1, draft: {} });
});

it('returns to a photo whose scores were not saved', async () => {
  const store = createScoring(FINS, async (id) =>
    id === 'a' ? { error: 'No answer.' } : { value: undefined },
  );
  store.getState().give(FULL);
  store.getState().give(FULL);
  await vi.waitFor(() => expect(store.getState().saving).toBe(0));
  expect(store.getState()).toMatchObject({
    index: 0,
    error: 'a.jpg: No answer.',
    fins: [{ scores: null }, { scores: FULL }, { scores: null }],
  });
});
