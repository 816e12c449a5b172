// What the writers of one import share.
import { Remarks } from '@/lib/formats/table/remarks';
import { checkEncounter, type PlausibleLimits } from '@/lib/histories/plausibility';
import type { Change } from '@/lib/catalogue/change';
import { takeEncounterNumbers } from '@/lib/catalogue/encounters/encounters';
import { plausibleLimitsOf } from '@/lib/catalogue/encounters/plausibility';
import { AnimalWriter } from './animals';
import { GroupWriter } from './groups';
import { Register } from './individuals';
import { KnownEncounters } from './known-encounters';
import { PhotoIndex } from './photo-index';
import { problemIn, whereIs, type Observed, type Row } from './rows';
import type { Answers, RowProblem } from './stored';

export interface Writing {
  change: Change;
  importId: string;
  answers: Answers;
  limits: PlausibleLimits;
  /** Of the encounters that the study had before. */
  lastEarlierNumber: number;
  known: KnownEncounters;
  register: Register;
  photoIndex: PhotoIndex;
  groups: GroupWriter;
  animals: AnimalWriter;
  problems: RowProblem[];
  remarks: Remarks;
}

export async function startWriting(change: Change, importId: string, answers: Answers): Promise<Writing> {
  const individuals = await change.tx.individual.findMany({
    where: { studyId: change.actor.studyId },
    select: { id: true, code: true, mergedIntoId: true },
  });
  const [limits, remarks] = [await plausibleLimitsOf(change), new Remarks()];
  return {
    ...{ change, importId, answers, limits, remarks, problems: [] },
    lastEarlierNumber: (await takeEncounterNumbers(change, 0)) - 1,
    known: new KnownEncounters(),
    register: new Register(individuals, answers.similarIds),
    photoIndex: await PhotoIndex.of(change),
    groups: new GroupWriter(remarks, limits),
    animals: new AnimalWriter(),
  };
}

/** An impossible value makes its row a problem, and an implausible one a warning. */
export function accepts(
  { problems, remarks }: Writing,
  row: Row,
  flaws: ReturnType<typeof checkEncounter>,
): boolean {
  const impossible = flaws.filter(({ level }) => level === 'impossible');
  problems.push(...impossible.map(({ message }) => problemIn(row, message)));
  if (impossible.length > 0) return false;
  for (const { sort, message } of flaws) remarks.add(sort, `${whereIs(row)}: ${message}`);
  return true;
}

export const passes = (writing: Writing, row: Row, observed: Observed): boolean =>
  accepts(writing, row, checkEncounter(observed, writing.limits));
