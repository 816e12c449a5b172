import { copyFile, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { savePhoto } from '@/test/photos';
import { audit } from './support/audit';
import { expect, test } from './support/fixtures';
import {
  becomeOwner,
  candidates,
  click,
  createStudy,
  createSurvey,
  heading,
  inviteColleague,
  open,
  visit,
  waitForTracing,
} from './support/steps';

async function upload(page, folder) {
  await page.locator('input[name=folder]').setInputFiles(folder);
  await expect(page.getByRole('link', { name: 'Score their quality' })).toBeVisible();
}

async function scoreAll(page, keys) {
  await click(page, 'Score their quality');
  for (const [index, digits] of keys.entries()) {
    await expect(page.getByText(`Photo ${index + 1} of ${keys.length}`)).toBeVisible();
    await page.keyboard.type(digits);
  }
  await expect(page.getByText(`${keys.length} photos scored`)).toBeVisible();
  await waitForTracing(page);
  await click(page, 'Sort into encounters');
}

async function gradeAndPropose(page, number, known) {
  await expect(heading(page)).toContainText(`Encounter ${number} `);
  await page.keyboard.press('2');
  await expect(page.getByRole('button', { name: 'A2' })).toHaveAttribute('aria-pressed', 'true');
  if (known) await expect(candidates(page).first()).toContainText(known);
  await page.keyboard.press(known ? 'p' : 'n');
}

async function confirm(page, question) {
  await expect(heading(page)).toHaveText(question);
  await page.keyboard.press('c');
}

test('two people take photos to an estimate and a file for MARK', async ({ folder, newPerson }) => {
  const [owner, colleague] = [await newPerson(), await newPerson()];
  const shoot = (trip, name, animal, takenAt) =>
    savePhoto(path.join(folder, trip, `${name}.jpg`), animal, { takenAt });

  await test.step('the owner starts a study and invites a colleague', async () => {
    await becomeOwner(owner);
    await createStudy(owner, 'Año Nuevo <b>');
    await inviteColleague(owner, colleague);
  });

  await test.step('a folder goes in, with a bad file, a copy and the boat’s track in it', async () => {
    for (const animal of [1, 2, 3, 4])
      await shoot('first', `shark-${animal}`, animal, `2023-10-03T1${animal}:00:00`);
    await shoot('first', 'burst/shark-1b', 1, '2023-10-03T11:00:20');
    await shoot('first', 'water', null, '2023-10-03T15:00:00');
    await copyFile(path.join(folder, 'first', 'shark-2.jpg'), path.join(folder, 'first', 'shark-2 copy.png'));
    await writeFile(path.join(folder, 'first', 'notes.jpg'), 'Wind from the west.');
    const fix = (hour) =>
      `<trkpt lat="37.${hour}" lon="-122.4"><time>2023-10-03T${hour}:00:00Z</time></trkpt>`;
    await writeFile(
      path.join(folder, 'first', 'boat.GPX'),
      `<gpx><trk><trkseg>${fix(10)}${fix(16)}</trkseg></trk></gpx>`,
    );
    await createSurvey(owner, '2023-10-03');
    await upload(owner, path.join(folder, 'first'));
    await expect(owner.getByText('6 photos added. 1 already in the study.')).toBeVisible();
    await expect(owner.getByRole('main').getByRole('alert')).toContainText('notes.jpg');
    await expect(owner.getByRole('row', { name: 'boat.GPX' })).toContainText('10:00 to 16:00');

    const thumbnail = await owner.getByRole('img', { name: 'shark-1.jpg' }).getAttribute('src');
    const original = await owner.request.get(thumbnail.replace('thumbnail', 'original'));
    expect(await original.body()).toEqual(await readFile(path.join(folder, 'first', 'shark-1.jpg')));
  });

  await test.step('photos are scored and sorted by time', async () => {
    await scoreAll(owner, ['2222', '1110', '8', '2212', '8', '0000']);
    await owner.getByTitle('water.jpg').filter({ hasText: 'No fin found' }).click();
    await owner.keyboard.press('x');
    await expect(owner.getByRole('list', { name: 'Suggested encounters' }).getByRole('listitem')).toHaveCount(
      4,
    );
    await expect(owner.getByText('11:00 · 2 photos')).toBeVisible();
    await click(owner, 'Create 4 encounters');
    await click(owner, 'Grade and match');
  });

  await test.step('an encounter is observed, and each is proposed as new', async () => {
    await click(owner, 'Start matching');
    await owner.getByLabel('Sex', { exact: true }).selectOption('F');
    await owner.getByLabel('Length (m)').fill('4.2');
    await owner.getByLabel('Latitude').fill('37.1');
    await owner.keyboard.press('Tab');
    await expect(owner.getByRole('main').getByRole('alert')).toContainText(
      'needs both latitude and longitude',
    );
    await owner.getByLabel('Longitude').fill('-122.3');
    await owner.keyboard.press('Escape');
    await expect(owner.getByText('female · 4.2 m')).toBeVisible();
    await expect(owner.locator('[data-trace]')).toHaveCount(2);
    for (const number of [1, 2, 3, 4]) await gradeAndPropose(owner, number);
    await expect(owner.getByText('No encounter waits to be matched')).toBeVisible();
  });

  await test.step('only the colleague can confirm', async () => {
    await open(colleague, 'Proposals');
    await click(colleague, 'Start reviewing');
    await expect(heading(colleague)).toContainText('Is encounter 1');
    await visit(owner, colleague.url());
    await expect(owner.getByText('You proposed this')).toBeVisible();
    await expect(owner.getByRole('button', { name: 'Confirm' })).toHaveCount(0);
    await open(owner, 'Individuals');
    await expect(owner.getByText('The catalogue is empty')).toBeVisible();

    for (const number of [1, 2, 3, 4]) await confirm(colleague, `Is encounter ${number} a new individual?`);
    await expect(colleague.getByText('No proposal waits for review')).toBeVisible();
    await open(owner, 'Estimate');
    await expect(owner.getByText('Too few resightings for an estimate')).toBeVisible();
  });

  await test.step('next season, three are seen again and a newcomer twice', async () => {
    for (const [hour, animal] of [
      [9, 1],
      [10, 2],
      [11, 3],
      [12, 5],
      [13, 5],
    ]) {
      await shoot('second', `at-${hour}`, animal, `2024-09-20T${String(hour).padStart(2, '0')}:00:00`);
    }
    await createSurvey(owner, '2024-09-20');
    await upload(owner, path.join(folder, 'second'));
    await scoreAll(owner, ['8', '8', '8', '8', '8']);
    await click(owner, 'Create 5 encounters');
    await click(owner, 'Grade and match');
    await click(owner, 'Start matching');
    for (const animal of [1, 2, 3]) await gradeAndPropose(owner, 4 + animal, `WS-000${animal}`);
    await gradeAndPropose(owner, 8);
    await expect(heading(owner)).toContainText('Encounter 9');
    await expect(candidates(owner).first()).toContainText('Encounter 8');
    await gradeAndPropose(owner, 9);
    await expect(owner.getByText('No encounter waits to be matched')).toBeVisible();
  });

  await test.step('review keeps the newcomer from becoming two animals', async () => {
    await colleague.reload();
    await click(colleague, 'Start reviewing');
    for (const animal of [1, 2, 3]) await confirm(colleague, `Is encounter ${4 + animal} WS-000${animal}?`);
    await confirm(colleague, 'Is encounter 8 a new individual?');
    await confirm(colleague, 'Is encounter 9 a new individual?');
    await expect(colleague.getByText('it resembles WS-0005')).toBeVisible();
    await click(colleague, 'Reject, and propose WS-0005');
    await expect(colleague.getByText('your own 1 proposal')).toBeVisible();
    await open(owner, 'Proposals');
    await click(owner, 'Start reviewing');
    await confirm(owner, 'Is encounter 9 WS-0005?');
    await expect(owner.getByText('No proposal waits for review')).toBeVisible();

    await open(owner, 'Individuals');
    await expect(owner.getByText('5 individuals')).toBeVisible();
    await click(owner, 'WS-0001');
    await expect(owner.getByText('subadult')).toBeVisible();
    await expect(owner.getByRole('link', { name: /^Encounter \d/ })).toHaveCount(2);
  });

  await test.step('the histories follow the rules and lead to their photos', async () => {
    await open(owner, 'Histories');
    const rows = owner.getByRole('table', { name: 'Capture histories' }).locator('tbody tr');
    await expect(rows).toHaveText(['WS-0001F11', 'WS-0002U11', 'WS-0003U11', 'WS-0004U10', 'WS-0005U01']);
    await expect(owner.getByText('Duplicate of a record just before it').locator('..')).toContainText('−1');

    const [download] = await Promise.all([owner.waitForEvent('download'), click(owner, 'Download for MARK')]);
    const inp = await readFile(await download.path(), 'utf8');
    expect(inp).toContain('/* groups: F,M,U */');
    expect(inp.match(/[01]{2} \d \d \d;/g)).toEqual([
      '11 1 0 0;',
      '11 0 0 1;',
      '11 0 0 1;',
      '10 0 0 1;',
      '01 0 0 1;',
    ]);

    await owner.getByLabel('Best photo’s quality').selectOption('8');
    await expect(rows.nth(2)).toHaveText('WS-0003U01');
    await owner.getByTitle('WS-0003, 2023').click();
    await expect(owner.getByText('Left out: photos below the quality threshold')).toBeVisible();
    await expect(owner.getByRole('img', { name: 'shark-3.jpg' })).toBeVisible();
    await audit(owner);
  });

  await test.step('the estimates come with intervals', async () => {
    await open(owner, 'Estimate');
    const card = (name) =>
      owner.locator('section', { has: owner.getByRole('heading', { name, exact: true }) });
    // Of 4 animals seen, 3 were among the 4 known: Schnabel 4 × 4 / 3 = 5.3, Chapman 5 × 5 / 4 − 1 = 5.25.
    for (const name of ['Schnabel', 'Chapman', 'Bayesian']) {
      // The textbook limits of the first two lie below the 5 animals that are known.
      const reason = name === 'Bayesian' ? '' : '; at least 5 exist, since so many were identified';
      const interval = new RegExp(`^95% interval: 5 to \\d+${reason}$`);
      await expect(card(name).getByRole('definition')).toHaveText(['5', interval]);
    }
    await expect(card('Schumacher-Eschmeyer')).toBeVisible();
    await expect(owner.getByRole('img', { name: /probability of each population size/ })).toContainText(
      'After 2024',
    );
  });
});
