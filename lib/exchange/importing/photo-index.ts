import { randomUUID } from 'node:crypto';
import { clockReading } from '@/lib/histories/camera-clock';
import { enqueue } from '@/lib/platform/jobs/queue';
import { tracingJob } from '@/lib/catalogue/fins/tracing';
import type { Change } from '@/lib/catalogue/change';
import type { ReceivedPhoto } from '@/lib/catalogue/photos/photos';
import type { Row } from './rows';

/** The encounter that a photo's main fin is in. */
export interface Home {
  id: string;
  number: number;
  date: string;
  individualId: string | null;
}

const BATCH = 1000;

/** The study's photos and where they are, with those that an import adds. */
export class PhotoIndex {
  added = 0;
  /** By checksum: offered by the import, but in the study before it. */
  readonly known = new Set<string>();
  private readonly before = new Set<string>();
  private readonly homes = new Map<string, Home | null>();
  private unsaved: { photo: ReceivedPhoto; encounterId: string | null }[] = [];
  private named: (Row['named'][number] & { encounterId: string | null })[] = [];
  private moved: { sha256: string; encounterId: string }[] = [];

  static async of({ tx, actor: { studyId } }: Change): Promise<PhotoIndex> {
    const photoIndex = new PhotoIndex();
    const rows = await tx.$queryRaw<({ sha256: string } & (Home | { id: null }))[]>`
      SELECT p.sha256, e.id, e.number, e.date, e."individualId"
      FROM "Photo" p
      LEFT JOIN "Fin" f ON f."photoId" = p.id AND f.number = 1
      LEFT JOIN "Encounter" e ON e.id = f."encounterId"
      WHERE p."studyId" = ${studyId}`;
    for (const row of rows) {
      photoIndex.before.add(row.sha256);
      photoIndex.homes.set(row.sha256, row.id === null ? null : row);
    }
    return photoIndex;
  }

  has({ sha256 }: ReceivedPhoto): boolean {
    return this.homes.has(sha256);
  }

  homeOf({ sha256 }: ReceivedPhoto): Home | null {
    return this.homes.get(sha256) ?? null;
  }

  note({ sha256 }: ReceivedPhoto): void {
    if (this.before.has(sha256)) this.known.add(sha256);
  }

  /** Adds the photo if it is new, and puts it into `home` if it is in no encounter. */
  place(photo: ReceivedPhoto, home: Home | null): void {
    this.note(photo);
    if (!this.has(photo)) {
      this.unsaved.push({ photo, encounterId: home?.id ?? null });
      this.added += 1;
    } else if (home && !this.homeOf(photo)) this.moved.push({ sha256: photo.sha256, encounterId: home.id });
    else return;
    this.homes.set(photo.sha256, home);
  }

  /** Remembers which photos a row names, missing ones included. */
  remember(named: Row['named'], home: Home | null): void {
    this.named.push(...named.map((one) => ({ ...one, encounterId: home?.id ?? null })));
  }

  async save({ tx, actor: { studyId, userId } }: Change, importId: string): Promise<void> {
    while (this.unsaved.length > 0) {
      const batch = this.unsaved.splice(0, BATCH).map((one) => ({ ...one, id: randomUUID() }));
      await tx.photo.createMany({
        data: batch.map(({ id, photo }) => ({
          ...photo,
          id,
          studyId,
          importId,
          uploadedById: userId,
          recordedAt: clockReading(photo),
        })),
      });
      await tx.fin.createMany({
        data: batch.map(({ id, encounterId }) => ({ photoId: id, number: 1, encounterId })),
      });
      await enqueue(tx, tracingJob, batch);
    }
    for (const { sha256, encounterId } of this.moved.splice(0)) {
      const { id: photoId } = await tx.photo.findUniqueOrThrow({
        where: { studyId_sha256: { studyId, sha256 } },
        select: { id: true },
      });
      await tx.fin.updateMany({ where: { photoId, number: 1 }, data: { encounterId, setAside: false } });
    }
    while (this.named.length > 0) {
      const batch = this.named.splice(0, BATCH);
      const checksums = batch.flatMap(({ photo }) => photo?.sha256 ?? []);
      const stored = await tx.photo.findMany({
        where: { studyId, sha256: { in: checksums } },
        select: { id: true, sha256: true },
      });
      const ids = new Map<string | undefined, string>(stored.map(({ id, sha256 }) => [sha256, id]));
      await tx.importedPhoto.createMany({
        data: batch.map(({ photo, ...named }) => ({
          ...named,
          importId,
          photoId: ids.get(photo?.sha256),
          isHeld: photo !== null,
        })),
      });
    }
  }
}
