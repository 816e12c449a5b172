// Makes an encounter of each row that the study does not have.
import { randomUUID } from 'node:crypto';
import { IMPORTED_FIELDS } from '@/lib/formats/sightings/sheet-columns';
import { Prisma } from '@/lib/platform/database/generated/client';
import { takeEncounterNumbers } from '@/lib/catalogue/encounters/encounters';
import { spellDate } from '@/lib/wording';
import type { Recognition } from './recognising';
import { fromCameraIn, observedIn, problemIn, whereIs, type Observed, type Row } from './rows';
import { Tally } from './tally';
import { passes, type Writing } from './writing';

type NewEncounter = Observed & {
  id: string;
  number: number;
  individualId: string | null;
  importKey: string;
  fromCamera: string[];
};

const OBSERVED_COLUMNS = Prisma.raw(`"${Object.keys(IMPORTED_FIELDS).join('", "')}"`);

export class EncounterWriter {
  readonly tally = new Tally();
  missingPhotos = 0;
  private unsaved: NewEncounter[] = [];

  constructor(private readonly writing: Writing) {}

  get lastNumber(): number {
    return this.writing.lastEarlierNumber + this.tally.encounters;
  }

  add(row: Row, recognition: Recognition): void {
    const { answers, problems, remarks, register, photoIndex, groups, animals } = this.writing;
    if (this.contradictsPhoto(row, recognition)) return;
    this.missingPhotos += row.faults.length;
    if (row.faults.length > 0 && !answers.withoutMissingPhotos)
      return void problems.push(...row.faults.map((message) => problemIn(row, message)));
    const observed = observedIn(row);
    if (!passes(this.writing, row, observed)) return;

    const { individual } = row.sighting;
    const individualId = individual === null ? null : register.idOf(individual, row.namedAfter);
    const [id, number, where] = [randomUUID(), this.lastNumber + 1, whereIs(row)];
    this.warnOfTwin(row, individualId, recognition);
    for (const fault of row.faults) remarks.add('missing', `${where} comes without a photo. ${fault}`);
    for (const name of row.borrowed)
      remarks.add('borrowed', `${where}: ${name} was not sent, so the study’s photo of that name is taken.`);
    for (const photo of row.photos) photoIndex.place(photo, id);
    photoIndex.remember(row.named, id);
    groups.add(row, number);
    animals.add(row, individualId);
    this.unsaved.push({
      ...observed,
      id,
      number,
      individualId,
      importKey: row.key,
      fromCamera: fromCameraIn(row),
    });
    this.tally.add({ ...observed, individual, photos: row.photos.length });
  }

  async save(): Promise<void> {
    const { change, importId, register, photoIndex } = this.writing;
    const unsaved = this.unsaved.splice(0);
    await register.save(change, importId);
    if (unsaved.length > 0) {
      await takeEncounterNumbers(change, unsaved.length);
      // As one JSON document, a batch goes in several times as fast as by createMany.
      await change.tx.$executeRaw`
        INSERT INTO "Encounter" (
          id, "studyId", "importId", "importKey", number, "individualId", "identityImported", "fromCamera",
          attributes, "formerFinIds", ${OBSERVED_COLUMNS})
        SELECT
          id, ${change.actor.studyId}, ${importId}, "importKey", number, "individualId", "individualId" IS NOT NULL,
          "fromCamera", '{}', '{}', ${OBSERVED_COLUMNS}
        FROM json_populate_recordset(NULL::"Encounter", ${JSON.stringify(unsaved)}::text::json)`;
    }
    await photoIndex.save(change, importId);
  }

  /** A photo of an earlier encounter, under another ID or date, is a corrected row unless it can show two animals. */
  private contradictsPhoto(row: Row, recognition: Recognition): boolean {
    const { known, photoIndex, lastEarlierNumber, problems } = this.writing;
    const { date, finHints = {} } = row.sighting;
    for (const { name, photo } of row.named) {
      const homes = known
        .withPhotos(photo ? [photo] : [])
        .filter(({ number }) => number <= lastEarlierNumber);
      if (!photo || homes.length === 0 || homes.some(recognition.isClaimed)) continue;
      if (homes[0].date === date && (name in finHints || photoIndex.showsSeveralFins(photo))) continue;
      const message = `${photo.name} is in encounter ${homes[0].number} already, with another ID or date. Correct that encounter in the app, or remove this row. If the photo shows two animals, import both rows together.`;
      problems.push(problemIn(row, message));
      return true;
    }
    return false;
  }

  private warnOfTwin(row: Row, individualId: string | null, recognition: Recognition): void {
    const { known, remarks } = this.writing;
    const { date, time } = row.sighting;
    if (individualId === null && row.photos.length > 0) return;
    const [vaguer] = individualId
      ? [4, 7].flatMap((length) =>
          length < date.length ? known.onDay(individualId, date.slice(0, length)) : [],
        )
      : [];
    if (vaguer && !recognition.isClaimed(vaguer))
      remarks.add(
        'vaguer',
        `${whereIs(row)}: encounter ${vaguer.number} has this animal in ${spellDate(vaguer.date)}, without a day. Both are kept: if the row completes that date, move the encounter to the bin.`,
      );
    const twin = known
      .onDay(individualId, date)
      .find(
        (one) =>
          (one.isImported || individualId) &&
          (one.time === time || !one.time || !time) &&
          !recognition.isClaimed(one),
      );
    if (!twin) return;
    const shared =
      individualId === null ? 'no ID either, and this date and time' : 'this animal, date and time already';
    const warning = `${whereIs(row)}: encounter ${twin.number} has ${shared}, but differs otherwise. Both are kept: if the row was corrected, move one to the bin.`;
    remarks.add(shared, warning);
  }
}
