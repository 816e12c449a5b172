import { createStore, type StoreApi } from 'zustand';
import type { Box } from '@/lib/vision/geometry/curve';
import type { FinTrace, PhotoPoint } from '@/lib/vision/types';
import { whileSaving } from '../ui/saving';
import { outcomeOf, type Outcome } from '../ui/use-action';
import type { Edit, Tool } from './gestures';
import { chordOf, flip, outlineOf, replace, traceOf, type Outline } from './outline';

export interface TraceServer {
  /** Takes the revision of the trace that was corrected, and answers with the new one. */
  save: (trace: FinTrace | null, revision: string) => Promise<Outcome<string>>;
  snap: (points: PhotoPoint[], reach: number) => Promise<Outcome<PhotoPoint[]>>;
  traceWithin: (region: Box) => Promise<Outcome<FinTrace>>;
  addFin: (region: Box) => Promise<Outcome>;
}

export interface Editor {
  /** Every saved state, with the one on screen at `position`. Null is "no fin". */
  history: (Outline | null)[];
  position: number;
  revision: string;
  tool: Tool;
  snapping: boolean;
  busy: boolean;
  error: string | null;
  apply: (edit: Edit) => Promise<void>;
  flip: () => Promise<void>;
  clear: () => Promise<void>;
  travel: (steps: number) => Promise<void>;
}

/** What is on screen is always what is saved: an edit shows once the server has taken it. */
export function createEditor(
  trace: FinTrace | null,
  revision: string,
  server: TraceServer,
): StoreApi<Editor> {
  return createStore<Editor>()((set, get) => {
    async function ask<Value>(
      request: () => Promise<Outcome<Value>>,
      then?: (value: Value) => Promise<void> | void,
    ): Promise<void> {
      set({ busy: true, error: null });
      const outcome = await whileSaving(outcomeOf(request));
      if ('error' in outcome) set({ error: outcome.error });
      else await then?.(outcome.value);
      set({ busy: false });
    }

    function show(history: Editor['history'], position: number): Promise<void> {
      const outline = history[position];
      return ask(
        () => server.save(outline && traceOf(outline), get().revision),
        (saved) =>
          set({
            history,
            position,
            revision: saved,
            tool: outline && get().tool === 'region' ? 'drag' : get().tool,
          }),
      );
    }

    function commit(outline: Outline | null): Promise<void> {
      const { history, position } = get();
      return show([...history.slice(0, position + 1), outline], position + 1);
    }

    function apply(edit: Edit): Promise<void> {
      if (edit.kind === 'outline') return commit(edit.outline);
      if (edit.kind === 'stretch') {
        const { outline, stretch } = edit;
        const finish = (points: PhotoPoint[]): Promise<void> =>
          commit(replace(outline, { ...stretch, points }));
        return get().snapping
          ? ask(() => server.snap(stretch.points, chordOf(outline)), finish)
          : finish(stretch.points);
      }
      if (edit.kind === 'add') return ask(() => server.addFin(edit.box));
      return ask(
        () => server.traceWithin(edit.box),
        (found) => commit(outlineOf(found)),
      );
    }

    return {
      history: [trace && outlineOf(trace)],
      position: 0,
      revision,
      tool: trace ? 'drag' : 'region',
      snapping: true,
      busy: false,
      error: null,
      apply,
      async flip() {
        const before = get().history[get().position];
        if (!before) return;
        // A leading edge is traced too coarsely to be matched as a trailing one.
        const outline = flip(before);
        const points = traceOf(outline).trailingEdge;
        await apply({
          kind: 'stretch',
          outline,
          stretch: { from: outline.tip, to: outline.nodes.length - 1, points },
        });
      },
      clear: () => commit(null),
      travel: (steps) => show(get().history, get().position + steps),
    };
  });
}
