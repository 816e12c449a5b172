import { createStore, type StoreApi } from 'zustand';
import type { Sheet } from '@/lib/catalogue/trials/stored';
import { saveInBackground, type SaveState } from '../ui/saving';
import { outcomeOf, type Outcome } from '../ui/use-action';

export type SaveSheet = (sheet: Sheet, finish: boolean, seen: Sheet) => Promise<Outcome>;

interface Answers extends SaveState {
  /** Every state so far, with the one on screen last. */
  history: Sheet[];
  change: (changed: (rows: Sheet['rows']) => Sheet['rows']) => void;
  stepBack: () => void;
  save: () => Promise<void>;
  finish: () => Promise<Outcome>;
}

/** Each answer shows at once and is saved in the background. */
export function createAnswers(given: Sheet, send: SaveSheet): StoreApi<Answers> {
  return createStore<Answers>()((set, get) => {
    const shown = (): Sheet => get().history[get().history.length - 1];
    const save = saveInBackground({
      saved: given,
      shown,
      send: (sheet, seen) => outcomeOf(() => send(sheet, false, seen)),
      report: set,
    });
    function show(history: Sheet[]): void {
      set({ history });
      void save();
    }
    return {
      history: [given],
      saving: false,
      error: null,
      change: (changed) => show([...get().history, { ...shown(), rows: changed(shown().rows) }]),
      stepBack: () => show(get().history.slice(0, -1)),
      save,
      async finish() {
        await save();
        return get().error
          ? { error: 'Not handed in, since your last answers are not saved.' }
          : send(shown(), true, shown());
      },
    };
  });
}
