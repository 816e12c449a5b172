import path from 'node:path';
import { workbook } from '@/lib/formats/testing/files';
import { writeFiles } from '@/test/importing';
import { audit } from './support/audit';
import { main, visit } from './support/steps';
import { expect, test } from './support/study';

const status = (page) => main(page).getByRole('status').first();

async function send(page, folder, files) {
  await writeFiles(folder, files);
  await visit(page, 'import');
  await page
    .locator('input[name=photos]')
    .setInputFiles(Object.keys(files).map((name) => path.join(folder, name)));
}

test('the sheets of a workbook, and what parts the IDs of a group, are corrected in the preview', async ({
  page,
  folder,
}) => {
  const cells = (...rows) => rows.map((row) => row.split(','));
  const book = workbook({
    All: cells('Date,Group size,Names', '2022-06-14,4,Nick; Flo', '2022-06-15,3,Zip Scar', '2022-06-16,9,'),
    Extract: cells('Date,Animal', '2022-06-14,Nick'),
    Older: cells('Date,Animal', '2001-06-14,Nick'),
  });
  await send(page, folder, { 'log.xlsx': Buffer.from(book) });
  await expect(status(page)).toHaveText('This will add 3 encounters, 3 individuals and 3 groups.');
  await expect(page.getByLabel('Extract (only repeats other sheets)')).not.toBeChecked();
  await audit(page);

  await page.getByLabel('Older').check();
  await expect(status(page)).toHaveText('This will add 4 encounters, 3 individuals and 3 groups.');
  await page.getByLabel('Space').check();
  await expect(status(page)).toHaveText('This will add 5 encounters, 4 individuals and 4 groups.');
});

test('related tables are shown joined, and asked about once', async ({ page, folder }) => {
  await send(page, folder, {
    'trips.csv': ['Trip,Date,Boat', '1,01/06/2021,Tern', '2,02/07/2021,Gull'],
    'sightings.csv': ['Trip,Sighting,Time,Best', '1,1,10:00,5', '1,2,12:00,2', '2,1,09:00,3'],
    'animals.csv': ['Trip,Sighting,Dolphin ID', '1,1,A', '1,1,B', '1,2,A', '1,7,C'],
  });
  await expect(status(page)).toHaveText('1 question to settle first.');
  await page.getByLabel('Day first').check();
  await expect(status(page)).toHaveText('This will add 3 encounters, 2 individuals and 3 groups.');
  await expect(
    page.getByText('"animals.csv" is joined to "sightings.csv" by Trip and Sighting.').first(),
  ).toBeVisible();
  await expect(page.getByRole('row', { name: /^animals.csv 5/ })).toContainText('Trip "1" and Sighting "7"');
});
