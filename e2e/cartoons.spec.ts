import sharp from 'sharp';
import { saveCartoon } from '@/lib/catalogue/encounters/cartoons';
import { loadTrace } from '@/lib/catalogue/fins/stored-trace';
import { startDrawing } from '@/lib/marks/cartoon/outline';
import { click, download, drag, isPressed, onScreen, press, search, visit } from './support/steps';
import { expect, test } from './support/study';

test.use({ hasTouch: true });

const sheet = (page) => page.getByRole('application');
const drawn = (page, kind) => sheet(page).locator(`[data-element=${kind}]`);
const suggests = (page, grade) => expect(page.getByText(`suggests grade ${grade}`)).toBeVisible();
const attribute = (page, region, name) =>
  page.getByRole('group', { name: region }).getByRole('button', { name, exact: true });

/** Returns the name of the surface that is drawn on. */
async function startFromTrace(page, study) {
  const [{ id, fin }] = await study.importSightings([{ individual: 'A', animal: 1, date: '2024-09-14' }]);
  await visit(page, `encounters/${id}/marks`);
  await click(page, 'Start from the trace');
  await suggests(page, 'C');
  return `${loadTrace(fin.trace).facing} surface`;
}

/** The outline is one, and each mark another. */
async function pathsExported(page) {
  await expect(page.getByRole('status').filter({ hasText: 'Saved' })).toBeVisible();
  return String(await download(page, 'SVG')).match(/<path/g).length;
}

async function drawWithStylus(page, from, to) {
  const device = await page.context().newCDPSession(page);
  const pen = { button: 'left', buttons: 1, clickCount: 1, pointerType: 'pen' };
  for (const [type, point] of Object.entries({ mousePressed: from, mouseMoved: to, mouseReleased: to })) {
    const [x, y] = await onScreen(sheet(page), point);
    await device.send('Input.dispatchMouseEvent', { type, x, y, ...pen });
  }
}

test('marks that are tapped or dragged give attributes and suggest a grade', async ({ page, study }) => {
  const surface = await startFromTrace(page, study);
  await page.getByRole('slider', { name: 'Photo' }).fill('0.8');
  await expect(sheet(page).locator('[data-photo]')).toHaveAttribute('opacity', '0.8');

  await press(page, 'o');
  await page.touchscreen.tap(...(await onScreen(sheet(page), [520, 600])));
  await suggests(page, 'B2');
  await isPressed(attribute(page, surface, 'Copepod'));

  const edge = (await drawn(page, 'edge').getAttribute('d'))
    .slice(1)
    .split('L')
    .map((point) => point.split(' ').map(Number));
  await press(page, 'n');
  await drag(sheet(page), edge.at(-30));
  await isPressed(attribute(page, 'trailing edge, bottom', 'Notch'));
  await suggests(page, 'B1');
  await press(page, 'v');
  await drag(sheet(page), edge.at(-30), edge.at(-130));
  await isPressed(attribute(page, 'trailing edge, middle', 'Notch'));
  await expect(attribute(page, 'trailing edge, bottom', 'Notch')).toHaveAttribute('aria-pressed', 'false');
  await press(page, 'l');
  await drag(sheet(page), [500, 480], [580, 480]);
  await suggests(page, 'A1');
  expect(await pathsExported(page)).toBe(4);
});

test('a stylus draws a line, the eraser parts it, and the parts are exported', async ({ page, study }) => {
  await startFromTrace(page, study);
  await press(page, 'p');
  await drawWithStylus(page, [400, 650], [600, 660]);
  await expect(drawn(page, 'pen')).toHaveCount(1);
  await press(page, 'e');
  await drag(sheet(page), [450, 630], [450, 675]);
  await expect(drawn(page, 'pen')).toHaveCount(2);

  expect(await pathsExported(page)).toBe(3);
  expect(await sharp(await download(page, 'PNG')).metadata()).toMatchObject({ format: 'png', width: 2000 });
});

test('keys alone place a mark, undo it and redo it, on one side only', async ({ page, study }) => {
  const surface = await startFromTrace(page, study);
  await press(page, 'c', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Enter');
  await expect(drawn(page, 'scar')).toHaveCount(1);
  await press(page, 'z');
  await expect(drawn(page, 'scar')).toHaveCount(0);
  await press(page, 'y');
  await isPressed(attribute(page, surface, 'Scar'));
  expect(await pathsExported(page)).toBe(2);

  await press(page, 'x');
  await click(page, 'Start from the trace, mirrored');
  await expect(drawn(page, 'edge')).toHaveCount(1);
  await expect(drawn(page, 'scar')).toHaveCount(0);
});

test('a cartoon starts from the last one, and the individual shows what changed', async ({ page, study }) => {
  const [earlier, later] = await study.importSightings(
    ['2021-09-01', '2022-10-01'].map((date) => ({ individual: 'WS-A', animal: 1, date })),
  );
  await saveCartoon(study.owner, earlier.id, {
    side: 'left',
    drawing: startDrawing('left', null),
    revision: 0,
  });
  await visit(page, `encounters/${later.id}/marks?side=left`);
  await expect(page.getByText('No cartoon of the')).toBeVisible();
  await click(page, 'Start from its cartoon of 1 Sep 2021');
  await press(page, 'c');
  await drag(sheet(page), [500, 550]);
  await expect(page.getByTitle('From the cartoon')).toHaveText('Scar');

  await search(page, 'WS-A');
  await expect(page.getByRole('list', { name: 'Years' })).toContainText('Gained scar: left surface');
  await expect(page.getByRole('region', { name: 'left side' }).getByRole('img')).toHaveCount(2);
});
