import { groupBy } from '@/lib/collections';
import { inOneSnapshot, readCatalogue } from './data/catalogue';

export interface SurveyDay {
  date: string;
  encounters: number;
}

/** Every day on which anyone looked, in order, whatever the rules. An encounter without a day is there under its month or year. */
export async function surveyDaysOf(studyId: string): Promise<SurveyDay[]> {
  const { sightings, trips } = await inOneSnapshot((tx) => readCatalogue(tx, studyId, false));
  const met = groupBy(sightings, ({ date }) => date);
  const dates = [...new Set([...met.keys(), ...trips.map(({ date }) => date)])].sort();
  return dates.map((date) => ({ date, encounters: met.get(date)?.length ?? 0 }));
}
