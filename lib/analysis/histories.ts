import { bestQuality, MAX_QUALITY } from '@/lib/catalogue/rubric';
import { buildHistories, type Histories } from '@/lib/histories/build';
import type { HistoryRules } from '@/lib/histories/rules';
import type { Sighting } from '@/lib/histories/sighting';
import { db } from '@/lib/platform/database/client';
import { kept } from '@/lib/catalogue/kept';
import { LAST_CONFIRMATION } from '@/lib/catalogue/identity/animal';
import { groupBy } from '@/lib/collections';
import { featuresOf } from '@/lib/marks/features';

export interface StudyHistories extends Histories {
  /** Over the whole study. A photo with several scored fins counts once for each. */
  photos: { scored: number; rejected: number };
}

/** Reads one snapshot, so that a confirmation made meanwhile is either wholly in or wholly out. */
export function historiesOf(studyId: string, rules: HistoryRules): Promise<StudyHistories> {
  return db().$transaction(
    async (tx) => {
      const encounters = await tx.encounter.findMany({
        where: kept(studyId),
        include: {
          individual: { select: { code: true } },
          fins: { select: { quality: true } },
          proposals: LAST_CONFIRMATION,
        },
        orderBy: { number: 'asc' },
      });
      const surveys = await tx.survey.findMany({ where: kept(studyId), select: { date: true } });
      const ofIndividual = groupBy(encounters, ({ individualId }) => individualId);
      const sightings = encounters.map(
        ({ id, individual, individualId, date, time, fins, grade, sex, importedId, proposals }): Sighting => {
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
            features: individualId ? featuresOf(ofIndividual.get(individualId) ?? []).size : 0,
            selfConfirmed: proposals.some(({ selfConfirmed }) => selfConfirmed),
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
