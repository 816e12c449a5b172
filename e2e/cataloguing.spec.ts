import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import sharp from 'sharp';
import { CLIP, renderClip } from '@/lib/simulation/clip';
import { finOf, savePhoto } from '@/test/photos';
import { audit } from './support/audit';
import { expect, test } from './support/fixtures';
import {
  becomeOwner,
  click,
  createStudy,
  createSurvey,
  download,
  drag,
  heading,
  onScreen,
  open,
  press,
  waitForTracing,
} from './support/steps';

const undone = (page, what) => expect(page.getByText(`Undone: you ${what}`)).toBeVisible();

test('a day at sea becomes scored, drawn and described encounters', async ({ folder, newPerson }) => {
  const page = await newPerson({ hasTouch: true });
  await becomeOwner(page);
  await createStudy(page, 'Reef');

  await test.step('a survey keeps its effort, also when nothing was seen', async () => {
    await createSurvey(page, '2024-09-13');
    await page.getByLabel('Hours of searching').fill('5.5');
    await page.getByLabel('Sites').fill('North, outer; South');
    await page.getByLabel('Boat').fill('=Skiff');
    await press(page);
    await expect(page.getByText('North, outer · South · 0 photos')).toBeVisible();
    await open(page, 'Surveys');
    await expect(page.getByRole('row', { name: '13 Sep 2024' })).toContainText(/=Skiff5\.5None0Nothing seen/);
  });

  await test.step('suggested scores count only once accepted, with one key each', async () => {
    await createSurvey(page, '2024-09-14');
    const shoot = (name, seed, second) =>
      savePhoto(path.join(folder, name), 1, { seed, takenAt: `2024-09-14T03:00:${second}` });
    const files = [await shoot('a.jpg', 11, 10), await shoot('b.jpg', 11, 20), await shoot('c.jpg', 12, 30)];
    await writeFile(files[1], await sharp(files[1]).blur(4).keepExif().toBuffer());
    await page.locator('input[name=photos]').setInputFiles(files);
    await expect(page.getByText('3 photos added')).toBeVisible();
    await waitForTracing(page);
    await click(page, 'Score their quality');
    const suggested = (criterion) =>
      page.getByRole('group', { name: criterion }).getByRole('button', { name: 'Suggested' });
    await expect(suggested('focus')).toContainText('Sharp');
    await expect(
      page.getByRole('navigation', { name: 'Study' }).getByRole('link', { name: 'Quality' }),
    ).toContainText('3');
    await press(page, 'l');
    await expect(page.locator('[data-loupe]')).toBeVisible();
    await audit(page);
    await press(page, 'Space');
    await expect(page.getByText('Photo 2 of 3')).toBeVisible();
    await expect(suggested('focus')).not.toContainText('Sharp');
    await press(page, 'Space');
    await expect(page.getByText('Photo 3 of 3')).toBeVisible();
    await page.keyboard.type('1110');
    await expect(page.getByText('3 photos scored')).toBeVisible();
    await press(page, 'u');
    await undone(page, 'scored a photo (c.jpg)');
    await expect(page.getByText('Photo 1 of 1')).toBeVisible();
    await page.keyboard.type('0000');
    await click(page, 'Sort into encounters');
    await click(page, 'Create 1 encounter');
    await expect(page.getByText('No photo waits to be sorted')).toBeVisible();
  });

  await test.step('a camera’s clock is corrected for the whole upload', async () => {
    await open(page, 'Surveys');
    await click(page, '14 Sep 2024');
    await page.getByText('Simulated, 3 photos').click();
    await page.getByLabel('Its true time').fill('11:00:10');
    await click(page, 'Correct the clock');
    await expect(
      page.getByText('recorded at 14 Sep 2024, 03:00, corrected to 14 Sep 2024, 11:00'),
    ).toBeVisible();
    await open(page, 'Encounters');
    await expect(page.getByRole('row', { name: 'Encounter 1' })).toContainText('11:00');
  });

  await test.step('the best photo of a side goes by quality, unless a person picks another', async () => {
    await click(page, 'Start matching');
    await click(page, /^Photos/);
    const photo = (name) => page.getByRole('listitem').filter({ hasText: name });
    await expect(photo('a.jpg')).toContainText(/Best (left|right)/);
    await photo('b.jpg').getByRole('button', { name: 'Pick as best' }).click();
    await expect(photo('b.jpg')).toContainText(/Best (left|right)/);
    await press(page, 'u');
    await expect(photo('a.jpg')).toContainText(/Best (left|right)/);
    await photo('c.jpg').getByLabel('Shows').selectOption('Gill flaps');
    await photo('c.jpg').getByLabel('Side').selectOption('Right');
    await expect(photo('c.jpg')).toContainText('Gill flaps, right');
  });

  const sheet = page.getByRole('application');
  const drawn = (kind) => sheet.locator(`[data-element=${kind}]`);
  const attribute = (region, name) =>
    page.getByRole('group', { name: region }).getByRole('button', { name, exact: true });
  const side = async () => (await sheet.getAttribute('aria-label')).match(/left|right/)[0];

  await test.step('a cartoon is drawn by mouse, touch, stylus and keyboard', async () => {
    await press(page, 'd');
    await click(page, 'Start from the trace');
    await expect(page.getByText('suggests grade C')).toBeVisible();
    await page.getByRole('slider', { name: 'Photo' }).fill('0.8');
    await expect(sheet.locator('[data-photo]')).toHaveAttribute('opacity', '0.8');

    await press(page, 'o');
    await page.touchscreen.tap(...(await onScreen(sheet, [520, 600])));
    await expect(page.getByText('suggests grade B2')).toBeVisible();
    await expect(attribute(`${await side()} surface`, 'Copepod')).toHaveAttribute('aria-pressed', 'true');

    const edge = (await drawn('edge').getAttribute('d'))
      .slice(1)
      .split('L')
      .map((point) => point.split(' ').map(Number));
    await press(page, 'n');
    await drag(sheet, edge.at(-30));
    await expect(attribute('trailing edge, bottom', 'Notch')).toHaveAttribute('aria-pressed', 'true');
    await expect(page.getByText('suggests grade B1')).toBeVisible();
    await press(page, 'v');
    await drag(sheet, edge.at(-30), edge.at(-130));
    await expect(attribute('trailing edge, middle', 'Notch')).toHaveAttribute('aria-pressed', 'true');
    await expect(attribute('trailing edge, bottom', 'Notch')).toHaveAttribute('aria-pressed', 'false');
    await press(page, 'l');
    await drag(sheet, [500, 480], [580, 480]);
    await expect(page.getByText('suggests grade A1')).toBeVisible();

    await press(page, 'p');
    const device = await page.context().newCDPSession(page);
    for (const [type, point] of [
      ['mousePressed', [400, 650]],
      ['mouseMoved', [600, 660]],
      ['mouseReleased', [600, 660]],
    ]) {
      const [x, y] = await onScreen(sheet, point);
      await device.send('Input.dispatchMouseEvent', {
        type,
        x,
        y,
        button: 'left',
        buttons: 1,
        clickCount: 1,
        pointerType: 'pen',
      });
    }
    await expect(drawn('pen')).toHaveCount(1);
    await press(page, 'e');
    await drag(sheet, [450, 630], [450, 675]);
    await expect(drawn('pen')).toHaveCount(2);
    await press(page, 'c', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Enter');
    await expect(drawn('scar')).toHaveCount(1);
    await press(page, 'z');
    await expect(drawn('scar')).toHaveCount(0);
    await press(page, 'y');
    await expect(attribute(`${await side()} surface`, 'Scar')).toHaveAttribute('aria-pressed', 'true');
  });

  await test.step('it exports, and the other side has its own', async () => {
    await expect(page.getByRole('status').filter({ hasText: 'Saved' })).toBeVisible();
    expect(String(await download(page, 'SVG')).match(/<path/g)).toHaveLength(7);
    expect(await sharp(await download(page, 'PNG')).metadata()).toMatchObject({ format: 'png', width: 2000 });
    await press(page, 'x');
    await click(page, 'Start from the trace, mirrored');
    await expect(drawn('notch')).toHaveCount(0);
  });

  await test.step('attributes come from a vocabulary that the study edits', async () => {
    await click(page, 'Edit the vocabulary');
    const term = page.getByRole('group', { name: 'New term' });
    await term.getByLabel('Name').fill('Rope <burn>');
    await term.getByLabel('leading').check();
    await click(page, 'Add the attribute');
    await expect(page.getByRole('group', { name: 'Rope <burn>' })).toBeVisible();
    await page.goBack();
    await attribute('leading edge', 'Rope <burn>').click();
    await page.getByLabel('Main mark: the most obvious').selectOption('Rope <burn>: leading edge');
    await expect(page.getByRole('img', { name: 'c.jpg' })).toBeVisible();
    await page.getByLabel('Gill flaps, right').selectOption('II');
    await expect(page.getByText('1 of 9 scored')).toBeVisible();
    await press(page, 'm');
    await expect(page.getByRole('list', { name: 'History' })).toContainText(
      'Owner set main mark to “Rope <burn>: leading edge”',
    );
  });

  await test.step('a deleted encounter waits whole in the bin', async () => {
    await click(page, 'Move to the bin');
    await expect(heading(page)).toHaveText('Bin');
    await page.getByRole('row', { name: 'Encounter 1' }).getByRole('button', { name: 'Restore' }).click();
    await expect(page.getByText('The bin is empty')).toBeVisible();
    await open(page, 'Encounters');
    await click(page, 'Start matching');
    await expect(heading(page)).toContainText('Encounter 1');
    await press(page, 'k');
    await expect(page.getByRole('img', { name: /^Cartoon/ })).toHaveCount(2);
  });

  await test.step('sharp frames with a fin are found in a clip, and kept with their time', async () => {
    await open(page, 'Surveys');
    await click(page, '13 Sep 2024');
    await click(page, 'Take frames from a video');
    const choose = (name, buffer) =>
      page.locator('input[name=clip]').setInputFiles({ name, buffer, mimeType: 'video/mp4' });
    await choose('hevc.mp4', Buffer.from('\0\0\0\x18ftyphvc1 and nothing that a browser can play'));
    await expect(page.getByRole('main').getByRole('alert')).toContainText(/cannot play hevc\.mp4.*convert/);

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
});
