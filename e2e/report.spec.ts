import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { reproduce, unpack } from '@/test/report';
import { audit } from './support/audit';
import { DEMO_BACKUP, expect, test } from './support/fixtures';
import { illustrate } from './support/illustrate';
import { click, open, openDemo } from './support/steps';

async function download(page, title, file) {
  const [started] = await Promise.all([page.waitForEvent('download'), click(page, `Download ${title}`)]);
  await started.saveAs(file);
  return readFile(file);
}

test.use({ backup: DEMO_BACKUP });

test('the demo study goes to a report whose commands give its numbers', async ({
  newPerson,
  browser,
  folder,
}) => {
  const page = await newPerson();
  await openDemo(page);
  await open(page, 'Report');
  await expect(page.getByRole('heading', { name: 'Nothing to report yet' })).toBeVisible();

  await click(page, 'New analysis');
  await click(page, 'Fit 4 models');
  const answers = [await page.getByTestId('answer').textContent()];
  await illustrate(page, 'analysis');
  await page.getByText(/technical notes?$/).click();
  await expect(page.locator(':has(> [data-testid=answer])').getByRole('term')).toContainText([
    'Entry (pent)',
  ]);
  await open(page, 'Analyses');
  await click(page, 'Where, and how dense?');
  await click(page, /^Fit/);
  answers.push(await page.getByTestId('answer').textContent());
  await page.getByLabel('Simulated studies').first().fill('10');
  await click(page, 'Run the bootstrap');
  await expect(page.getByRole('table', { name: 'Bootstrap intervals' })).toBeVisible();
  await open(page, 'Report');

  await test.step('one click gives a file that stands alone, and prints', async () => {
    const file = path.join(folder, 'report.html');
    await download(page, 'Report alone', file);
    const paper = await browser.newPage({ offline: true });
    await paper.goto(pathToFileURL(file).href);
    await expect(paper.locator('.answer')).toHaveText(answers);
    for (const text of [
      'Simulated data',
      'Positions are coarsened',
      'Gore MA',
      'Winton MV',
      'and a second confirmed it',
    ])
      await expect(paper.getByRole('main')).toContainText(text);
    await expect(paper.getByRole('img', { name: 'What was kept' }).first()).toContainText(
      /photos taken.*individuals/s,
    );
    await expect(paper.getByRole('img', { name: 'Estimated activity centres' })).toHaveCount(0);

    await audit(paper);

    await paper.emulateMedia({ media: 'print' });
    await paper.setViewportSize({ width: 658, height: 900 }); // Between the margins of A4.
    expect(await paper.evaluate(() => document.documentElement.scrollWidth)).toBe(658);
    await paper.close();
  });

  await test.step('the grid comes only with exact positions', async () => {
    const coarse = unpack(await download(page, 'Report with its data', path.join(folder, 'coarse.zip')));
    expect(Object.keys(coarse).filter((name) => name.includes('grid'))).toEqual([]);
    expect(coarse['commands.sh']).toMatch(/only with exact positions[^]*^# finmark estimate inputs\/2/m);
    expect(coarse['commands.sh']).not.toMatch(/^finmark .*grid/m);
    await page.getByLabel('Positions').selectOption('exact');
    const files = unpack(await download(page, 'Report with its data', path.join(folder, 'exact.zip')));
    const { results, missing } = await reproduce(files, folder);
    expect(missing).toEqual([]);
    expect(results).toBeGreaterThan(200);
  });

  await test.step('with nothing ticked, it says what to do', async () => {
    for (const box of await page.getByRole('checkbox').all()) await box.uncheck();
    await click(page, 'Download Report alone');
    await expect(page.getByRole('main').getByRole('alert')).toContainText('Tick at least one analysis');
  });
});
