// Where the study has photos already. An earlier Finmark read less from their paths, and what it made of them stands.
import { db } from '@/lib/platform/database/client';

/** The animal and the date of a photo's encounter, or null for a photo that is in none. */
export type FiledBefore = { individual: string | null; date: string } | null;

/** By checksum. */
export async function filedBefore(
  studyId: string | undefined,
  photos: { photo: { sha256: string } }[],
): Promise<Map<string, FiledBefore>> {
  if (!studyId) return new Map();
  const rows = await db().$queryRaw<{ sha256: string; individual: string | null; date: string | null }[]>`
    SELECT DISTINCT ON (p.sha256) p.sha256, i.code AS individual, e.date
    FROM "Photo" p
      LEFT JOIN "Fin" f ON f."photoId" = p.id
      LEFT JOIN "Encounter" e ON e.id = f."encounterId"
      LEFT JOIN "Individual" i ON i.id = e."individualId"
    WHERE p."studyId" = ${studyId} AND p.sha256 = ANY (${photos.map(({ photo }) => photo.sha256)})
    ORDER BY p.sha256, e.date IS NULL, f.number`;
  return new Map(rows.map(({ sha256, individual, date }) => [sha256, date ? { individual, date } : null]));
}
