import { attemptOf, saveSheet, startTrial } from '@/lib/catalogue/trials/trials';
import { audit } from './support/audit';
import { alert, click, heading, press, reload, saving, visit } from './support/steps';
import { expect, test } from './support/study';

const SIGHTINGS = [1, 1, 2, 2].map((animal, index) => ({
  animal,
  individual: `WS-${animal}`,
  tags: `T${animal}`,
  date: `${2010 + index}-09-01`,
}));

test.beforeEach(({ study }) => study.importSightings(SIGHTINGS));

async function openTrial(page, study) {
  const { id } = await startTrial(study.owner, { photos: 4, animals: 2 });
  await visit(page, `trials/${id}`);
  return id;
}

test('a trial is drawn from what the study has, and gives no name away', async ({ page }) => {
  await visit(page, 'trials');
  await click(page, 'Draw the photos');
  await expect(alert(page)).toContainText('it has 2 animals known by a tag or scar, with 4 traced photos');
  await page.getByLabel('Photos', { exact: true }).fill('4');
  await page.getByLabel('Animals').fill('2');
  await click(page, 'Draw the photos');
  await expect(heading(page)).toHaveText('Blind trial');
  await audit(page);
  await reload(page);
  expect(await page.content()).not.toMatch(/photo-\d\.jpg|WS-[12]/);
});

test('the results count the errors of each member and of the matcher', async ({ page, study }) => {
  const id = await openTrial(page, study);
  // The colleague takes each photo for an animal of its own, and the owner all four for one.
  const { sheet } = await attemptOf(study.colleague, id);
  Object.assign(sheet.rows[0], { quality: 8 });
  Object.assign(sheet.rows[1], { quality: 4 });
  await saveSheet(study.colleague, id, sheet, true);
  await press(page, '8', 'g', 's', 'ArrowDown', '3', 's', 'ArrowDown', 's');
  await click(page, 'Finish');
  await expect(heading(page)).toHaveText('Blind trial: results');

  const row = (name) => page.getByRole('row', { name }).getByRole('cell');
  // Wilson's limit for none of n is 1.96² / (n + 1.96²).
  await expect(row('Owner')).toHaveText(['4 of 4 (100%; 51 to 100%)', '0 of 2 (0%; 0 to 66%)']);
  await expect(row('Colleague')).toHaveText([/^0 of 4/, /^2 of 2/]);
  await expect(row('The matcher alone')).toHaveText([/^\d of 4/, /^\d of 2/]);
  await expect(row('Quality scores').first()).toContainText('1 of 2');
});

test('the results mark the pairs that were wrong', async ({ page, study }) => {
  await openTrial(page, study);
  await press(page, 's', 'ArrowDown', 's');
  await click(page, 'Finish');
  // Any three of the four photos hold one true pair, and part the other.
  const wrong = page.getByRole('list', { name: 'Pairs that you got wrong' }).getByRole('listitem');
  await expect(wrong.filter({ hasText: 'False match' })).toHaveCount(2);
  await expect(wrong.filter({ hasText: 'Missed match' })).toHaveText(/and 4 are one animal/);
  await audit(page);
});

test('a trial that is open twice keeps the answers that were saved first', async ({ page, study }) => {
  const other = await page.context().newPage();
  await visit(other, `trials/${await openTrial(page, study)}`);
  await saving(other, () => press(other, '7'));
  await press(page, 's');
  await expect(alert(page)).toContainText('changed in another window');
  await reload(page);
  await expect(page.getByRole('list', { name: 'Photos' }).getByRole('listitem').first()).toContainText('7 ·');
});
