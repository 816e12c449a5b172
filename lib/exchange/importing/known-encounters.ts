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

const PAGE = 2000;

/** Nearly every key has one encounter, and a list for each would double the memory. */
class Index {
  private readonly filed = new Map<string, KnownEncounter | KnownEncounter[]>();

  add(key: string, encounter: KnownEncounter): void {
    const filed = this.filed.get(key);
    if (Array.isArray(filed)) filed.push(encounter);
    else if (filed !== encounter) this.filed.set(key, filed ? [filed, encounter] : encounter);
  }

  get(key: string): KnownEncounter[] {
    const filed = this.filed.get(key) ?? [];
    return Array.isArray(filed) ? filed : [filed];
  }
}

export class KnownEncounters {
  private readonly byNumber: (KnownEncounter | undefined)[] = [];
  private readonly byKey = new Map<string, KnownEncounter>();
  private readonly byEvent = new Index();
  private readonly byDay = new Index();
  private readonly byPhoto = new Index();
  private readonly byMissingPhoto = new Index();
  private readonly inReview = new Set<string>();
  private readonly texts = new Map<string | null, string | null>();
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
      for (const { keys, photos, missing, ...stored } of page) {
        const encounter = this.compact(stored);
        this.byNumber[encounter.number] = encounter;
        for (const key of keys) this.addKey(key, encounter);
        if (encounter.isBinned) continue;
        this.byDay.add(`${encounter.individualId} ${encounter.date}`, encounter);
        for (const sha256 of photos) this.byPhoto.add(sha256, encounter);
        for (const name of missing) this.byMissingPhoto.add(`${encounter.date} ${stemOf(name)}`, encounter);
      }
      this.lastNumber = last;
    }
  }

  /** Most of its texts are another encounter's too, and then share their memory. */
  private compact(stored: KnownEncounter): KnownEncounter {
    const shared = <Text extends string | null>(text: Text): Text => {
      if (!this.texts.has(text)) this.texts.set(text, text);
      return this.texts.get(text) as Text;
    };
    const { individualId, date, time, site } = stored;
    return {
      ...stored,
      individualId: shared(individualId),
      date: shared(date),
      time: shared(time),
      site: shared(site),
    };
  }

  addKey(key: string, encounter: KnownEncounter): void {
    this.byKey.set(key, encounter);
    this.byEvent.add(eventIn(key), encounter);
  }

  numbered = (number: number): KnownEncounter | undefined => this.byNumber[number];

  withKey = (key: string): KnownEncounter | undefined => this.byKey.get(key);

  /** Made from this row when it had other details. */
  versionsOf = (key: string): KnownEncounter[] => this.byEvent.get(eventIn(key));

  onDay = (individualId: string | null, date: string): KnownEncounter[] =>
    this.byDay.get(`${individualId} ${date}`);

  withPhotos = (photos: { sha256: string }[]): KnownEncounter[] =>
    photos.flatMap(({ sha256 }) => this.byPhoto.get(sha256));

  missing = (names: string[], date: string): KnownEncounter[] =>
    names.flatMap((name) => this.byMissingPhoto.get(`${date} ${stemOf(name)}`));

  /** People are deciding who it is, or have decided, so no sheet may. */
  isInReview = ({ id }: { id: string }): boolean => this.inReview.has(id);
}
