import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { finmark } from '@/test/command';
import { spatialStudyFiles, STAYING } from '@/test/spatial-study';
import { audit } from './support/audit';
import { expect, test } from './support/fixtures';
import { becomeOwner, click, heading, open, visit } from './support/steps';

const FILES = spatialStudyFiles();
const upload = (name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(FILES[name]) });

test('a GPX file and a detections file lead to a fitted model, its map and a plan', async ({
  app,
  folder,
  newPerson,
}) => {
  const sheet = path.join(folder, 'sightings.csv');
  await writeFile(sheet, FILES['sightings.csv']);
  const page = await newPerson();
  await becomeOwner(page);
  const imported = await finmark([
    'import',
    sheet,
    '--study',
    'Minerva',
    '--timezone',
    'UTC',
    '--data',
    app.data,
  ]);
  expect(imported.code).toBe(0);
  await visit(page, '/');
  await click(page, 'Minerva');
  const answer = page.getByTestId('answer');

  await test.step('without tracks, the form leads to where they are added', async () => {
    await open(page, 'Analyses');
    await click(page, 'Where, and how dense?');
    await expect(page.getByText('needs to know where the boat went')).toBeVisible();
    await click(page, 'Map and effort');
    await page.locator('input[name=tracks]').setInputFiles(upload('tracks.gpx'));
    await expect(page.getByText('Added 30 tracks')).toBeVisible();
  });

  await test.step('detections count once their tags are on animals and their receivers are marked', async () => {
    await open(page, 'Detections');
    await page.getByLabel('Add detection files').setInputFiles(upload('detections.csv'));
    await expect(page.getByText(/added \d+ detections/).first()).toBeVisible();
    await open(page, 'Receivers');
    for (const [name, mark] of [
      [/Reef/, 'In the array'],
      [/Far bank/, 'Elsewhere'],
    ]) {
      const button = page.getByRole('group', { name }).getByRole('button', { name: mark });
      await button.click();
      await expect(button).toHaveAttribute('aria-pressed', 'true');
    }
    await open(page, 'Tags');
    await page.getByLabel('Or add a sheet of tags').setInputFiles(upload('tags.csv'));
    await expect(page.getByRole('table', { name: 'Tags on animals' })).toContainText('A69-9001-');
  });

  await test.step('the fit finds that centres are kept, and how many animals stay', async () => {
    await visit(page, page.url().replace(/telemetry.*/, 'space?occasion=month'));
    await page.getByText('Choose the data').click();
    await page.getByLabel('Duplicate within').fill('0');
    await click(page, 'Fit a spatial model');
    await expect(heading(page)).toHaveText('New analysis');
    await expect(page.getByLabel('Duplicate within')).toBeVisible();
    await expect(page.getByLabel('Duplicate within')).toHaveValue('0');
    await expect(page.getByText(/^Occasions by month/)).toBeVisible();
    await page.getByLabel('Look for a tag effect').check();
    await page.getByLabel('Title').fill('Reef <b>');
    await click(page, /^Fit$/);
    await expect(answer).toContainText('recognisable animals used the area in all', { timeout: 120_000 });
    await expect(heading(page)).toHaveText('Reef <b>');
    const best = page.getByRole('table', { name: 'Model ranking' }).getByRole('row').nth(1);
    await expect(best).toContainText(/centres for life.*joint, with telemetry/);
    await expect(page.getByText('no clear sign that tagged animals differ').first()).toBeVisible();
    const staying = page.getByRole('table', { name: 'All estimates' }).getByRole('row', { name: /^Staying/ });
    const [lower, upper] = (await staying.getByRole('cell').allTextContents()).slice(5, 7).map(Number);
    expect([lower < STAYING, STAYING < upper]).toEqual([true, true]);
    await expect(page.getByRole('checkbox', { name: 'Activity centres' })).toBeChecked();
    await expect(page.getByRole('img', { name: /Estimated activity centres/ })).toBeVisible();
    await expect(page.getByRole('img', { name: 'Detection curve' })).toContainText('Distance');
  });

  await test.step('the command on the page gives its answer again from the frozen folder', async () => {
    const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Frozen data folder')]);
    const frozen = path.join(folder, 'frozen');
    await mkdir(frozen);
    for (const [name, bytes] of Object.entries(unzipSync(await readFile(await download.path()))))
      await writeFile(path.join(frozen, name), bytes);
    const command = (await page.locator('code').textContent()).split(' ').with(2, frozen).slice(1);
    const { estimates } = JSON.parse((await finmark([...command, '--json'])).stdout);
    const [total, lower, upper] = ['estimate', 'lower', 'upper'].map((field) =>
      Math.round(estimates[0][field]),
    );
    await expect(answer).toContainText(`${total} (95% interval ${lower} to ${upper})`);
  });

  await test.step('a long bootstrap is cancelled, and a short one tests the fit', async () => {
    const replicates = page.getByLabel('Simulated studies').first();
    await replicates.fill('5000');
    await click(page, 'Run the bootstrap');
    await expect(page.getByRole('progressbar')).toBeAttached();
    await click(page, 'Cancel');
    await expect(page.getByText('Cancelled.')).toBeVisible();
    await replicates.fill('4');
    await click(page, 'Run the bootstrap');
    await expect(page.getByText('Of 4 simulated studies, 0 could not be fitted')).toBeVisible({
      timeout: 120_000,
    });
    await expect(page.getByRole('table', { name: 'Freeman-Tukey tests' }).getByRole('row')).toHaveCount(7);
  });

  await test.step('the list gives the answer, and says when the data have moved on', async () => {
    const sentence = await answer.first().textContent();
    await click(page, 'Try other models');
    await expect(page.getByLabel('Title')).toHaveValue('Reef <b>');
    await open(page, 'Analyses');
    await expect(page.getByRole('link', { name: 'Reef <b>' })).toContainText(sentence);
    await open(page, 'Map and effort');
    await page.locator('input[name=bufferKm]').fill('3');
    await click(page, 'Lay the grid');
    await expect(page.getByText('a buffer of 3')).toBeVisible();
    await open(page, 'Analyses');
    await expect(page.getByRole('link', { name: 'Reef <b>' })).toContainText('Out of date');
  });

  await test.step('the planner also serves a study without space', async () => {
    await open(page, 'Planner');
    await page.getByLabel('Simulated studies').fill('30');
    await click(page, 'Simulate the plans');
    await expect(answer).toContainText('standard error of the abundance', { timeout: 120_000 });
    const [now, moreTrips] = (await answer.textContent()).match(/[\d.]+(?=%)/g).map(Number);
    expect(moreTrips).toBeLessThan(now);
    await audit(page);
    const sentence = await answer.textContent();
    await open(page, 'Analyses');
    await expect(page.getByRole('link', { name: 'A plan' })).toContainText(sentence);
    await page.goBack();
    await click(page, 'Another plan');
    await expect(page.getByLabel('Simulated studies')).toHaveValue('30');
    await click(page, 'Put back the suggested values');
    await expect(page.getByLabel('Simulated studies')).toHaveValue('200');
  });

  await test.step('the assumption panel reports the tag effect of that fit', async () => {
    await visit(page, page.url().replace(/planner.*/, 'analyses/quick?occasion=month&duplicateHours=0'));
    await expect(page.getByRole('main')).toContainText('An effect of tagging does not clearly improve');
  });
});
