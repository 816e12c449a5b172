import { tickAttribute } from '@/lib/catalogue/encounters/encounters';
import { click, heading, main, search, visit } from './support/steps';
import { expect, test } from './support/study';

const REEF = { date: '2021-09-01', site: 'Reef', latitude: 38.2, longitude: -123.05 };
const SIGHTINGS = [
  { individual: 'WS-A', ...REEF, time: '10:00', sex: 'F', length_m: 4.2 },
  { individual: 'WS-A', date: '2022-10-01', site: 'Bank', latitude: 38, longitude: -123.2 },
  { individual: 'WS-B', ...REEF, time: '10:10', tags: 'Tag 72' },
  { individual: 'WS-C', date: '2021-11-01' },
];

test('an individual’s page has its encounters, its map and its companions', async ({ page, study }) => {
  await study.importSightings(SIGHTINGS);
  await visit(page, 'catalogue');
  await expect(page.getByText('3 individuals')).toBeVisible();
  await click(page, 'WS-A');
  await expect(page.getByRole('link', { name: /^Encounter \d/ })).toHaveCount(2);
  await expect(page.getByText('subadult')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Map of its sightings' }).locator('circle')).toHaveCount(2);
  await expect(page.locator('[data-land]')).toHaveAttribute('d', /^M/);
  await expect(page.getByRole('list', { name: 'Seen with' })).toHaveText('WS-B 1 day');
});

test('an individual is found by its nickname or its tag', async ({ page, study }) => {
  const [{ individualId }] = await study.importSightings(SIGHTINGS);
  await visit(page, `catalogue/${individualId}`);
  await page.getByLabel('Nickname', { exact: true }).fill('Ripsaw');
  await page.keyboard.press('Enter');
  await expect(heading(page)).toHaveText('WS-A Ripsaw');
  await search(page, 'tag 72', 'WS-B');
  await search(page, 'ripsaw', 'WS-A Ripsaw');
});

test('a filter never excludes what is unknown', async ({ page, study }) => {
  const [a, , b] = await study.importSightings(SIGHTINGS);
  await tickAttribute(study.owner, a.id, 'flat@apex', true);
  await tickAttribute(study.owner, b.id, 'curled@apex', true);
  await visit(page, 'catalogue');
  await page.getByLabel('Has the mark').selectOption('Curled: apex');
  await expect(main(page).getByRole('listitem')).toHaveText([/WS-B/, /WS-CNot recorded/]);
});

test('a merge takes an ID in small letters', async ({ page, study }) => {
  await study.importSightings(SIGHTINGS);
  await visit(page, study.path);
  await search(page, 'ws-b', 'WS-B');
  await click(page, 'Merge, split or move');
  await page.getByLabel('The other ID').fill('ws-a');
  await click(page, 'Compare them');
  await expect(page.getByRole('link', { name: 'They are two animals' })).toBeVisible();
});
