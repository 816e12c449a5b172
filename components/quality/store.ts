import { createStore, type StoreApi } from 'zustand';
import type { FinView } from '@/lib/catalogue/fins/fins';
import { CRITERIA, qualityOf, type Criterion, type Rubric, type Scores } from '@/lib/catalogue/photos/rubric';
import { MAX_QUALITY } from '@/lib/histories/sighting';
import { whileSaving } from '../ui/saving';
import type { Outcome } from '../ui/use-action';

/** `seen` are the scores that the fin had here. The answer holds those that stand. */
export type SaveScores = (finId: string, scores: Scores, seen: Scores | null) => Promise<Outcome<Scores>>;

export const PERFECT: Scores = { angle: 2, size: 2, focus: 2, contrast: 2 };

export interface Scoring {
  fins: FinView[];
  /** Past the last fin when all are done. */
  index: number;
  /** The points given so far to the fin on screen. */
  draft: Partial<Scores>;
  saving: number;
  error: string | null;
  /** Names the last photo that turned out to have been scored elsewhere. */
  overtaken: string | null;
  type: (digit: number) => void;
  give: (points: Partial<Scores>) => void;
  takeBack: () => void;
  moveBy: (step: number) => void;
}

export const nextCriterion = (draft: Partial<Scores>): Criterion | undefined =>
  CRITERIA.find((criterion) => draft[criterion] === undefined);

function faultIn(draft: Partial<Scores>, rubric: Rubric): string | null {
  for (const criterion of CRITERIA) {
    const [given, allowed] = [draft[criterion], rubric[criterion].map(({ points }) => points).sort()];
    if (given !== undefined && !allowed.includes(given))
      return `The ${criterion} is ${allowed.slice(0, -1).join(', ')} or ${allowed.at(-1)}, not ${given}.`;
  }
  return null;
}

/** Moves on at once and saves in the background; a fin that could not be saved comes back. */
export function createScoring(fins: FinView[], rubric: Rubric, save: SaveScores): StoreApi<Scoring> {
  return createStore<Scoring>()((set, get) => {
    const note = (index: number, scores: Scores | null): void =>
      set(({ fins }) => ({ fins: fins.with(index, { ...fins[index], scores }) }));

    async function finish(index: number, scores: Scores): Promise<void> {
      const fin = get().fins[index];
      note(index, scores);
      set(({ saving }) => ({ index: index + 1, draft: {}, saving: saving + 1, error: null }));
      const outcome = await whileSaving(save(fin.id, scores, fin.scores));
      set(({ saving }) => ({ saving: saving - 1 }));
      if ('value' in outcome) {
        const { value: standing } = outcome;
        if (CRITERIA.every((criterion) => standing[criterion] === scores[criterion])) return;
        note(index, standing);
        return set({
          overtaken: `${fin.photo.name} has been scored elsewhere meanwhile, and keeps its ${qualityOf(standing)} of ${MAX_QUALITY}. Go back to it to change that, or reload the page to leave out what is scored.`,
        });
      }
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
      overtaken: null,
      type(digit) {
        const { draft, give } = get();
        const criterion = nextCriterion(draft) ?? CRITERIA[0];
        give(digit === MAX_QUALITY && Object.keys(draft).length === 0 ? PERFECT : { [criterion]: digit });
      },
      // A wrong digit still takes its place among the four, so the digits after it never slip to another criterion.
      give(points) {
        const { index, draft: before } = get();
        if (index >= fins.length) return;
        const draft = { ...before, ...points };
        const fault = faultIn(draft, rubric);
        if (nextCriterion(draft)) set({ draft, error: fault });
        else if (fault)
          set({ draft: {}, error: `${fault} This photo is not scored: type its four digits again.` });
        else void finish(index, draft as Scores);
      },
      takeBack() {
        const { draft, moveBy } = get();
        const last = CRITERIA.findLast((criterion) => draft[criterion] !== undefined);
        if (!last) return moveBy(-1);
        const rest = Object.fromEntries(Object.entries(draft).filter(([criterion]) => criterion !== last));
        set({ draft: rest, error: faultIn(rest, rubric) });
      },
      moveBy: (step) =>
        set(({ index }) => ({
          index: Math.max(0, Math.min(fins.length, index + step)),
          draft: {},
          error: null,
        })),
    };
  });
}
