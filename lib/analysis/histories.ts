import { bestQuality, MAX_QUALITY } from '@/lib/catalogue/rubric';
import { buildHistories, type Histories } from '@/lib/histories/build';
import type { HistoryRules } from '@/lib/histories/rules';
import type { Sighting } from '@/lib/histories/sighting';
import { db } from '@/lib/platform/database/client';

export interface StudyHistories extends Histories {
  /** Over the whole study. A photo with several scored fins counts once for each. */
  photos: { scored: number; rejected: number };
}

/** Reads one snapshot, so that a confirmation made meanwhile is either wholly in or wholly out. */
export function historiesOf(studyId: string, rules: HistoryRules): Promise<StudyHistories> {
  return db().$transaction(
    async (tx) => {
      const encounters = await tx.encounter.findMany({
        where: { studyId },
        include: { individual: { select: { code: true } }, fins: { select: { quality: true } } },
        orderBy: { number: 'asc' },
      });
      const surveys = await tx.survey.findMany({ where: { studyId }, select: { date: true } });
      const sightings = encounters.map(
        ({ id, individual, date, time, fins, grade, sex, importedId }): Sighting => {
          const quality = bestQuality(fins);
          return {
            encounterId: id,
            individual: individual?.code ?? null,
            date,
            time,
            quality,
            grade,
            sex,
            imported: importedId,
          };
        },
      );
      const scoredUnder = (limit: number): Promise<number> =>
        tx.fin.count({ where: { photo: { studyId }, quality: { lt: limit } } });
      const photos = {
        scored: await scoredUnder(MAX_QUALITY + 1),
        rejected: await scoredUnder(rules.minQuality),
      };
      return {
        ...buildHistories(
          sightings,
          surveys.map(({ date }) => date),
          rules,
        ),
        photos,
      };
    },
    { isolationLevel: 'RepeatableRead' },
  );
}
