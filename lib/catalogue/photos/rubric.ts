export const CRITERIA = ['angle', 'size', 'focus', 'contrast'] as const;
export type Criterion = (typeof CRITERIA)[number];
export type Scores = Record<Criterion, number>;

export type Rubric = Record<Criterion, { points: number; meaning: string }[]>;

/** About the photo alone. Scoring well-marked fins higher would catch them more often and lower the estimate. */
export function qualityRubric([lowerShare, upperShare]: readonly [number, number]): Rubric {
  return {
    angle: [
      { points: 2, meaning: 'Nearly side-on' },
      { points: 1, meaning: 'Oblique, but over about 45°' },
      { points: 0, meaning: 'Seen more from the end' },
    ],
    size: [
      { points: 2, meaning: `At least ${upperShare}% of the fin shows` },
      { points: 1, meaning: `${lowerShare} to ${upperShare}% shows` },
      { points: 0, meaning: `Under ${lowerShare}% shows` },
    ],
    focus: [
      { points: 2, meaning: 'Sharp, not pixelated' },
      { points: 1, meaning: 'A little soft, still identifiable' },
      { points: 0, meaning: 'Small notches are lost' },
    ],
    contrast: [
      { points: 2, meaning: 'Fin distinct from the background' },
      { points: 0, meaning: 'Parts merge with it' },
    ],
  };
}

export function qualityOf(scores: Scores): number {
  return CRITERIA.reduce((sum, criterion) => sum + scores[criterion], 0);
}

/** An encounter is as good as its best scored photo. */
export function bestQuality(fins: readonly { quality: number | null }[]): number | null {
  const scores = fins.flatMap(({ quality }) => quality ?? []);
  return scores.length > 0 ? Math.max(...scores) : null;
}

export const GRADE_MEANINGS = {
  A1: 'Marks or injuries over at least 5% of the fin; sure to be recognised across years',
  A2: 'Marks as large, a little less distinctive',
  B1: 'Finer marks that last',
  B2: 'Only passing marks: copepods, barnacles, small cuts',
  C: 'Nothing distinct; counted, but not matched',
} as const;
