import { randomUUID } from 'node:crypto';
import { clockReading } from '@/lib/histories/camera-clock';
import { enqueue } from '@/lib/platform/jobs/queue';
import type { Change } from '@/lib/catalogue/change';
import { tracingJob } from '@/lib/catalogue/fins/tracing';
import type { ReceivedPhoto } from '@/lib/catalogue/photos/photos';
import type { Row } from './rows';

const BATCH = 1000;

/** The study's photos, with those that an import adds, and what its rows say about them. */
export class PhotoIndex {
  added = 0;
  /** By checksum: offered by the import, but in the study before it. */
  readonly known = new Set<string>();
  /** By checksum, how many fins each photo has that was there before. */
  private readonly before = new Map<string, number>();
  /** By checksum, whether its main fin is in an encounter. */
  private readonly housed = new Map<string, boolean>();
  private unsaved: { photo: ReceivedPhoto; encounterId: string | null }[] = [];
  private moved: { sha256: string; encounterId: string }[] = [];
  private named: (Row['named'][number] & { encounterId: string | null })[] = [];

  static async of({ tx, actor: { studyId } }: Change): Promise<PhotoIndex> {
    const photoIndex = new PhotoIndex();
    const rows = await tx.$queryRaw<{ sha256: string; fins: number; isHoused: boolean }[]>`
      SELECT p.sha256, count(*)::int AS fins, bool_or(f.number = 1 AND f."encounterId" IS NOT NULL) AS "isHoused"
      FROM "Photo" p LEFT JOIN "Fin" f ON f."photoId" = p.id WHERE p."studyId" = ${studyId} GROUP BY p.sha256`;
    for (const { sha256, fins, isHoused } of rows) {
      photoIndex.before.set(sha256, fins);
      photoIndex.housed.set(sha256, isHoused);
    }
    return photoIndex;
  }

  has = ({ sha256 }: ReceivedPhoto): boolean => this.housed.has(sha256);

  isInEncounter = ({ sha256 }: ReceivedPhoto): boolean => this.housed.get(sha256) === true;

  showsSeveralFins = ({ sha256 }: ReceivedPhoto): boolean => (this.before.get(sha256) ?? 0) > 1;

  note({ sha256 }: ReceivedPhoto): void {
    if (this.before.has(sha256)) this.known.add(sha256);
  }

  /** Adds the photo if it is new, and puts it into the encounter if it is in none. */
  place(photo: ReceivedPhoto, encounterId: string | null): void {
    this.note(photo);
    if (!this.has(photo)) {
      this.unsaved.push({ photo, encounterId });
      this.added += 1;
    } else if (encounterId && !this.isInEncounter(photo))
      this.moved.push({ sha256: photo.sha256, encounterId });
    else return;
    this.housed.set(photo.sha256, encounterId !== null);
  }

  /** Remembers which photos a row names, missing ones included. */
  remember(named: Row['named'], encounterId: string | null): void {
    this.named.push(...named.map((one) => ({ ...one, encounterId })));
  }

  async save(change: Change, importId: string): Promise<void> {
    await this.addPhotos(change, importId);
    const { tx, actor } = change;
    for (const { sha256, encounterId } of this.moved.splice(0)) {
      // The fins of a shared frame are handed out in frames.ts.
      const where = { number: 1, photo: { studyId: actor.studyId, sha256, finClaims: { none: {} } } };
      await tx.fin.updateMany({ where, data: { encounterId, setAside: false } });
    }
    await this.addNames(change, importId);
  }

  private async addPhotos({ tx, actor: { studyId, userId } }: Change, importId: string): Promise<void> {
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
  }

  private async addNames({ tx, actor: { studyId } }: Change, importId: string): Promise<void> {
    while (this.named.length > 0) {
      const batch = this.named.splice(0, BATCH);
      const checksums = batch.flatMap(({ photo }) => photo?.sha256 ?? []);
      const stored = await tx.photo.findMany({
        where: { studyId, sha256: { in: checksums } },
        select: { id: true, sha256: true },
      });
      const ids = new Map<string | undefined, string>(stored.map(({ id, sha256 }) => [sha256, id]));
      await tx.importedPhoto.createMany({
        data: batch.map(({ photo, ...named }) => {
          const photoId = ids.get(photo?.sha256);
          return { ...named, importId, photoId, isHeld: photoId !== undefined };
        }),
      });
    }
  }
}
