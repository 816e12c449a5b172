// Gives each sidecar of an import to its photo: the one beside it, or else the one elsewhere that it can only be for.
import path from 'node:path';
import { groupBy, mapLimited } from '@/lib/collections';
import type { NamedSidecar } from '@/lib/formats/labels/labelled';
import type { Sidecar } from '@/lib/formats/labels/read';
import { sidecarNamesOf } from '@/lib/formats/labels/sidecar-names';
import { hasPhotoExtension } from '@/lib/formats/photo/format';
import { shotOf } from '@/lib/formats/photo/pairs';
import type { Remarks } from '@/lib/formats/table/remarks';
import { photoPath } from '@/lib/platform/photo-store';
import type { StoredFile } from '@/lib/platform/stored-file';
import { runInThread, THREADS } from '@/lib/platform/threads/pool';
import { foldedPath } from '../photo-finder';
import type { ImportSource, Sources } from '../sources';
import type { StudyPhotos } from './study-photos';

/** A photo's sidecars, the one that counts most first. */
export type SidecarsByPhoto = Map<ImportSource, NamedSidecar[]>;

interface Candidate {
  photo: ImportSource;
  /** By the camera, and after any correction. */
  times: (string | null)[];
}

const { basename, dirname, join } = path.posix;

/** Its photo's path without an extension. */
function shotOfSidecar({ name }: { name: string }): string {
  const photo = name.replace(/\.xmp$/i, '');
  return shotOf(hasPhotoExtension(photo) ? photo : name);
}

/** Cameras repeat their numbers, so a name alone does not do where the times can be compared. */
export function mayBeFor({ times, exported }: Sidecar, { photo, times: own }: Candidate): boolean {
  const canBeCompared = times.length > 0 && own.some(Boolean);
  return !canBeCompared || exported?.bytes === photo.bytes || times.some((time) => own.includes(time));
}

export async function openSidecars(files: StoredFile[], remarks: Remarks): Promise<NamedSidecar[]> {
  const read = await mapLimited(files, THREADS, async (file) => {
    const sidecar = await runInThread('readSidecarFile', { file }, 'interactive');
    if (typeof sidecar !== 'string') return [{ ...sidecar, name: file.name }];
    remarks.add('damaged sidecar', `${sidecar} It is passed over.`);
    return [];
  });
  return read.flat();
}

/** Several files, where they are copies or the RAW and JPEG of one shot. Null if it could be for either of two shots. */
function photosFor(sidecar: Sidecar, candidates: Candidate[]): ImportSource[] | null {
  const possible = candidates.filter((candidate) => mayBeFor(sidecar, candidate));
  const agreement = ({ photo, times }: Candidate): number =>
    Number(photo.bytes === sidecar.exported?.bytes) +
    Number(sidecar.times.some((time) => times.includes(time)));
  const most = Math.max(...possible.map(agreement));
  const best = possible.filter((candidate) => agreement(candidate) === most);
  const shots = new Set(best.map(({ photo, times: [time] }) => time ?? photo.bytes));
  return shots.size > 1 ? null : best.map(({ photo }) => photo);
}

/** Looks among the import's photos, and then among the study's, which it gives as if they had been sent again. */
function finderOf(
  photos: ImportSource[],
  study: StudyPhotos,
  timeOf: (photo: ImportSource) => Promise<string | null>,
): (sidecar: NamedSidecar) => Promise<ImportSource[] | null> {
  const namesakes = groupBy(photos, ({ name }) => basename(shotOf(name)));
  const folders = new Set(photos.map(({ name }) => dirname(name)));
  const held = new Map<string, ImportSource>();
  return async (sidecar) => {
    const [shot, folder] = [basename(shotOfSidecar(sidecar)), dirname(sidecar.name)];
    // Among photos, a sidecar has lost its own, and only a time can tell another for it.
    const mayLookAround = sidecar.times.length > 0 || sidecar.exported || !folders.has(folder);
    const sent: Candidate[] = [];
    for (const photo of (mayLookAround && namesakes.get(shot)) || [])
      sent.push({ photo, times: [await timeOf(photo)] });
    const found = photosFor(sidecar, sent);
    if (found?.length !== 0) return found;
    const inStudy = study.ofShot(shot).map(({ sha256, name, bytes, recordedAt, takenAt }) => {
      const file = { name: join(folder, name), path: photoPath(sha256, 'original'), bytes, isNamed: false };
      const photo = held.get(sha256) ?? file;
      held.set(sha256, photo);
      return { photo, times: [recordedAt, takenAt] };
    });
    return photosFor(sidecar, inStudy);
  };
}

export async function pairSidecars(
  { photos, sidecars: files }: Sources,
  study: StudyPhotos,
  timeOf: (photo: ImportSource) => Promise<string | null>,
  remarks: Remarks,
): Promise<SidecarsByPhoto> {
  // "a.CR2.xmp" before "a.xmp".
  const sidecars = (await openSidecars(files, remarks)).sort((a, b) => b.name.length - a.name.length);
  const byName = new Map(sidecars.map((sidecar) => [foldedPath(sidecar.name), sidecar]));
  const paired: SidecarsByPhoto = new Map();
  for (const photo of photos) {
    const own = sidecarNamesOf(photo.name).flatMap((name) => byName.get(foldedPath(name)) ?? []);
    if (own.length > 0) paired.set(photo, own);
  }

  const [beside, find] = [new Set([...paired.values()].flat()), finderOf(photos, study, timeOf)];
  const unclear = ({ name }: NamedSidecar): void =>
    remarks.add(
      'unclear sidecar',
      `${name} is passed over, because its name does not tell which photo it is for. Send it beside that photo.`,
    );
  const claims: { photo: ImportSource; sidecar: NamedSidecar }[] = [];
  for (const sidecar of sidecars.filter((one) => !beside.has(one))) {
    const found = await find(sidecar);
    if (!found) unclear(sidecar);
    else if (found.length > 0) claims.push(...found.map((photo) => ({ photo, sidecar })));
    else
      remarks.add(
        'lone sidecar',
        `${sidecar.name} is passed over: neither this import nor the study has a photo of its name and time.`,
      );
  }
  for (const [photo, rivals] of groupBy(claims, (claim) => claim.photo)) {
    const all = rivals.map(({ sidecar }) => sidecar);
    const sure = all.filter(({ times, exported }) => times.length > 0 || exported?.bytes === photo.bytes);
    const best = sure.length > 0 ? sure : all;
    const taken = new Set(best.map(shotOfSidecar)).size === 1 ? best : [];
    for (const sidecar of all) if (!taken.includes(sidecar)) unclear(sidecar);
    if (taken.length > 0) paired.set(photo, [...taken, ...(paired.get(photo) ?? [])]);
  }
  return paired;
}
