// Fills a study with rows, as twenty years of fieldwork would. Every fin has the same trace, and no photo has a picture.
import { storeTrace } from '@/lib/catalogue/fins/stored-trace';
import { createStudy } from '@/lib/catalogue/study/studies';
import { db } from '@/lib/platform/database/client';
import { writeDurably } from '@/lib/platform/durable-file';
import { photoPath } from '@/lib/platform/photo-store';
import { imitateTrace } from '@/lib/simulation/fins/imitated-trace';
import { finOf, randomFor } from './population';

const PHOTOS_PER_ENCOUNTER = 3;
const PHOTOS_PER_INDIVIDUAL = 10;
const DAYS = 1000;
/** One encounter in this many waits to be matched, and as many wait for review. */
const WAITING_EVERY = 50;

export async function addLargeStudy(ownerId: string, proposerId: string, photos: number): Promise<string> {
  const { id } = await createStudy(ownerId, {
    name: `${photos} photos`,
    preset: 'white-shark',
    timezone: 'UTC',
  });
  const [individuals, encounters] = [
    photos / PHOTOS_PER_INDIVIDUAL,
    Math.ceil(photos / PHOTOS_PER_ENCOUNTER),
  ];
  const trace = JSON.stringify(
    storeTrace(imitateTrace(randomFor(0, 0), finOf(0), { obliqueness: 0, drowned: 0 }).trace),
  );
  const run = (sql: string, ...values: unknown[]): Promise<number> =>
    db().$executeRawUnsafe(sql, id, ...values);
  const key = (kind: string, n: string): string => `md5($1 || '${kind}' || (${n}))::uuid::text`;
  const date = (day: string): string =>
    `(2004 + ${day} / 50) || to_char(date '2001-09-01' + ${day} % 50, '-MM-DD')`;
  const day = `(n * 7 % ${DAYS})`;

  await run(`INSERT INTO "Survey" (id, "studyId", date, sites)
    SELECT ${key('survey', 'n')}, $1, ${date('n')}, '{Reef}' FROM generate_series(0, ${DAYS - 1}) n`);
  await run(`INSERT INTO "Individual" (id, "studyId", code)
    SELECT ${key('animal', 'n')}, $1, 'WS-' || n FROM generate_series(0, ${individuals - 1}) n`);
  await run(`INSERT INTO "Encounter" (id, "studyId", number, "surveyId", date, time, site, latitude, longitude, grade,
      sex, "lengthMetres", attributes, features, "formerFinIds", "individualId")
    SELECT ${key('encounter', 'n')}, $1, n + 1, ${key('survey', day)}, ${date(day)}, (10 + n % 8) || ':00:00',
      'Site ' || n % 5, 37 + n % 100 / 100.0, -123, 'A1', 'F', 3 + n % 20 / 10.0, '{}', '{}', '{}',
      CASE WHEN n % ${WAITING_EVERY} > 1 THEN ${key('animal', `abs(hashint4(n)) % ${individuals}`)} END
    FROM generate_series(0, ${encounters - 1}) n`);
  // Chance would leave some individuals without an encounter.
  await run(`UPDATE "Encounter" e SET "individualId" = ${key('animal', 'place')}
    FROM (SELECT id, row_number() OVER (ORDER BY id) - 1 AS place FROM "Encounter"
      WHERE "studyId" = $1 AND "individualId" IS NOT NULL) ranked
    WHERE e.id = ranked.id AND place < ${individuals}`);
  await run(`INSERT INTO "Photo" (id, "studyId", sha256, name, format, bytes, width, height, tracing)
    SELECT ${key('photo', 'n')}, $1, md5(n::text) || md5($1), 'IMG_' || n || '.jpg', 'jpeg', 1, 6000, 4000, 'done'
    FROM generate_series(0, ${photos - 1}) n`);
  // `import` refuses a folder that holds none of the latest photos.
  const latest = await db().photo.findFirstOrThrow({ orderBy: { id: 'desc' } });
  await writeDurably(photoPath(latest.sha256, 'original'), new Uint8Array());
  const addFins = (trace: string, series: string): string =>
    `INSERT INTO "Fin" (id, "photoId", number, "encounterId", trace, angle, size, focus, contrast, quality, "updatedAt")
    SELECT ${key('fin', 'n')}, ${key('photo', 'n')}, 1, ${key('encounter', `n / ${PHOTOS_PER_ENCOUNTER}`)},
      ${trace}, 2, 2, 2, 2, 8, now() FROM generate_series(${series}) n`;
  await db().$executeRaw`ANALYZE`;
  await run(addFins('$2::jsonb', '0, 0'), trace);
  // A copy of a stored trace need not be compressed again.
  await run(addFins(`(SELECT trace FROM "Fin" WHERE id = ${key('fin', '0')})`, `1, ${photos - 1}`));
  await run(
    `INSERT INTO "Proposal" (id, "studyId", "encounterId", claim, "individualId", "companionIds", status, "proposedById")
    SELECT md5(id)::uuid::text, $1, id, 'individual', coalesce("individualId", ${key('animal', '0')}), '{}',
      (CASE WHEN "individualId" IS NULL THEN 'pending' ELSE 'confirmed' END)::"ProposalStatus", $2
    FROM "Encounter" WHERE "studyId" = $1 AND number % ${WAITING_EVERY} <> 1`,
    proposerId,
  );
  await db().study.update({
    where: { id },
    data: { lastEncounterNumber: encounters, lastIndividualNumber: individuals },
  });
  await db().$executeRaw`VACUUM ANALYZE`;
  return id;
}
