// Decides for each row whether the study has it, and makes an encounter of it if not.
import { randomUUID } from 'node:crypto';
import { IMPORTED_FIELDS } from '@/lib/formats/sightings/sheet-columns';
import { Remarks } from '@/lib/formats/table/remarks';
import { checkEncounter, type PlausibleLimits } from '@/lib/histories/plausibility';
import { Prisma } from '@/lib/platform/database/generated/client';
import type { Change } from '@/lib/catalogue/change';
import { takeEncounterNumbers } from '@/lib/catalogue/encounters/encounters';
import { plausibleLimitsOf } from '@/lib/catalogue/encounters/plausibility';
import { PhotoIndex, type Home } from './photo-index';
import { completeEncounter } from './completion';
import { GroupWriter } from './groups';
import { Register } from './individuals';
import { eventIn, observedIn, problemIn, whereIs, type Observed, type Row } from './rows';
import type { Answers, RowProblem } from './stored';
import { Tally } from './tally';

type Earlier = Home & { importKey: string | null; time: string | null; isBinned: boolean };
type NewEncounter = Observed & Home & { importKey: string };

const OBSERVED_COLUMNS = Prisma.raw(`"${Object.keys(IMPORTED_FIELDS).join('", "')}"`);

const momentOf = (individualId: string | null, date: string, time: string | null): string =>
  `${individualId} ${date} ${time}`;

export class EncounterWriter {
  readonly tally = new Tally();
  readonly problems: RowProblem[] = [];
  readonly remarks = new Remarks();
  readonly groups: GroupWriter;
  knownRows = 0;
  completed = 0;
  missingPhotos = 0;
  private readonly byKey = new Map<string, Earlier>();
  private readonly byEvent = new Map<string, Earlier[]>();
  private readonly byMoment = new Map<string, Earlier>();
  private readonly newKeys = new Set<string>();
  /** Earlier encounters that a row of this import accounts for. */
  private readonly claimed = new Set<string>();
  /** Rows that resemble an earlier encounter wait until all have had their chance to claim it. */
  private readonly waiting: Row[] = [];
  private unsaved: NewEncounter[] = [];
  private nextNumber: number;

  private constructor(
    private readonly change: Change,
    private readonly importId: string,
    private readonly answers: Answers,
    readonly register: Register,
    readonly photoIndex: PhotoIndex,
    private readonly firstNumber: number,
    readonly limits: PlausibleLimits,
  ) {
    this.nextNumber = firstNumber;
    this.groups = new GroupWriter(this.remarks, limits);
  }

  static async open(change: Change, importId: string, answers: Answers): Promise<EncounterWriter> {
    const {
      tx,
      actor: { studyId },
    } = change;
    const select = { id: true, code: true, mergedIntoId: true };
    const register = new Register(
      await tx.individual.findMany({ where: { studyId }, select }),
      answers.similarIds,
    );
    const [photoIndex, firstNumber] = [await PhotoIndex.of(change), await takeEncounterNumbers(change, 0)];
    const writer = new EncounterWriter(
      change,
      importId,
      answers,
      register,
      photoIndex,
      firstNumber,
      await plausibleLimitsOf(change),
    );
    const PAGE = 10_000;
    for (let after = 0; after < firstNumber - 1; after += PAGE) {
      const page = await tx.$queryRaw<Earlier[]>`
        SELECT id, number, date, time, "individualId", "importKey", "binnedAt" IS NOT NULL AS "isBinned"
        FROM "Encounter" WHERE "studyId" = ${studyId} AND number > ${after} AND number <= ${after + PAGE}`;
      for (const one of page) writer.remember(one);
    }
    return writer;
  }

  async add(rows: Row[]): Promise<void> {
    for (const row of rows) {
      const known = this.byKey.get(row.key);
      if (row.sighting.group?.isEmpty) this.addEmptyGroup(row);
      else if (known) this.recognise(row, known);
      else if (this.newKeys.has(row.key)) this.knownRows += 1;
      else if (this.versionsOf(row).length > 0 || this.earlierHomeOf(row)) this.waiting.push(row);
      else this.create(row);
    }
    await this.save();
  }

  async finish(): Promise<void> {
    for (const row of this.waiting) {
      const version = this.versionsOf(row).find(({ id }) => !this.claimed.has(id));
      const home = this.earlierHomeOf(row);
      const { individual, date } = row.sighting;
      if (version) await this.complete(row, version);
      // One photo can show two animals, and so stand in two rows.
      else if (!home || this.claimed.has(home.id)) this.create(row);
      else if (
        home.date === date &&
        (individual === null || this.register.find(individual) === home.individualId)
      ) {
        await this.complete(row, { ...home, isBinned: false });
      } else {
        const { name } = row.photos.find((photo) => this.photoIndex.homeOf(photo) === home) ?? row.photos[0];
        const message = `${name} is in encounter ${home.number} already, with another ID or date. Correct that encounter in the app, or remove this row.`;
        this.problems.push(problemIn(row, message));
      }
    }
    await this.save();
  }

  private addEmptyGroup(row: Row): void {
    if (this.passes(row, observedIn(row))) this.groups.add(row, null);
  }

  private remember(one: Earlier): void {
    if (one.individualId || one.importKey)
      this.byMoment.set(momentOf(one.individualId, one.date, one.time), one);
    if (!one.importKey) return;
    this.byKey.set(one.importKey, one);
    const event = eventIn(one.importKey);
    if (!this.byEvent.get(event)?.push(one)) this.byEvent.set(event, [one]);
  }

  /** Made from this row when it had other details. Without an ID or a photo, other details may mean another animal. */
  private versionsOf({ key, sighting: { individual, files } }: Row): Earlier[] {
    return individual === null && files.length === 0 ? [] : (this.byEvent.get(eventIn(key)) ?? []);
  }

  /** An impossible value makes its row a problem, and an implausible one a warning. */
  private passes(row: Row, observed: Observed): boolean {
    const flaws = checkEncounter(observed, this.limits);
    const impossible = flaws.filter(({ level }) => level === 'impossible');
    this.problems.push(...impossible.map(({ message }) => problemIn(row, message)));
    if (impossible.length > 0) return false;
    for (const { sort, message } of flaws) this.remarks.add(sort, `${whereIs(row)}: ${message}`);
    return true;
  }

  private async complete(row: Row, known: Home & { isBinned: boolean }): Promise<void> {
    const observed = observedIn({ ...row, faults: [] });
    if (!known.isBinned && !this.passes(row, observed)) return;
    this.recognise(row, known);
    if (known.isBinned) return;
    const { hasFilled, differences } = await completeEncounter(this.change, known.id, observed);
    if (hasFilled) this.completed += 1;
    if (differences.length === 0) return;
    const warning = `${whereIs(row)} differs from encounter ${known.number} in ${differences.join(', ')}. The encounter keeps what it has: if the row is right, correct it in the app.`;
    this.remarks.add('differs', warning);
  }

  private earlierHomeOf({ photos }: Row): Home | undefined {
    return photos
      .flatMap((photo) => this.photoIndex.homeOf(photo) ?? [])
      .find(({ number }) => number < this.firstNumber);
  }

  /** A photo that was missing last time joins its encounter. One that a person has taken out stays out. */
  private recognise(row: Row, known: Home & { isBinned: boolean }): void {
    this.knownRows += 1;
    this.claimed.add(known.id);
    if (!known.isBinned) this.groups.add(row, known.id);
    if (!known.isBinned) this.photoIndex.remember(row.named, known);
    for (const photo of row.photos) {
      if (this.photoIndex.has(photo) || known.isBinned) this.photoIndex.note(photo);
      else this.photoIndex.place(photo, known);
    }
  }

  private create(row: Row): void {
    this.missingPhotos += row.faults.length;
    if (row.faults.length > 0 && !this.answers.withoutMissingPhotos)
      return void this.problems.push(...row.faults.map((message) => problemIn(row, message)));
    if (this.newKeys.has(row.key)) return void (this.knownRows += 1);
    const observed = observedIn(row);
    if (!this.passes(row, observed)) return;

    const { individual, date, time } = row.sighting;
    const individualId = individual === null ? null : this.register.idOf(individual, row.namedAfter);
    const home = { id: randomUUID(), number: this.nextNumber++, date, individualId };
    const where = whereIs(row);
    const twin = this.byMoment.get(momentOf(individualId, date, time));
    const isToldApartByPhotos = individual === null && row.photos.length > 0;
    if (twin && !isToldApartByPhotos && !this.claimed.has(twin.id)) {
      const shared =
        individual === null ? 'no ID either, and this date and time' : 'this animal, date and time already';
      const warning = `${where}: encounter ${twin.number} has ${shared}, but differs otherwise. Both are kept: if the row was corrected, move one to the bin.`;
      this.remarks.add(shared, warning);
    }
    for (const fault of row.faults) this.remarks.add('missing', `${where} comes without a photo. ${fault}`);
    for (const photo of row.photos) {
      const taken = this.photoIndex.homeOf(photo);
      if (taken && taken !== home)
        this.remarks.add(
          'shared',
          `${where}: ${photo.name} is another row’s photo too, and stays with that one.`,
        );
      this.photoIndex.place(photo, home);
    }
    this.newKeys.add(row.key);
    this.groups.add(row, home.id);
    this.photoIndex.remember(row.named, home);
    this.unsaved.push({ ...observed, ...home, importKey: row.key });
    this.tally.add({ ...observed, individual, photos: row.photos.length });
  }

  private async save(): Promise<void> {
    const { change, importId, unsaved } = this;
    await this.register.save(change, importId);
    if (unsaved.length > 0) {
      await takeEncounterNumbers(change, unsaved.length);
      // As one JSON document, a batch goes in several times as fast as by createMany.
      await change.tx.$executeRaw`
        INSERT INTO "Encounter" (
          id, "studyId", "importId", "importKey", number, "individualId", "identityImported",
          attributes, "formerFinIds", ${OBSERVED_COLUMNS})
        SELECT
          id, ${change.actor.studyId}, ${importId}, "importKey", number, "individualId", "individualId" IS NOT NULL,
          '{}', '{}', ${OBSERVED_COLUMNS}
        FROM json_populate_recordset(NULL::"Encounter", ${JSON.stringify(unsaved)}::text::json)`;
    }
    this.unsaved = [];
    await this.photoIndex.save(change, importId);
  }
}
