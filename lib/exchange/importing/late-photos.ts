// A row and its photo may come in different imports, in either order. They find each other by the photo's name.
import { groupBy, idsOf } from '@/lib/collections';
import type { Remarks } from '@/lib/formats/table/remarks';
import { daysApart } from '@/lib/histories/dates';
import { Prisma } from '@/lib/platform/database/generated/client';
import { stemOf } from '@/lib/formats/photo/pairs';
import type { Change } from '@/lib/catalogue/change';
import { kept, KEPT_PHOTO } from '@/lib/catalogue/kept';
import type { ReceivedPhoto } from '@/lib/catalogue/photos/photos';
import { applyStatements } from './repeated-rows';
import type { Writing } from './writing';

const FACTS = Prisma.sql`sha256, name, format, bytes, width, height, "takenAt", latitude, longitude, camera, artist`;

/** Cameras count round, and every camera counts alike: DSC_0412, IMG_0412, _MG_0412, 7D2A0412, P1010412, 0412. */
const CAMERA_NUMBER = /^(\w{0,5}[-_ ]?)?\d{1,5}$/;

const isOfDay = ({ takenAt }: ReceivedPhoto, date: string): boolean =>
  takenAt !== null && date !== '' && daysApart(takenAt.slice(0, 10), date) <= 1;

/** Photos by their names, of which one counts only if it cannot be mistaken for another. */
export class PhotosByName {
  private readonly byStem: Map<string, ReceivedPhoto[]>;

  /** Unless they are `expected`, a camera's number on another day is taken for another photo. */
  constructor(
    photos: ReceivedPhoto[],
    private readonly expected = false,
  ) {
    this.byStem = groupBy(photos, ({ name }) => stemOf(name));
  }

  /** The study's photos that may be meant by these names. */
  static async inStudy({ tx, actor: { studyId } }: Change, names: string[]): Promise<PhotosByName> {
    const stems = new Set(names.map(stemOf));
    if (stems.size === 0) return new PhotosByName([]);
    const all = await tx.photo.findMany({
      where: { studyId, ...KEPT_PHOTO },
      select: { id: true, name: true },
    });
    const ids = idsOf(all.filter(({ name }) => stems.has(stemOf(name))));
    return new PhotosByName(
      await tx.$queryRaw<ReceivedPhoto[]>`SELECT ${FACTS} FROM "Photo" WHERE id = ANY(${ids})`,
    );
  }

  named = (written: string): ReceivedPhoto[] => this.byStem.get(stemOf(written)) ?? [];

  find(written: string, date: string): ReceivedPhoto | undefined {
    const namesakes = this.named(written);
    const ofDay = namesakes.filter((photo) => isOfDay(photo, date));
    if (ofDay.length > 0) return ofDay.length === 1 ? ofDay[0] : undefined;
    if (namesakes.length !== 1) return undefined;
    const mayBeAnother = namesakes[0].takenAt !== null && CAMERA_NUMBER.test(stemOf(written));
    return this.expected || !mayBeAnother ? namesakes[0] : undefined;
  }
}

interface Missing {
  id: string;
  name: string;
  encounter: { id: string; number: number; date: string };
}

async function missingBefore({ tx, actor }: Change, importId: string): Promise<Missing[]> {
  const missing = await tx.importedPhoto.findMany({
    where: { photoId: null, importId: { not: importId }, encounter: kept(actor.studyId) },
    select: { id: true, name: true, encounter: { select: { id: true, number: true, date: true } } },
    orderBy: { id: 'asc' },
  });
  return missing.flatMap(({ encounter, ...one }) => (encounter ? { ...one, encounter } : []));
}

/** Those that this import's own rows have brought for the same encounters. */
async function broughtByRows(
  { tx }: Change,
  importId: string,
  missing: Missing[],
): Promise<Map<Missing, ReceivedPhoto>> {
  const brought = await tx.$queryRaw<(ReceivedPhoto & { encounterId: string })[]>`
    SELECT ${FACTS}, "encounterId" FROM "Photo" p JOIN (
      SELECT "photoId", "encounterId" FROM "ImportedPhoto"
      WHERE "importId" = ${importId} AND "encounterId" = ANY(${missing.map(({ encounter }) => encounter.id)})
    ) named ON named."photoId" = p.id`;
  const found = new Map(brought.map((photo) => [`${photo.encounterId} ${stemOf(photo.name)}`, photo]));
  return new Map(
    missing.flatMap((one) => {
      const photo = found.get(`${one.encounter.id} ${stemOf(one.name)}`);
      return photo ? [[one, photo]] : [];
    }),
  );
}

/** Those among photos that came without a row. Where a name is not enough, a person is told. */
function broughtAlone(
  missing: Missing[],
  photos: ReceivedPhoto[],
  remarks: Remarks,
): Map<Missing, ReceivedPhoto> {
  const byStem = groupBy(missing, ({ name }) => stemOf(name));
  // Someone who sends nothing but missing photos means those.
  const sent = new PhotosByName(
    photos,
    photos.every(({ name }) => byStem.has(stemOf(name))),
  );
  const found = new Map<Missing, ReceivedPhoto>();
  for (const one of missing) {
    const { number, date } = one.encounter;
    const otherDays = (byStem.get(stemOf(one.name)) ?? [])
      .map(({ encounter }) => encounter.date)
      .filter((day) => day !== date);
    const photo = sent.find(one.name, date);
    if (photo && (isOfDay(photo, date) || otherDays.length === 0)) {
      found.set(one, photo);
      if (!photo.takenAt || isOfDay(photo, date)) continue;
      const warning = `${photo.name} joins encounter ${number} of ${date}, which missed it, though its camera says ${photo.takenAt.slice(0, 10)}.`;
      remarks.add('late, of another day', warning);
    } else if (sent.named(one.name).some((namesake) => !otherDays.some((day) => isOfDay(namesake, day)))) {
      const warning = `Encounter ${number} misses a photo called ${one.name}, but the one of that name may be another. If it is the right one, add it on the encounter’s page.`;
      remarks.add('late, in doubt', warning);
    }
  }
  return found;
}

/** Gives earlier imports' encounters the photos that they miss. Returns how many photos found their encounter. */
export async function joinLatePhotos(
  { change, importId, photoIndex, remarks }: Writing,
  withoutRow: ReceivedPhoto[],
): Promise<number> {
  const { tx, actor } = change;
  const missing = await missingBefore(change, importId);
  if (missing.length === 0) return 0;
  const byRows = await broughtByRows(change, importId, missing);
  const free = withoutRow.filter((photo) => !photoIndex.isInEncounter(photo));
  const alone = broughtAlone(
    missing.filter((one) => !byRows.has(one)),
    free,
    remarks,
  );
  const found = [...byRows, ...alone];
  for (const [{ encounter }, photo] of found) photoIndex.place(photo, encounter.id);
  await photoIndex.save(change, importId);
  const links = Object.fromEntries(found.map(([{ id }, { sha256 }]) => [id, sha256]));
  await tx.$executeRaw`
    UPDATE "ImportedPhoto" named SET "photoId" = p.id FROM json_each_text(${JSON.stringify(links)}::text::json) link, "Photo" p
    WHERE named.id = link.key AND p."studyId" = ${actor.studyId} AND p.sha256 = link.value`;
  const positions = [...alone].flatMap(([{ encounter }, { latitude, longitude }]) => {
    const statement = { values: { latitude, longitude }, fromCamera: ['latitude', 'longitude'] };
    return latitude === null ? [] : { id: encounter.id, statement };
  });
  await applyStatements(change, importId, 'encounter', positions);
  return new Set(found.map(([, { sha256 }]) => sha256)).size;
}
