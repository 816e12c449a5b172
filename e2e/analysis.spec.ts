import { DEMO_BACKUP, expect, test } from './support/fixtures';
import { click, createSurvey, download, heading, open, openDemo, reload, visit } from './support/steps';

const attach = (page, name, text) =>
  page
    .getByLabel('Capture histories')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test.use({ backup: DEMO_BACKUP });

test('the demo study goes to a model-averaged estimate and its downloads', async ({ newPerson }) => {
  const page = await newPerson();
  const answer = page.getByTestId('answer');
  const alert = page.getByRole('main').getByRole('alert');
  await openDemo(page);

  await test.step('the study is described, under the rules in the address', async () => {
    await open(page, 'Summary');
    await expect(page.getByRole('img', { name: 'Discovery curve' })).toContainText('Animals known');
    await expect(page.getByRole('table', { name: 'm-array' }).getByRole('row')).toHaveCount(4);
    await page.getByText('Choose the data').click();
    await page.getByLabel('From', { exact: true }).fill('2022-08-01');
    await expect(page.getByRole('table', { name: 'm-array' }).getByRole('row')).toHaveCount(3);
    await click(page, 'Analyse these data');
    await expect(heading(page)).toHaveText('New analysis');
    await click(page, 'A file');
    await expect(page.getByLabel('Capture histories')).toBeVisible();
    await click(page, 'The catalogue');
    await expect(page.getByLabel('From', { exact: true })).toBeVisible();
    await expect(page.getByLabel('From', { exact: true })).toHaveValue('2022-08-01');
  });

  await test.step('a misspelt site is refused, not taken for an empty one', async () => {
    await visit(page, page.url().replace(/analyses.*/, 'estimate?sites=Nowhere'));
    await expect(alert).toContainText('This study has no site "Nowhere"');
    await expect(page.getByRole('group', { name: 'Only these sites' })).toBeVisible();
  });

  await test.step('a question gets its models, and a faulty formula its reason', async () => {
    await open(page, 'Analyses');
    await expect(page.getByRole('link', { name: 'Quick estimate' })).toContainText(
      /About \d+ .*95% interval/,
    );
    await click(page, 'What survival?');
    await page.getByLabel('From', { exact: true }).fill('2021-01-01');
    await expect(page).toHaveURL(/from=2021/);
    await reload(page);
    await expect(page.getByRole('radio', { name: 'What survival?' })).toBeChecked();
    await page.goBack();
    await click(page, 'How many animals?');
    await expect(page.getByRole('radio', { name: /POPAN models.*Suggested.*span 3 years/ })).toBeChecked();
    await page.getByText('Edit formulas and settings').click();
    await page.getByLabel('Detection (p)').fill('., t, moon');
    await click(page, 'Fit 6 models');
    await expect(alert).toContainText('A formula for p names "moon"');
    await page.getByLabel('Detection (p)').fill('., t');
    await page.getByLabel('Title').fill('Sharks <b>');
    await click(page, 'Fit 4 models');
  });

  await test.step('the average holds the truth, with its assumptions beside it', async () => {
    const [lower, upper] = (await answer.textContent())
      .match(/95% interval (\d+) to (\d+)/)
      .slice(1)
      .map(Number);
    expect(lower).toBeLessThan(60);
    expect(upper).toBeGreaterThan(60);
    await expect(heading(page)).toHaveText('Sharks <b>');
    await expect(page.getByText(/^Averaged by Q?AICc weight/)).toBeVisible();
    await expect(page.locator('summary', { hasText: 'The population is closed' })).toContainText(
      'Not assumed',
    );
    await expect(page.getByRole('table', { name: 'under each choice' })).toContainText(
      /With \d+ pending match/,
    );
  });

  await test.step('a few cautions follow it, and the technical notes fold away', async () => {
    const card = page.locator('section', { has: answer });
    await expect(card.getByText('What could change this answer')).toBeVisible();
    expect(await card.getByRole('listitem').count()).toBeLessThanOrEqual(3);
    const note = card.getByText(/standard error.* pent \(occasion/).first();
    await expect(note).toBeHidden();
    await card.getByText(/\d+ technical notes?$/).click();
    await expect(note).toBeVisible();
  });

  await test.step('tables, plots and data download, labelled as simulated', async () => {
    const table = String(await download(page, 'Download as CSV: Model-averaged estimates'));
    expect(table).toMatch(/,simulated\n/);
    expect(table).toMatch(/Superpopulation,Nsuper,,,\d+\.\d{6}/);
    const svg = String(await download(page, 'Download as SVG: All animals by model'));
    expect(svg).toMatch(/^<svg xmlns.*Average.*Simulated data/s);
    expect(svg).not.toContain('var(--color');
    const png = await download(page, 'Download as PNG: All animals by model');
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16) > 2000]).toEqual(['PNG', true]);
    expect(String(await download(page, 'Frozen histories for MARK'))).toContain('Simulated data');
  });

  await test.step('nobody else can fetch it or add to it', async () => {
    const { request } = await newPerson();
    const route = `/api${new URL(page.url()).pathname}`;
    expect((await (await page.request.get(`${route}/json`)).json()).simulated).toContain('Simulated data');
    expect((await request.get(`${route}/json`)).status()).toBe(401);
    expect((await request.post(route.replace(/\/[^/]+$/, ''))).status()).toBe(401);
  });

  await test.step('another season puts it out of date, but it reruns to the same numbers', async () => {
    const [address, sentence] = [page.url(), await answer.textContent()];
    await createSurvey(page, '2025-09-14');
    await visit(page, address);
    await expect(heading(page)).toContainText('Out of date');
    await expect(page.getByText('New occasions: 2025.')).toBeVisible();
    await click(page, 'Run again');
    await expect(page).not.toHaveURL(address);
    await expect(answer).toHaveText(sentence);
    await click(page, 'Run on today’s catalogue');
    await expect(heading(page)).toHaveText('Sharks <b>');
    await expect(page.getByText(/^Averaged by .* on 5 occasions/)).toBeVisible();
    await click(page, 'Try other models');
    await expect(page.getByLabel('Title')).toHaveValue('Sharks <b>');
    await open(page, 'Report');
    await expect(page.getByRole('checkbox', { name: /Run again since/, checked: false })).toHaveCount(2);
    await expect(page.getByRole('checkbox', { name: /POPAN, 4 models/, checked: true })).toHaveCount(1);
  });

  await test.step('a file is refused by its line, then read and fitted', async () => {
    await open(page, 'Analyses');
    await click(page, 'What does a file say?');
    await attach(page, 'old.inp', '11 20;\n10 30;\n011 20;\n');
    await click(page, 'Read the file');
    await expect(alert).toContainText('old.inp, line 3');
    await attach(page, 'old.inp', '11 20;\n10 30;\n01 20;\n');
    await click(page, 'Read the file');
    await expect(page.getByText('70 animals and 20 resightings on 2 occasions.')).toBeVisible();
    await click(page, 'Fit 8 models');
    // Schnabel's estimate is 50 × 40 / 20.
    await expect(page.getByRole('row', { name: 'Schnabel Abundance' })).toContainText('100.0');
    await page.goBack();
    await expect(page.getByText('The file old.inp.')).toBeVisible();
    await expect(page.getByRole('button', { name: 'Fit 8 models' })).toBeVisible();
  });
});
