import { createStore, type StoreApi } from 'zustand';
import type { FinView } from '@/lib/catalogue/fins';
import { CRITERIA, type Criterion, type Scores } from '@/lib/catalogue/rubric';

export type SaveScores = (finId: string, scores: Scores) => Promise<{ error: string } | { value: unknown }>;

export interface Scoring {
  fins: FinView[];
  /** Past the last fin when all are done. */
  index: number;
  /** The points given so far to the fin on screen. */
  draft: Partial<Scores>;
  saving: number;
  error: string | null;
  give: (points: Partial<Scores>) => void;
  takeBack: () => void;
  moveBy: (step: number) => void;
}

export const nextCriterion = (draft: Partial<Scores>): Criterion | undefined =>
  CRITERIA.find((criterion) => draft[criterion] === undefined);

/** Moves on at once and saves behind; a fin that could not be saved comes back. */
export function createScoring(fins: FinView[], save: SaveScores): StoreApi<Scoring> {
  return createStore<Scoring>()((set, get) => {
    const note = (index: number, scores: Scores | null): void =>
      set(({ fins }) => ({ fins: fins.with(index, { ...fins[index], scores }) }));

    async function finish(index: number, scores: Scores): Promise<void> {
      const fin = get().fins[index];
      note(index, scores);
      set(({ saving }) => ({ index: index + 1, draft: {}, saving: saving + 1, error: null }));
      const outcome = await save(fin.id, scores);
      set(({ saving }) => ({ saving: saving - 1 }));
      if (!('error' in outcome)) return;
      note(index, fin.scores);
      set((now) => ({
        index: Math.min(index, now.index),
        draft: {},
        error: `${fin.photo.name}: ${outcome.error}`,
      }));
    }

    return {
      fins,
      index: 0,
      draft: {},
      saving: 0,
      error: null,
      give(points) {
        const { index, draft: before } = get();
        const draft = { ...before, ...points };
        if (nextCriterion(draft)) set({ draft });
        else if (index < fins.length) void finish(index, draft as Scores);
      },
      takeBack() {
        const { draft, moveBy } = get();
        const last = CRITERIA.findLast((criterion) => draft[criterion] !== undefined);
        if (last)
          set({
            draft: Object.fromEntries(Object.entries(draft).filter(([criterion]) => criterion !== last)),
          });
        else moveBy(-1);
      },
      moveBy: (step) =>
        set(({ index }) => ({ index: Math.max(0, Math.min(fins.length, index + step)), draft: {} })),
    };
  });
}
