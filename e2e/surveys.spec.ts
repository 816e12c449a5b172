import { createEncounters } from '@/lib/catalogue/encounters/sorting';
import { CLIP, renderClip } from '@/lib/simulation/clip';
import { finOf } from '@/test/photos';
import { audit } from './support/audit';
import { alert, click, createSurvey, open, press, visit } from './support/steps';
import { expect, test } from './support/study';

test('a survey keeps its effort, also when nothing was seen', async ({ page, study }) => {
  await visit(page, study.path);
  await createSurvey(page, '2024-09-13');
  await page.getByLabel('Hours of searching').fill('5.5');
  await page.getByLabel('Sites').fill('North, outer; South');
  await page.getByLabel('Boat').fill('=Skiff');
  await press(page);
  await expect(page.getByText('North, outer · South · 0 photos')).toBeVisible();
  await open(page, 'Surveys');
  await expect(page.getByRole('row', { name: '13 Sep 2024' })).toContainText(/=Skiff5\.5None0Nothing seen/);
});

test('a camera’s clock is corrected for the whole upload', async ({ page, study }) => {
  const shots = [10, 20].map((second) => ({ animal: 1, takenAt: `2024-09-14T03:00:${second}` }));
  const { id, date, fins } = await study.addSurvey('2024-09-14', shots);
  await createEncounters(study.owner, [{ finIds: fins.map((fin) => fin.id), date }]);
  await visit(page, `surveys/${id}`);
  await page.getByText('Simulated, 2 photos').click();
  await page.getByLabel('Its true time').fill('11:00:10');
  await click(page, 'Correct the clock');
  await expect(
    page.getByText('recorded at 14 Sep 2024, 03:00, corrected to 14 Sep 2024, 11:00'),
  ).toBeVisible();
  await open(page, 'Encounters');
  await expect(page.getByRole('row', { name: 'Encounter 1' })).toContainText('11:00');
});

test('a clip that plays gives its sharp frames, which are kept with their time', async ({ page, study }) => {
  const choose = (name, buffer) =>
    page.locator('input[name=clip]').setInputFiles({ name, buffer, mimeType: 'video/mp4' });
  await visit(page, `surveys/${(await study.addSurvey('2024-09-13')).id}`);
  await click(page, 'Take frames from a video');
  await choose('hevc.mp4', Buffer.from('\0\0\0\x18ftyphvc1 and nothing that a browser can play'));
  await expect(alert(page)).toContainText(/cannot play hevc\.mp4.*convert/);

  await choose('dive.webm', Buffer.from(await renderClip({ fin: finOf(1), seed: 3 })));
  await expect(page.getByText(`Frame 1 of ${CLIP.frames}`)).toBeVisible();
  await expect(page.getByRole('progressbar')).toBeHidden();
  const buttons = await page.getByRole('list', { name: 'Suggested frames' }).getByRole('button').all();
  const frames = await Promise.all(
    buttons.map(async (button) => parseInt((await button.getAttribute('aria-label')).slice(6))),
  );
  expect(frames.length).toBeGreaterThan(0);
  expect(CLIP.sharpFrames).toEqual(expect.arrayContaining(frames.map((frame) => frame - 1)));

  await page.getByLabel('The clip began at').fill('2024-09-13T12:00:30');
  await press(page, 'ArrowDown', 'ArrowRight');
  await expect(page.getByText(`Frame ${frames[0] + 1} of`)).toBeVisible();
  await audit(page);
  await press(page, '4', 'l', 'k');
  await expect(page.getByRole('list', { name: 'Kept frames' })).toContainText(
    `12:00:${30 + Math.floor(frames[0] / CLIP.framesPerSecond)} · Caudal fin · left`,
  );
  await open(page, 'Sort');
  await expect(page.getByText('Caudal fin, left')).toBeVisible();
});
