// The photos that a study has already, for a sidecar or a re-tagged copy that comes later.
import { readFile } from 'node:fs/promises';
import { groupBy } from '@/lib/collections';
import { shotOf } from '@/lib/formats/photo/pairs';
import type { PreparedPhoto } from '@/lib/formats/photo/prepare';
import { db } from '@/lib/platform/database/client';
import type { Photo } from '@/lib/platform/database/generated/client';
import { photoPath, type Rendition } from '@/lib/platform/photo-store';
import { runInThread } from '@/lib/platform/threads/pool';
import type { ReceivedPhoto } from '@/lib/catalogue/photos/photos';

export type StudyPhoto = Pick<
  Photo,
  'sha256' | 'name' | 'bytes' | 'width' | 'height' | 'recordedAt' | 'takenAt'
>;

const stored = (sha256: string, rendition: Rendition): Promise<Buffer | null> =>
  readFile(photoPath(sha256, rendition)).catch(() => null);

export class StudyPhotos {
  private readonly bySum: Map<string, StudyPhoto>;
  private readonly byShot: Map<string, StudyPhoto[]>;
  private readonly byTime: Map<string | null, StudyPhoto[]>;

  private constructor(photos: StudyPhoto[]) {
    this.bySum = new Map(photos.map((photo) => [photo.sha256, photo]));
    this.byShot = groupBy(photos, ({ name }) => shotOf(name));
    this.byTime = groupBy(photos, ({ recordedAt }) => recordedAt);
    this.byTime.delete(null);
  }

  static async of(studyId: string | undefined): Promise<StudyPhotos> {
    if (!studyId) return new StudyPhotos([]);
    return new StudyPhotos(
      await db().$queryRaw<StudyPhoto[]>`
        SELECT sha256, name, bytes, width, height, "recordedAt", "takenAt" FROM "Photo" WHERE "studyId" = ${studyId}`,
    );
  }

  withBytesOf({ sha256 }: ReceivedPhoto): StudyPhoto | undefined {
    return this.bySum.get(sha256);
  }

  ofShot(shot: string): StudyPhoto[] {
    return this.byShot.get(shot) ?? [];
  }

  /** A new keyword changes a file's bytes but not its pixels, and so not its thumbnail. */
  async samePicture(name: string, { facts, thumbnail }: PreparedPhoto): Promise<ReceivedPhoto | undefined> {
    const [namesakes, contemporaries] = [this.ofShot(shotOf(name)), this.byTime.get(facts.takenAt) ?? []];
    for (const photo of new Set([...contemporaries, ...namesakes])) {
      if (photo.width !== facts.width || photo.height !== facts.height) continue;
      const isLikely = contemporaries.includes(photo) && namesakes.includes(photo);
      const isSame =
        (await stored(photo.sha256, 'thumbnail'))?.equals(thumbnail) ||
        (isLikely && (await thumbnailToday(photo))?.equals(thumbnail));
      if (isSame) return { ...facts, sha256: photo.sha256, name, bytes: photo.bytes };
    }
  }
}

/** An earlier version of the image library may have encoded the stored one otherwise. */
async function thumbnailToday({ sha256, name }: StudyPhoto): Promise<Buffer | null> {
  const bytes = await stored(sha256, 'original');
  const prepared = bytes && (await runInThread('preparePhotoBytes', { bytes, name }).catch(() => null));
  return prepared && Buffer.from(prepared.thumbnail);
}
