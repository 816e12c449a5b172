// What photo managers say of an import's photos, from the photos themselves and from their sidecars.
import { groupBy, mapLimited } from '@/lib/collections';
import { correctionsIn, labelsOver } from '@/lib/formats/labels/labelled';
import type { Embedded } from '@/lib/formats/labels/read';
import { NO_LABELS, overlaid, REJECTED, type Labels } from '@/lib/formats/labels/types';
import { Remarks } from '@/lib/formats/table/remarks';
import { sidecarsBeside } from '@/lib/platform/sidecars';
import { runInThread, THREADS } from '@/lib/platform/threads/pool';
import type { ReceivedPhoto } from '@/lib/catalogue/photos/photos';
import type { ReceiveOptions, Receipts } from '../receive';
import type { ImportSource, Sources } from '../sources';
import { mayBeFor, openSidecars, pairSidecars, type SidecarsByPhoto } from './sidecars';
import type { StudyPhotos } from './study-photos';

export interface ShotLabels {
  labels: Labels;
  orientation: number;
  /** Of its encounter, from a sidecar of Finmark's own. */
  date: string | null;
  /** Stands in where there is no time. */
  day: string | null;
}

const UNREAD: Embedded = {
  ...{ labels: NO_LABELS, orientation: 1, takenAt: null, day: null },
  ...{ isCropped: false, isDamaged: false },
};

export class PhotoLabels {
  readonly remarks = new Remarks('file');
  private sidecars: SidecarsByPhoto = new Map();
  private readonly embedded = new Map<ImportSource, Embedded>();
  private files = new Map<ReceivedPhoto, ImportSource[]>();

  constructor(readonly study: StudyPhotos) {}

  /** Gives the import's photos, and after them those of the study for which a sidecar has come alone. */
  async pair(sources: Sources): Promise<ImportSource[]> {
    const timeOf = async (photo: ImportSource): Promise<string | null> => (await this.open(photo)).takenAt;
    this.sidecars = await pairSidecars(sources, this.study, timeOf, this.remarks);
    return [...new Set([...sources.photos, ...this.sidecars.keys()])];
  }

  /** A sheet says who is in the `listed` photos, so only their sidecars matter. */
  async read(
    listed: ImportSource[],
    unlisted: ImportSource[],
    onProgress: ReceiveOptions['onProgress'],
  ): Promise<void> {
    // What was chosen by itself, or found for a sheet, has not brought its folder along.
    for (const photo of [...listed, ...unlisted.filter(({ isNamed }) => isNamed)]) {
      if (!this.sidecars.has(photo))
        this.sidecars.set(photo, await openSidecars(await sidecarsBeside(photo), this.remarks));
    }
    let done = 0;
    await mapLimited(unlisted, THREADS, async (photo) => {
      this.check(photo, await this.open(photo));
      await onProgress('Reading keywords', ++done / unlisted.length);
    });
  }

  /** Known before its pixels are read, so that it need not be stored. */
  isRejected(file: ImportSource): boolean {
    const embedded = this.embedded.get(file);
    return embedded ? labelsOver(embedded, this.sidecars.get(file) ?? []).rating === REJECTED : false;
  }

  /** Sidecars outrank what is embedded, and a JPEG its RAW file. */
  of(photo: ReceivedPhoto): ShotLabels {
    const files = this.files.get(photo) ?? [];
    const [main, ...twins] = files.map((file) => this.embedded.get(file) ?? UNREAD);
    const sidecars = files.flatMap((file) => this.sidecars.get(file) ?? []);
    const own = (main.isCropped ? [main] : [main, ...twins]).map(({ labels }) => labels).reduce(overlaid);
    const labels = labelsOver({ ...main, labels: own }, sidecars);
    return {
      labels: this.isRejected(files[0]) ? { ...labels, rating: REJECTED } : labels,
      orientation: main.orientation,
      date: sidecars.find(({ exported }) => exported)?.exported?.date ?? null,
      day: [...sidecars, main].find(({ day }) => day)?.day ?? null,
    };
  }

  /** Gives each photo its sidecars' time and position. Only now, since the camera's time is what pairs RAW and JPEG. */
  correct(receipts: Receipts): void {
    this.files = filesByPhoto(receipts);
    for (const [photo, files] of this.files) {
      const corrections = correctionsIn(files.flatMap((file) => this.sidecars.get(file) ?? []));
      const { takenAt } = corrections;
      if (takenAt && photo.takenAt && takenAt !== photo.takenAt) {
        const [now, before] = [takenAt, photo.takenAt].map((time) => time.replace('T', ' '));
        this.remarks.add('corrected', `${files[0].name} is dated by its sidecar, ${now}, and not ${before}.`);
      }
      Object.assign(photo, corrections);
    }
  }

  private async open(file: ImportSource): Promise<Embedded> {
    const embedded =
      this.embedded.get(file) ?? (await runInThread('readEmbeddedLabels', { file }, 'interactive')) ?? UNREAD;
    this.embedded.set(file, embedded);
    return embedded;
  }

  private check(photo: ImportSource, { takenAt, isDamaged }: Embedded): void {
    if (isDamaged) this.remarks.add('damaged', `${photo.name} has damaged XMP, whose keywords are not read.`);
    // Finmark's sidecars are put beside their photos by hand, among names that repeat.
    const sidecars = this.sidecars.get(photo) ?? [];
    const astray = sidecars.filter((one) => one.exported && !mayBeFor(one, { photo, times: [takenAt] }));
    for (const { name } of astray)
      this.remarks.add('astray', `${name} is passed over: it was written for another photo of that name.`);
    if (astray.length > 0)
      this.sidecars.set(
        photo,
        sidecars.filter((one) => !astray.includes(one)),
      );
  }
}

/** A JPEG is received before its RAW file, and so stands first. */
function filesByPhoto(receipts: Receipts): Map<ReceivedPhoto, ImportSource[]> {
  const read = [...receipts].flatMap(([file, photo]) => (typeof photo === 'string' ? [] : { file, photo }));
  const grouped = groupBy(read, ({ photo }) => photo);
  return new Map([...grouped].map(([photo, own]) => [photo, own.map(({ file }) => file)]));
}
