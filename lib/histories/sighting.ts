export const GRADES = ['A1', 'A2', 'B1', 'B2', 'C'] as const;
export type Grade = (typeof GRADES)[number];

/** C fins cannot be told apart, so they never enter a history. */
export const RECOGNISABLE_GRADES = ['A1', 'A2', 'B1', 'B2'] as const;
export type RecognisableGrade = (typeof RECOGNISABLE_GRADES)[number];

export type Sex = 'M' | 'F';

/** An encounter, as far as capture histories are concerned. */
export interface Sighting {
  encounterId: string;
  /** The ID of its confirmed individual. */
  individual: string | null;
  date: string;
  time: string | null;
  /** Of its best scored photo; null while none is scored. */
  quality: number | null;
  grade: Grade | null;
  sex: Sex | null;
  /** It was imported with an identity, and so counts as accepted until someone scores it. */
  imported: boolean;
  /** How many of the nine features its individual has scored, over all its encounters. */
  features: number;
  /** Its identity was confirmed by the person who proposed it. */
  selfConfirmed: boolean;
}

/** The one sex on record, "conflict" if both are, or null. */
export function sexOf(records: readonly { sex: Sex | null }[]): Sex | 'conflict' | null {
  const recorded = new Set(records.flatMap(({ sex }) => sex ?? []));
  return recorded.size > 1 ? 'conflict' : ([...recorded][0] ?? null);
}
