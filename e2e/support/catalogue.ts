import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect } from '@playwright/test';
import { finmark } from '@/test/command';
import { savePhoto } from '@/test/photos';
import { click, heading, visit, waitForTracing } from './steps';

const COLUMNS = [
  'individual',
  'date',
  'time',
  'site',
  'latitude',
  'longitude',
  'sex',
  'length_m',
  'tags',
  'file',
];

/** Imports a sighting of a rendered `animal` for each row, as encounters 1, 2, 3 and so on, and opens the study. */
export async function importCatalogue(page, { folder, data, preset = 'white-shark' }, rows) {
  const lines = [COLUMNS.join()];
  for (const [index, row] of rows.entries()) {
    const file = `photo-${index + 1}.jpg`;
    await savePhoto(path.join(folder, file), row.animal, { seed: 500 + index });
    lines.push(COLUMNS.map((column) => ({ file, ...row })[column] ?? '').join());
  }
  const sheet = path.join(folder, 'sightings.csv');
  await writeFile(sheet, lines.join('\n'));
  expect(
    await finmark(['import', sheet, '--study', 'Imported', '--preset', preset, '--data', data]),
  ).toMatchObject({ code: 0 });
  await visit(page, '/');
  await click(page, 'Imported');
  await page.waitForURL(/studies/);
  await waitForTracing(page);
}

/** Ends on the page of the individual that it should find. */
export async function search(page, words, found = words) {
  await page.keyboard.press('Escape');
  await page.keyboard.press('/');
  await page.keyboard.type(words);
  await page.keyboard.press('Enter');
  await expect(heading(page)).toHaveText(new RegExp(`^${found}`));
}
