import path from 'node:path';
import { writeFiles } from '@/test/importing';
import { audit } from './support/audit';
import { click, main, visit } from './support/steps';
import { expect, test } from './support/study';

const status = (page) => main(page).getByRole('status').first();

async function send(page, folder, lines) {
  await writeFiles(folder, { 'log.csv': lines });
  await visit(page, 'import');
  await page.locator('input[name=photos]').setInputFiles(path.join(folder, 'log.csv'));
}

test('a sheet in which nobody is resighted is asked about, and one click reads the other column', async ({
  page,
  folder,
}) => {
  const rows = Array.from({ length: 30 }, (_, row) => `S${row},2019-10-${10 + (row % 7)},T${row % 6}`);
  await send(page, folder, ['Shark ID,Date,Lab ID', ...rows]);
  await expect(main(page)).toContainText('none was ever seen on a second day');
  await expect(main(page).getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await audit(page);
  await click(page, 'The IDs are in "Lab ID"');
  await expect(status(page)).toHaveText('This will add 30 encounters and 6 individuals.');
});

test('a sheet that was taken for a track is read as sightings, and given its column of IDs', async ({
  page,
  folder,
}) => {
  const rows = ['Ace', 'Bo', 'Cy', 'Ace'].map(
    (name, row) => `2019-10-23 10:0${row},37.${row},-122.5,${name}`,
  );
  await send(page, folder, ['Date,Lat,Lon,Wer', ...rows]);
  await expect(main(page)).toContainText('GPS track, 4 points');
  await page.getByText('Read it as another kind of file').click();
  await page.getByLabel('Sighting sheet').check();
  await page.getByLabel('Read “Wer” as').selectOption('individual');
  await expect(status(page)).toHaveText('This will add 4 encounters and 3 individuals.');
});
