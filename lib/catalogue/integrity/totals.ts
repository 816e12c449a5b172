import { existsSync } from 'node:fs';
import { db } from '@/lib/platform/database/client';
import { photoPath } from '@/lib/platform/photo-store';

export interface InstallationTotals {
  studies: number;
  photos: number;
  /** Of the originals. */
  bytes: number;
}

/** What the whole installation holds, and so what a backup will. */
export async function installationTotals(): Promise<InstallationTotals> {
  const { _count, _sum } = await db().photo.aggregate({ _count: true, _sum: { bytes: true } });
  return { studies: await db().study.count(), photos: _count, bytes: _sum.bytes ?? 0 };
}

/** Whether the data folder belongs with the database, going by the latest photos. */
export async function folderHasThePhotos(): Promise<boolean> {
  const latest = await db().photo.findMany({ select: { sha256: true }, orderBy: { id: 'desc' }, take: 20 });
  return latest.length === 0 || latest.some(({ sha256 }) => existsSync(photoPath(sha256, 'original')));
}
