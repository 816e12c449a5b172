import { expect, it, vi } from 'vitest';
import { startDrawing } from '@/lib/marks/cartoon/outline';
import { createSketch } from './store';

function stampAt(store, point) {
  store.getState().moveTo(point);
  store.getState().press();
  store.getState().release();
}

it('saves one step at a time, each on the last one’s revision, and ends with what is on screen', async () => {
  const saves = [];
  const store = createSketch(startDrawing('left', null), 4, async ({ elements }, revision) => {
    saves.push([elements.length, revision]);
    return { value: revision + 1 };
  });
  for (const x of [100, 200, 300]) stampAt(store, [x, 100]);
  await vi.waitFor(() => expect(store.getState().saving).toBe(false));
  expect(saves).toEqual([
    [2, 4],
    [4, 5],
  ]);
});

it('keeps a step that could not be saved, and saves it when asked again', async () => {
  const answers = [{ error: 'No answer.' }, { value: 2 }];
  const store = createSketch(startDrawing('left', null), 1, async () => answers.shift());
  stampAt(store, [100, 100]);
  await vi.waitFor(() =>
    expect(store.getState()).toMatchObject({ saving: false, error: 'No answer.', position: 1 }),
  );
  await store.getState().save();
  expect(store.getState()).toMatchObject({ error: null, revision: 2 });
});
