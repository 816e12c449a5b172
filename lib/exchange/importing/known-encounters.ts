// The study's encounters, by everything that a row can be recognised by.
import { stemOf } from '@/lib/formats/photo/pairs';
import type { Change } from '@/lib/catalogue/change';
import { eventIn } from './rows';

export interface KnownEncounter {
  id: string;
  number: number;
  individualId: string | null;
  date: string;
  time: string | null;
  site: string | null;
  latitude: number | null;
  longitude: number | null;
  isImported: boolean;
  isTimedByCamera: boolean;
  isPlacedByCamera: boolean;
  isOnSurvey: boolean;
  isBinned: boolean;
}

const PAGE = 10_000;

function file(index: Map<string, KnownEncounter[]>, key: string, encounter: KnownEncounter): void {
  const filed = index.get(key);
  if (!filed) index.set(key, [encounter]);
  else if (filed.at(-1) !== encounter) filed.push(encounter);
}

export class KnownEncounters {
  private readonly byNumber: (KnownEncounter | undefined)[] = [];
  private readonly byKey = new Map<string, KnownEncounter>();
  private readonly byEvent = new Map<string, KnownEncounter[]>();
  private readonly byDay = new Map<string, KnownEncounter[]>();
  private readonly byPhoto = new Map<string, KnownEncounter[]>();
  private readonly byMissingPhoto = new Map<string, KnownEncounter[]>();
  private readonly inReview = new Set<string>();
  private lastNumber = 0;

  get isEmpty(): boolean {
    return this.lastNumber === 0;
  }

  /** Takes in those that it lacks, up to this number. */
  async load({ tx, actor: { studyId } }: Change, lastNumber: number): Promise<void> {
    if (this.isEmpty) {
      const involved = await tx.$queryRaw<{ id: string }[]>`
        SELECT unnest(ARRAY["encounterId", "targetEncounterId"] || "companionIds") AS id
          FROM "Proposal" WHERE "studyId" = ${studyId} AND status IN ('pending', 'confirmed')`;
      for (const { id } of involved) this.inReview.add(id);
    }
    while (this.lastNumber < lastNumber) {
      const [first, last] = [this.lastNumber + 1, Math.min(lastNumber, this.lastNumber + PAGE)];
      const page = await tx.$queryRaw<(KnownEncounter & Record<'keys' | 'photos' | 'missing', string[]>)[]>`
        SELECT id, number, "individualId", date, time, site, latitude, longitude,
          "importId" IS NOT NULL AS "isImported", "surveyId" IS NOT NULL AS "isOnSurvey", "binnedAt" IS NOT NULL AS "isBinned",
          'time' = ANY("fromCamera") AS "isTimedByCamera", 'latitude' = ANY("fromCamera") AS "isPlacedByCamera",
          array_remove("importKey" || ARRAY(SELECT key FROM "RepeatedRow" WHERE "encounterId" = e.id), NULL) AS keys,
          ARRAY(
            SELECT p.sha256::text FROM "Fin" f JOIN "Photo" p ON p.id = f."photoId" WHERE f."encounterId" = e.id
            UNION SELECT p.sha256::text FROM "ImportedPhoto" n JOIN "Photo" p ON p.id = n."photoId" WHERE n."encounterId" = e.id
          ) AS photos,
          ARRAY(SELECT name FROM "ImportedPhoto" WHERE "encounterId" = e.id AND "photoId" IS NULL) AS missing
        FROM "Encounter" e WHERE "studyId" = ${studyId} AND number BETWEEN ${first} AND ${last} ORDER BY number`;
      for (const { keys, photos, missing, ...encounter } of page) {
        this.byNumber[encounter.number] = encounter;
        for (const key of keys) this.addKey(key, encounter);
        if (encounter.isBinned) continue;
        file(this.byDay, `${encounter.individualId} ${encounter.date}`, encounter);
        for (const sha256 of photos) file(this.byPhoto, sha256, encounter);
        for (const name of missing) file(this.byMissingPhoto, `${encounter.date} ${stemOf(name)}`, encounter);
      }
      this.lastNumber = last;
    }
  }

  addKey(key: string, encounter: KnownEncounter): void {
    this.byKey.set(key, encounter);
    file(this.byEvent, eventIn(key), encounter);
  }

  numbered = (number: number): KnownEncounter | undefined => this.byNumber[number];

  withKey = (key: string): KnownEncounter | undefined => this.byKey.get(key);

  /** Made from this row when it had other details. */
  versionsOf = (key: string): KnownEncounter[] => this.byEvent.get(eventIn(key)) ?? [];

  onDay = (individualId: string | null, date: string): KnownEncounter[] =>
    this.byDay.get(`${individualId} ${date}`) ?? [];

  withPhotos = (photos: { sha256: string }[]): KnownEncounter[] =>
    photos.flatMap(({ sha256 }) => this.byPhoto.get(sha256) ?? []);

  missing = (names: string[], date: string): KnownEncounter[] =>
    names.flatMap((name) => this.byMissingPhoto.get(`${date} ${stemOf(name)}`) ?? []);

  /** People are deciding who it is, or have decided, so no sheet may. */
  isInReview = ({ id }: { id: string }): boolean => this.inReview.has(id);
}
