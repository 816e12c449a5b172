import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { finmark } from '@/test/command';
import { expect, test } from './support/fixtures';
import { becomeOwner, click, open, visit } from './support/steps';

/** Animals by length in metres: the ages 8, 10, 12, 13, 14 and 17, with the counts behind the totals of Burgess et al. */
const LENGTHS = { 3.84: 10, 4.25: 20, 4.62: 29, 4.79: 28, 4.95: 28, 5.38: 15 };

/** Each is seen in one of three seasons, and every fourth again in the next. */
async function openStudy(page, folder, data) {
  const lengths = Object.entries(LENGTHS).flatMap(([metres, animals]) => Array(animals).fill(metres));
  const rows = lengths.flatMap((metres, animal) =>
    [0, ...(animal % 4 === 0 ? [1] : [])].map(
      (later) => `S${animal},${2021 + (((animal % 3) + later) % 3)}-10-14,${metres}`,
    ),
  );
  const sheet = path.join(folder, 'sightings.csv');
  await writeFile(sheet, ['individual,date,length_m', ...rows].join('\n'));
  await becomeOwner(page);
  const imported = await finmark([
    'import',
    sheet,
    '--study',
    'Sharks',
    '--preset',
    'white-shark',
    '--data',
    data,
  ]);
  expect(imported).toMatchObject({ code: 0 });
  await visit(page, '/');
  await click(page, 'Sharks');
  await page.waitForURL(/studies/);
}

const attach = (page, label, name, lines) =>
  page.getByLabel(label).setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) });

const tab = (page, name) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name }).click();

test('a study’s lengths, estimate and tags say what its number means', async ({ newPerson, app, folder }) => {
  const page = await newPerson();
  const main = page.getByRole('main');
  await openStudy(page, folder, app.data);

  await test.step('its own estimate, and then the published one, are scaled to all ages', async () => {
    await open(page, 'Demography');
    await expect(main).toContainText('29 of 130 measured');
    await page.getByLabel('Start from').selectOption('typed');
    await page.getByLabel('Estimated number').fill('219');
    await page.getByLabel('Lower 95% limit').fill('130');
    await page.getByLabel('Upper 95% limit').fill('275');
    await expect(page.getByRole('table', { name: 'Total, by the age' })).toContainText(/2,148.*2,418.*2,819/);
    await expect(page.getByRole('img', { name: 'The ages sampled' })).toContainText('Life table');
  });

  await test.step('another life history is tried, put right and kept', async () => {
    await page.getByLabel('Age at maturity').fill('40');
    await expect(main).toContainText('The age at maturity is above the longevity.');
    await page.getByLabel('Longevity').fill('70');
    await expect(main).toContainText('but the method assumes 1');
    await click(page, 'Use the fecundity that gives');
    await expect(main).not.toContainText('but the method assumes 1');
    await click(page, 'Keep this life history');
    await expect(page.getByRole('button', { name: 'Keep this life history' })).toBeHidden();
    await open(page, 'Estimate');
    // Half of a population that lives to 70 is under 11, against 5 for one that lives to 30.
    await expect(main).toContainText(/under 11 years old.*30 of 130 measured.*misses many of the younger/);
  });

  await test.step('the bias is simulated for its three seasons', async () => {
    await open(page, 'Demography');
    await expect(page.getByLabel('Estimated number')).toHaveValue('219');
    await page.getByLabel('Start from').selectOption('quick');
    await tab(page, 'Bias from transients');
    await expect(page.getByLabel('Years', { exact: true })).toHaveValue('3');
    await expect(page.getByRole('table', { name: 'would then mean' }).getByRole('row')).toHaveCount(11);
    await page.getByLabel('Survival').fill('0.77');
    await tab(page, 'All ages');
    await page.getByLabel('Longevity').fill('60');
    await tab(page, 'Bias from transients');
    await expect(page.getByLabel('Survival')).toHaveValue('0.77');
    await expect(page).toHaveURL(/longevity=60/);
    await click(page, 'Use the paper’s values');
    await expect(page.getByRole('table', { name: 'Ratios by share' }).getByRole('row').nth(4)).toContainText(
      '051.37',
    );
  });

  await test.step('detections, receivers and a tag tell where an unseen animal was', async () => {
    const heard = (day, receiver) =>
      ['00', '02'].map((minute) => `${day} 10:${minute}:00,VR2W-${receiver},A69-9001-7`);
    const log = [
      'Date and Time (UTC),Receiver,Transmitter',
      ...heard('2022-10-01', 1),
      ...heard('2023-10-01', 2),
    ];
    await open(page, 'Detections');
    await attach(page, 'Add detection files', '<b>log.csv', [
      ...log,
      '2023-13-01 10:00:00,VR2W-1,A69-9001-7',
    ]);
    await expect(main.getByRole('alert')).toContainText('Row 6');
    await click(page, 'Import without those rows');
    await expect(main).toContainText('<b>log.csv: added 4 detections');
    await attach(page, 'Add detection files', 'again.csv', log);
    await expect(main).toContainText('again.csv: nothing new');

    await open(page, 'Receivers');
    const marking = (name, choice) =>
      page.getByRole('group', { name, exact: true }).getByRole('button', { name: choice });
    await marking('1', 'In the array').click();
    await expect(main).toContainText('Mark the 1 unmarked receiver');
    await marking('All unmarked receivers', 'Elsewhere').click();
    await expect(marking('2', 'Elsewhere')).toHaveAttribute('aria-pressed', 'true');

    await open(page, 'Tags');
    await click(page, 'A69-9001-7');
    await expect(page.getByLabel('Tag', { exact: true })).toHaveValue('A69-9001-7');
    await page.getByLabel('Individual').fill('S3');
    await page.getByLabel('Tagged on').fill('2021-10-14');
    await click(page, 'Add the tag');
    await expect(page.getByRole('table', { name: 'Tags on animals' })).toContainText('S3');
    await open(page, 'Presence');
    await expect(page.getByRole('table', { name: 'Present, away' }).getByRole('cell')).toHaveText([
      'S3',
      'seen',
      'present',
      'away',
    ]);
    await open(page, 'Detections');
    await expect(page.getByRole('img', { name: 'Detections through time' })).toContainText('S3');
  });
});
