import { readFile } from 'node:fs/promises';
import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { finmark } from '@/test/command';
import { visit } from './support/steps';
import { expect, test } from './support/study';

const PLACE = { site: 'Seal Rock', latitude: 37.6989, longitude: -123.0034 };

const card = (page, title) =>
  page.locator('section', { has: page.getByRole('heading', { name: title, exact: true }) });

async function download(page, title) {
  const started = page.waitForEvent('download');
  await page.getByRole('button', { name: `Download ${title}` }).press('Enter');
  return readFile(await (await started).path());
}

test('an empty study has nothing to export', async ({ page }) => {
  await visit(page, 'export');
  await expect(page.getByRole('heading', { name: 'Nothing to export yet' })).toBeVisible();
});

test.describe('of a study with sightings', () => {
  test.beforeEach(async ({ page, study }) => {
    await study.importSightings([
      { animal: 1, individual: '007', date: '2018-09-01', sex: 'F', length_m: 4, ...PLACE },
      { animal: 1, individual: '007', date: '2021-09-01', ...PLACE },
      { animal: 2, individual: '../<i>', date: '2019-09-01', length_m: 3, ...PLACE },
    ]);
    await visit(page, 'export');
  });

  test('the workbook keeps zeros and exact positions', async ({ page }) => {
    const [{ data }] = await readExcelFile(await download(page, 'Workbook'));
    expect(data[1].slice(0, 6)).toEqual(['007', new Date('2018-09-01'), null, ...Object.values(PLACE)]);
  });

  test('the page and the command write the same histories', async ({ page, study, app }) => {
    await page.getByLabel('Covariate').selectOption('length');
    const inp = (await download(page, 'Program MARK')).toString();
    expect(inp).toContain('/* 007 */ 101 1 0 0 4;');
    const command = ['export', 'inp', '--covariates', 'length', '--study', study.name, '--data', app.data];
    expect((await finmark(command)).stdout).toBe(inp);
  });

  test('rules that leave nothing are explained in place', async ({ page }) => {
    await page.getByText('Choose the data').click();
    await page.getByLabel('From', { exact: true }).fill('2030-01-01');
    await expect(page.getByText('from 1 Jan 2030')).toBeVisible();
    await page.getByRole('button', { name: 'Download RMark' }).click();
    await expect(card(page, 'For analysis').getByRole('alert')).toContainText('no capture histories');
  });

  test('what is published is coarsened, unless asked', async ({ page }) => {
    const publishing = card(page, 'For publishing');
    const occurrences = async () =>
      strFromU8(unzipSync(await download(page, 'Darwin Core'))['occurrence.csv']);
    expect(await occurrences()).toContain(',,37.65,-123.05,');
    await expect(publishing).toContainText('Positions are coarsened to the centre');
    const wildbook = unzipSync(await download(page, 'Wildbook'));
    expect(Object.keys(wildbook)).toContain('E1P1.jpg');
    await expect(publishing).toContainText('Photos are stripped');
    await publishing.getByLabel('Positions', { exact: true }).selectOption('exact');
    expect(await occurrences()).toContain(',Seal Rock,37.6989,-123.0034,');
  });

  test('Wildbook gets its location, in parts that it can take', async ({ page }) => {
    await page.getByLabel('Location ID').fill('California');
    await page.getByLabel('Photos in one import').fill('2');
    const files = unzipSync(await download(page, 'Wildbook'));
    const [{ data }] = await readExcelFile(Buffer.from(files['part-2/encounters.xlsx']));
    expect(data.map((row) => row.at(-1))).toEqual(['Encounter.locationID', 'California']);
    await expect(card(page, 'For publishing')).toContainText('Each of the 2 folders is one import');
  });

  test('the folders stay inside their archive', async ({ page }) => {
    const names = Object.keys(unzipSync(await download(page, 'A folder for each')));
    expect(names.filter((name) => name.endsWith('.jpg')).map((name) => name.split('/')[0])).toEqual([
      '007',
      '_.__i_',
      '007',
    ]);
  });

  test('the guide stands alone, and prints on one page', async ({ page }) => {
    const guide = await page.context().newPage();
    await guide.setContent((await download(page, 'Field guide')).toString());
    await expect(guide.getByRole('heading', { level: 3 })).toHaveText(['../<i>', '007']);
    const widths = await guide
      .getByRole('img')
      .evaluateAll((images) => images.map((image) => image.naturalWidth));
    expect(widths.length).toBeGreaterThanOrEqual(2);
    expect(Math.min(...widths)).toBeGreaterThan(100);
    expect((await guide.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  });
});
