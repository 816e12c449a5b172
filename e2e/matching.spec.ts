import { chooseMainMark, scoreFeatures, tickAttribute } from '@/lib/catalogue/encounters/encounters';
import { candidates, click, press, visit } from './support/steps';
import { expect, test } from './support/study';

const REEF = { site: 'Reef', latitude: 38.2, longitude: -123.05 };
const CAPE = { site: 'Cape', latitude: 35, longitude: -121 };
const SIGHTINGS = [
  { individual: 'WS-A', animal: 1, date: '2021-09-01', time: '10:00', ...REEF, sex: 'F', length_m: 4 },
  { individual: 'WS-A', animal: 1, date: '2022-10-01' },
  { individual: 'WS-B', animal: 2, date: '2021-09-01', time: '10:10', ...REEF, sex: 'M', length_m: 2 },
  { individual: 'WS-B', animal: 2, date: '2023-09-05', time: '09:00', ...CAPE },
  { individual: 'WS-C', animal: 3, date: '2021-11-01' },
  { individual: 'WS-C', animal: 3, date: '2022-11-01' },
  { animal: 1, date: '2023-09-05', time: '10:00', ...REEF, sex: 'F', length_m: 4.3 },
];

async function catalogue(study) {
  const encounters = await study.importSightings(SIGHTINGS);
  return { ofA: encounters[0].id, ofB: encounters[2].id, unknown: encounters[6].id };
}

const photoOf = (page, name) => page.getByRole('region', { name }).locator('svg[role=img]');

async function openWorkbench(page, study) {
  await visit(page, `encounters/${(await catalogue(study)).unknown}`);
  await expect(candidates(page).first()).toContainText(/1\. WS-A.*Likely/);
}

test('each candidate comes with its evidence', async ({ page, study }) => {
  await openWorkbench(page, study);
  await expect(page.getByRole('link', { name: 'uncalibrated' })).toBeVisible();
  await expect(page.locator('[data-trace]')).toHaveCount(2);
  const evidence = page.getByRole('figure', { name: 'Evidence' });
  const agreeing = async () => Number((await evidence.innerText()).match(/Agrees\s*(\d+)/)?.[1]);
  await expect.poll(agreeing).toBeGreaterThan(60);
  const withItself = await agreeing();
  await candidates(page).last().click();
  await expect.poll(agreeing).toBeLessThan(withItself);
});

test('a search by the fin’s main mark cannot end in “new”', async ({ page, study }) => {
  const { ofB, unknown } = await catalogue(study);
  await tickAttribute(study.owner, ofB, 'curled@apex', true);
  await chooseMainMark(study.owner, ofB, 'curled@apex');
  await visit(page, `encounters/${unknown}`);
  await click(page, 'Draw and describe');
  await page.getByRole('group', { name: 'apex' }).getByRole('button', { name: 'Flat', exact: true }).click();
  await page.getByLabel('Main mark: the most').selectOption('Flat: apex');
  await page.getByLabel('Gill flaps, left').selectOption('II');
  await expect(page.getByText('1 of 9 scored')).toBeVisible();
  await press(page, 'm');

  await click(page, 'Only its main mark');
  await expect(candidates(page)).toHaveText([/WS-A/, /WS-C/]);
  await expect(page.getByRole('button', { name: 'this is new' })).toHaveCount(0);
  await click(page, 'Not with this main mark: search all');
  await expect(candidates(page)).toHaveCount(3);
  await expect(candidates(page).first()).toContainText('WS-A');
});

test('features can lead the ranking, and conflicts are named', async ({ page, study }) => {
  const { ofA, ofB, unknown } = await catalogue(study);
  for (const [id, type] of Object.entries({ [ofA]: 'I', [ofB]: 'II', [unknown]: 'II' }))
    await scoreFeatures(study.owner, id, { 'gills-left': type });
  await visit(page, `encounters/${unknown}`);
  await page.getByLabel('Rank by').selectOption('By nine features');
  await expect(candidates(page).first()).toContainText(/WS-B.*Features: 1 agree/);
  for (const conflict of ['Other sex', 'Implausible length', 'Seen elsewhere at the same time'])
    await expect(page.getByText(conflict)).toBeVisible();
  await page.getByLabel('Rank by').selectOption('By outline');
  await expect(candidates(page).first()).toContainText('WS-A');
  await expect(page.getByText('Other sex')).toBeHidden();
});

test('two photos zoom as one, lie on each other and blink', async ({ page, study }) => {
  await openWorkbench(page, study);
  const [own, other] = [photoOf(page, 'Encounter 7'), photoOf(page, 'WS-A')];
  const home = await own.getAttribute('viewBox');
  await press(page, '+', 'Shift+ArrowRight');
  await expect(own).not.toHaveAttribute('viewBox', home);
  await expect(other).toHaveAttribute('viewBox', await own.getAttribute('viewBox'));

  await press(page, '0', 'o');
  const gapBetweenTips = () =>
    other.locator('.stroke-trailing').evaluateAll((lines) => {
      const [under, over] = lines.map((line) =>
        DOMPoint.fromPoint(line.points[0]).matrixTransform(line.getScreenCTM()),
      );
      return over ? Math.hypot(under.x - over.x, under.y - over.y) : Infinity;
    });
  await expect.poll(gapBetweenTips).toBeLessThan(20);
  await press(page, 'b');
  await expect(other.last()).toHaveCSS('animation-name', 'blink');
});

test('a candidate’s photo is mirrored, exchanged for its next and tinted', async ({ page, study }) => {
  await openWorkbench(page, study);
  const other = photoOf(page, 'WS-A');
  const name = await other.getAttribute('aria-label');
  const wasMirrored = await page.getByText('Mirrored').count();
  await press(page, 'm');
  await expect(page.getByText('Mirrored')).toHaveCount(1 - wasMirrored);
  await press(page, 'm', 'ArrowDown', 'j');
  await expect(other).not.toHaveAttribute('aria-label', name);
  await page.getByRole('slider', { name: 'Warmth' }).last().fill('0.5');
  await expect(other).toHaveCSS('filter', /^url/);
});
