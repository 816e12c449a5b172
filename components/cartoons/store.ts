import { createStore, type StoreApi } from 'zustand';
import { FRAME, type Drawing } from '@/lib/marks/cartoon/drawing';
import { elementAt, withinFrame, without } from '@/lib/marks/cartoon/edits';
import type { Point } from '@/lib/vision/geometry/curve';
import { saveInBackground, type SaveState } from '../ui/saving';
import type { Outcome } from '../ui/use-action';
import { afterGesture, type Tool } from './gestures';

export type SaveCartoon = (drawing: Drawing | null, revision: number) => Promise<Outcome<number>>;

export interface Sketch extends SaveState {
  /** Every state so far, with the one on screen at `position`. Null is "no cartoon". */
  history: (Drawing | null)[];
  position: number;
  revision: number;
  tool: Tool;
  /** Where the pointer or the arrow keys have put the tool. */
  cursor: Point;
  /** While the tool is pressed. */
  path: Point[] | null;
  selected: number;
  commit: (drawing: Drawing | null) => void;
  travel: (steps: number) => void;
  save: () => Promise<void>;
  moveTo: (point: Point) => void;
  press: () => void;
  release: () => void;
  removeSelected: () => void;
}

/** Each step shows at once and is saved in the background, so that drawing never waits for the server. */
export function createSketch(
  given: Drawing | null,
  revision: number,
  saveCartoon: SaveCartoon,
): StoreApi<Sketch> {
  return createStore<Sketch>()((set, get) => {
    const shown = (): Drawing | null => get().history[get().position];

    function show(state: Partial<Sketch>): void {
      set({ selected: -1, ...state });
      void get().save();
    }

    return {
      history: [given],
      position: 0,
      revision,
      saving: false,
      error: null,
      tool: 'notch',
      cursor: [FRAME.width / 2, FRAME.height / 2],
      path: null,
      selected: -1,
      commit: (drawing) =>
        show({
          history: [...get().history.slice(0, get().position + 1), drawing],
          position: get().position + 1,
        }),
      travel: (steps) => show({ position: get().position + steps }),
      save: saveInBackground({
        saved: given,
        shown,
        async send(drawing) {
          const outcome = await saveCartoon(drawing, get().revision);
          if ('value' in outcome) set({ revision: outcome.value });
          return outcome;
        },
        report: set,
      }),
      moveTo(point) {
        const cursor = withinFrame(point);
        set(({ path }) => ({ cursor, path: path && [...path, cursor] }));
      },
      press: () => set(({ cursor }) => ({ path: [cursor] })),
      release() {
        const [{ path, tool, commit }, before] = [get(), shown()];
        set({ path: null });
        if (!path || !before) return;
        const after = afterGesture(before, tool, path);
        const isChanged =
          after.elements.length !== before.elements.length ||
          after.elements.some((element, index) => element !== before.elements[index]);
        if (isChanged) commit(after);
        if (tool === 'select') set({ selected: elementAt(before, path[0]) });
      },
      removeSelected() {
        const [{ selected, commit }, drawing] = [get(), shown()];
        if (drawing && selected >= 0) commit(without(drawing, selected));
      },
    };
  });
}
