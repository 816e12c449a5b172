// Measures the time and peak memory of `finmark export` on studies of two sizes.
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import sharp from 'sharp';
import { studyWith } from '@/lib/exchange/exporting/testing';
import { databaseUrl, db } from '@/lib/platform/database/client';
import { openInstallation } from '@/lib/platform/installation';
import { COST_COLUMNS, measureCommand } from './command';
import { inTurn, table } from './report';

const folder = await mkdtemp(path.join(tmpdir(), 'finmark-export-'));
const [data, out] = [path.join(folder, 'data'), path.join(folder, 'out')];
const close = await openInstallation(data);

/** Made by the database itself, which takes seconds where its client would take minutes. */
async function studyOfSize(total: number): Promise<{ name: string }> {
  const study = await studyWith([]);
  await db().$executeRaw`
    INSERT INTO "Individual" (id, "studyId", code)
    SELECT ${study.id} || n, ${study.id}, 'WS-' || n FROM generate_series(0, ${total / 10 - 1}::int) AS n`;
  await db().$executeRaw`
    INSERT INTO "Encounter" (id, "studyId", number, "individualId", "identityImported", date, time, site, latitude, longitude, "lengthMetres", notes)
    SELECT gen_random_uuid(), ${study.id}, n, ${study.id} || (n % ${total / 10}::int), true,
      to_char(date '2001-01-01' + n % 7919, 'YYYY-MM-DD'), (10 + n % 7) || ':' || (10 + n % 47) || ':00', 'Site ' || n % 12,
      37 + n % 997 / 997.0, -123 - n % 991 / 991.0, 3 + n % 20 / 10.0, 'Sighting ' || n || ': passed the decoy twice, then left.'
    FROM generate_series(1, ${total}::int) AS n`;
  await db().$executeRaw`ANALYZE`;
  return study;
}

// Noise does not compress, which gives a small picture the file size of a camera's.
const noise = { type: 'gaussian', mean: 128, sigma: 60 } as const;
const jpeg = await sharp({ create: { width: 2000, height: 1400, channels: 3, background: 'grey', noise } })
  .jpeg({ quality: 100 })
  .toBuffer();
const photo = (index: number) => ({
  name: `${index}.jpg`,
  bytes: Buffer.concat([jpeg, Buffer.from(String(index))]),
});

const rows = [['study', 'format', 'file MB', ...COST_COLUMNS]];
async function measure(label: string, study: { name: string }, files: string[]): Promise<void> {
  for (const file of files) {
    const target = out + path.extname(file);
    const command = ['export', path.parse(file).name, '--study', study.name, '--data', data, '--out', target];
    const { cost } = await measureCommand(databaseUrl(), command);
    rows.push([label, file, ((await stat(target)).size / 1e6).toFixed(1), ...cost]);
  }
}

try {
  for (const total of [10_000, 100_000]) {
    const study = await studyOfSize(total);
    await measure(`${total} encounters`, study, [
      'sightings.csv',
      'sightings.xlsx',
      'dwc.zip',
      'wildbook.zip',
      'inp.inp',
    ]);
  }
  for (const total of [20, 200]) {
    const study = await studyWith(
      await inTurn(total, (index) => ({
        individual: `WS-${index % 10}`,
        date: '2020-09-01',
        photo: photo(index),
      })),
    );
    await measure(`${total} photos`, study, ['wildbook.zip', 'individuals.zip']);
  }
  console.log(table(rows));
} finally {
  await close();
  await rm(folder, { recursive: true });
}
