import { isDeepStrictEqual } from 'node:util';
import { describeSource } from '../design/description';
import { ANSWERING_KINDS } from '../kinds';
import { listAnalyses } from '../list';

export interface Reportable {
  id: string;
  title: string;
  createdAt: Date;
  models: string | null;
  data: string;
  /** It was run again later with the same title, models and rules, and that run is most likely the one meant. */
  isReplaced: boolean;
}

/** The finished analyses, oldest first, which is the order of a report's chapters. */
export async function reportableOf(studyId: string): Promise<Reportable[]> {
  const finished = (await listAnalyses(studyId, ANSWERING_KINDS, { finished: true })).toReversed();
  return finished.map(({ id, title, createdAt, models, asked, ...source }, place) => ({
    ...{ id, title, createdAt, models },
    data: describeSource(source),
    isReplaced: finished
      .slice(place + 1)
      .some((later) => later.title === title && isDeepStrictEqual(later.asked, asked)),
  }));
}
