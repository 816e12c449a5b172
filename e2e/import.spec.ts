import path from 'node:path';
import { snapshot, writeFiles, zipOf } from '@/test/importing';
import { audit } from './support/audit';
import { click, download, main, open, visit } from './support/steps';
import { expect, test } from './support/study';

const MESSY_SHEET = [
  'Sightings of the bay, typed by many hands',
  '',
  ' SHARK ID ;Outing;Location;Lat;Long;Sex;TL (cm);Photo;Skipper;Entered by',
  '007;03/11/2019;Año Nuevo;37,5;-122,25;male;350;DSC_1.JPG;<b>first</b>;clerk',
  'Top Notch;04/11/2019;Tomales;;;F;;dsc_2;;clerk',
  ';;;;;;;;;',
  'topnotch;05/11/2020;Tomales;;;F;420;;;clerk',
  'NA;06/11/2020;Tomales;;;;;;;clerk',
  '008;07/11/2020;Tomales;123;-122;;;;;clerk',
  '009;08/11/2020;Tomales;;;;;lost.jpg;;clerk',
].join('\r\n');

const status = (page) => main(page).getByRole('status').first();

const choose = (page, folder, ...files) =>
  page.locator('input[name=photos]').setInputFiles(files.map((file) => path.join(folder, file)));

test('a messy sheet with photos is mapped, previewed and imported, and the next needs no mapping', async ({
  page,
  folder,
}) => {
  const season = await writeFiles(path.join(folder, 'Season'), {
    'photos/DSC_1.jpg': await snapshot('2001:01:01 00:10:00'),
    'photos/DSC_2.jpg': await snapshot(),
    'photos/broken.jpg': 'not a photo',
    'photos/.DS_Store': 'litter',
  });
  await writeFiles(folder, {
    'log.csv': Buffer.from(MESSY_SHEET, 'latin1'),
    'next.csv': ['Shark ID,Outing,Entered by', '007,23/10/2021,clerk'],
  });
  await visit(page, 'import');

  await test.step('correct the columns and answer the questions', async () => {
    await choose(page, folder, 'log.csv');
    await expect(page.getByLabel('Read “Outing” as')).toHaveValue('date');
    await expect(page.getByLabel('Read “SHARK ID” as')).toHaveValue('individual');
    await page.getByLabel('Read “Entered by” as').selectOption('drop');
    await expect(main(page)).toContainText('"03/11/2019" in row 4 is ambiguous');
    await page.getByLabel('Day first').check();
    await expect(main(page)).toContainText('The photo "DSC_1.JPG" is missing');

    await page.locator('input[name=folder]').setInputFiles(season);
    await expect(main(page)).toContainText('"Top Notch" and "topnotch"');
    await expect(main(page).getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
    await page.getByLabel('The same animal', { exact: true }).check();
  });

  await test.step('see what will happen, and download what will not', async () => {
    await expect(status(page)).toHaveText('This will add 2 photos, 4 encounters and 2 individuals.');
    await audit(page);
    await expect(page.getByRole('row', { name: /^007/ })).toContainText(
      [
        '007',
        '3 Nov 2019',
        'Año Nuevo',
        '37.5000, -122.2500',
        'M',
        '3.50 m',
        '1',
        'Skipper: <b>first</b>',
      ].join(''),
    );
    await expect(page.getByRole('group', { name: 'Problems' })).toContainText(
      /9Column "Lat": "123".*10The photo "lost.jpg"/,
    );
    await expect(main(page)).toContainText('Season/photos/broken.jpg is not a JPEG');
    await expect(main(page)).not.toContainText('DS_Store');
    expect(String(await download(page, 'Download the skipped rows'))).toMatch(
      /SHARK ID,Outing.*\n008,07\/11\/2020.*row 9.*\n009,/,
    );
  });

  await test.step('import', async () => {
    await click(page, 'Import, skipping 2 problems');
    await expect(status(page)).toContainText('Imported 2 photos, 4 encounters and 2 individuals.');
    await click(page, 'Open the catalogue');
    await expect(main(page)).toContainText(/007.*Top Notch/);
  });

  await test.step('begin the next', async () => {
    await open(page, 'Import');
    await choose(page, folder, 'next.csv');
    await expect(page.getByLabel('Read “Entered by” as')).toHaveValue('drop');
    await expect(status(page)).toContainText('1 encounter');
  });
});

test('file names are read by a pattern, and a draft is discarded', async ({ page, study, folder }) => {
  await study.importSightings([{ individual: '007', date: '2019-11-03' }]);
  await writeFiles(folder, {
    'next.csv': ['Shark ID,Date', '007,23/10/2021'],
    'old.zip': zipOf({ '007_2018-10-23.jpg': await snapshot(), '010_2018-10-24.jpg': await snapshot() }),
  });
  await visit(page, 'import');
  await choose(page, folder, 'next.csv', 'old.zip');
  await page.getByLabel('Pattern', { exact: true }).fill('{individual}_{year}-{month}-{day}');
  await expect(page.getByRole('row', { name: /010_2018/ })).toContainText('01024 Oct 2018');
  await click(page, 'Use this pattern');
  await expect(status(page)).toHaveText('This will add 2 photos, 3 encounters and 1 individual.');
  await click(page, 'Discard');
  await expect(page).toHaveURL(`${study.path}/import`);
  await expect(main(page)).not.toContainText('next.csv');
});

test('an import is undone', async ({ page, study }) => {
  await study.importSightings([{ individual: 'Top Notch', date: '2019-11-03' }]);
  await visit(page, 'import');
  await click(page, 'sightings.csv');
  await click(page, 'Undo this import');
  await expect(status(page)).toHaveText('This import was undone.');
  await open(page, 'Individuals');
  await expect(main(page)).toContainText('The catalogue is empty');
});
