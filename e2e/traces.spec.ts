import { candidates, click, drag, heading, press, reload, visit } from './support/steps';
import { expect, test } from './support/study';

const canvas = (page) => page.getByRole('img', { name: /^The trace on/ });
const trailing = (page) => canvas(page).locator('.stroke-trailing');
const status = (page) => page.getByRole('status').filter({ hasText: 'Swims to the' });
const saved = (page) => expect(status(page)).toContainText('Saved.');

const edgeOn = async (page) =>
  (await trailing(page).getAttribute('points')).split(' ').map((point) => point.split(',').map(Number));
const along = (edge, share) => edge[Math.round(share * (edge.length - 1))];

test.beforeEach(async ({ page, study }) => {
  const [, , unknown] = await study.importSightings([
    { individual: 'A', animal: 1, date: '2021-09-01' },
    { individual: 'C', animal: 3, date: '2022-09-01' },
    { animal: 3, date: '2023-09-01' },
  ]);
  await visit(page, `encounters/${unknown.id}`);
  await click(page, 'Correct the trace');
  await expect(trailing(page)).toHaveCount(1);
  await expect(candidates(page).first()).toContainText(/1\. C.*Likely/);
});

test('turning a fin round refreshes the candidates, and can be undone', async ({ page }) => {
  const facing = (await status(page).textContent()).match(/to the \w+/)[0];
  await press(page, 'f');
  await saved(page);
  await expect(status(page)).not.toContainText(facing);
  await expect(candidates(page).first()).not.toContainText('Likely');
  await press(page, 'z');
  await expect(status(page)).toContainText(facing);
  await expect(candidates(page).first()).toContainText(/1\. C.*Likely/);
});

test('an edge is shortened, and a redrawn stretch snaps onto it', async ({ page }) => {
  const edge = await edgeOn(page);
  await drag(canvas(page), along(edge, 1), along(edge, 0.8));
  await expect.poll(async () => (await edgeOn(page)).length).toBeLessThan(0.85 * edge.length);
  await saved(page);

  const shortened = await edgeOn(page);
  const beside = [0.2, 0.25, 0.3, 0.35, 0.4].map((share) => along(edge, share)).map(([x, y]) => [x + 4, y]);
  await press(page, 'd');
  await drag(canvas(page), ...beside);
  await expect.poll(() => edgeOn(page)).not.toEqual(shortened);
  await saved(page);
  const gaps = (await edgeOn(page)).map(([x, y]) =>
    Math.min(...edge.map(([u, v]) => Math.hypot(x - u, y - v))),
  );
  expect(gaps.filter((gap) => gap > 2.5).length).toBeLessThan(0.03 * gaps.length);
});

test('a hidden stretch parts the edge, also after a reload', async ({ page }) => {
  const edge = await edgeOn(page);
  await press(page, 'h');
  await drag(canvas(page), along(edge, 0.5), along(edge, 0.6));
  await expect(trailing(page)).toHaveCount(2);
  await saved(page);
  await reload(page);
  await expect(trailing(page)).toHaveCount(2);
});

test('a fin that was missed is found in a box, and a second is added', async ({ page }) => {
  await click(page, 'This is no fin');
  await expect(trailing(page)).toHaveCount(0);
  await expect(candidates(page).first()).toContainText('No outline');
  await click(page, 'Region');
  await drag(canvas(page), [20, 20], [700, 520]);
  await expect(trailing(page)).toHaveCount(1);
  await expect(candidates(page).first()).toContainText('Likely');
  await click(page, 'Add a fin');
  await drag(canvas(page), [5, 5], [90, 70]);
  await expect(heading(page)).toHaveText('photo-3.jpg, fin 2');
});
