import { saveCartoon } from '@/lib/catalogue/encounters/cartoons';
import { gradeEncounter } from '@/lib/catalogue/encounters/encounters';
import { createEncounters } from '@/lib/catalogue/encounters/sorting';
import { scoreFin } from '@/lib/catalogue/photos/quality';
import { startDrawing } from '@/lib/marks/cartoon/outline';
import { alert, click, heading, isPressed, main, open, press, reload, saving, visit } from './support/steps';
import { expect, test } from './support/study';

const photo = (page, name) => page.getByRole('listitem').filter({ hasText: name });

/** Of two photos from the same side, of which the second is the sharper. Returns its id. */
async function addEncounter(study) {
  const shots = [10, 20].map((second) => ({ animal: 1, seed: 11, takenAt: `2024-09-14T03:00:${second}` }));
  const { date, fins } = await study.addSurvey('2024-09-14', shots);
  for (const [focus, { id }] of fins.entries())
    await scoreFin(study.owner, id, { angle: 2, size: 2, focus, contrast: 2 });
  const [{ id }] = await createEncounters(study.owner, [{ finIds: fins.map((fin) => fin.id), date }]);
  return id;
}

test('an encounter is observed, and a position needs both its halves', async ({ page, study }) => {
  await visit(page, `encounters/${await addEncounter(study)}`);
  await page.getByLabel('Sex', { exact: true }).selectOption('F');
  await page.getByLabel('Length (m)').fill('4.2');
  await page.getByLabel('Latitude').fill('37.1');
  await page.keyboard.press('Tab');
  await expect(alert(page)).toContainText('needs both latitude and longitude');
  await page.getByLabel('Longitude').fill('-122.3');
  await page.keyboard.press('Escape');
  await expect(page.getByText('female · 4.2 m')).toBeVisible();
});

test('a grade goes only by its own button', async ({ page, study }) => {
  const id = await addEncounter(study);
  await gradeEncounter(study.owner, id, 'B1');
  await visit(page, `encounters/${id}`);
  await saving(page, () => press(page, '3'));
  await reload(page);
  await isPressed(main(page).getByRole('button', { name: 'B1', exact: true }));
  await click(page, 'Clear the grade');
  await expect(main(page)).toContainText('How distinctive is the fin');
});

test('the best photo of a side goes by quality, unless a person picks another', async ({ page, study }) => {
  await visit(page, `encounters/${await addEncounter(study)}`);
  await click(page, /^Photos/);
  await expect(photo(page, 'photo-2.jpg')).toContainText(/Best (left|right)/);
  await photo(page, 'photo-1.jpg').getByRole('button', { name: 'Pick as best' }).click();
  await expect(photo(page, 'photo-1.jpg')).toContainText(/Best (left|right)/);
  await press(page, 'u');
  await expect(photo(page, 'photo-2.jpg')).toContainText(/Best (left|right)/);
});

test('a photo of the gill flaps is shown where their type is scored', async ({ page, study }) => {
  await visit(page, `encounters/${await addEncounter(study)}/photos`);
  await photo(page, 'photo-1.jpg').getByLabel('Shows').selectOption('Gill flaps');
  await photo(page, 'photo-1.jpg').getByLabel('Side').selectOption('Right');
  await expect(photo(page, 'photo-1.jpg')).toContainText('Gill flaps, right');
  await press(page, 'd');
  await page.waitForURL(/marks/);
  await expect(page.getByRole('img', { name: 'photo-1.jpg' })).toBeVisible();
  await page.getByLabel('Gill flaps, right').selectOption('II');
  await expect(page.getByText('1 of 9 scored')).toBeVisible();
});

test('attributes come from a vocabulary that the study edits', async ({ page, study }) => {
  await visit(page, `encounters/${await addEncounter(study)}/marks`);
  await click(page, 'Edit the vocabulary');
  const term = page.getByRole('group', { name: 'New term' });
  await term.getByLabel('Name').fill('Rope <burn>');
  await term.getByLabel('leading').check();
  await click(page, 'Add the attribute');
  await expect(page.getByRole('group', { name: 'Rope <burn>' })).toBeVisible();
  await page.goBack();
  await page
    .getByRole('group', { name: 'leading edge' })
    .getByRole('button', { name: 'Rope <burn>' })
    .click();
  const mainMark = page.getByLabel('Main mark: the most obvious');
  await expect(mainMark).toContainText('Rope <burn>');
  await saving(page, () => mainMark.selectOption('Rope <burn>: leading edge'));
  await press(page, 'm');
  await expect(page.getByRole('list', { name: 'History' })).toContainText(
    'Owner set main mark to “Rope <burn>: leading edge”',
  );
});

test('a deleted encounter waits whole in the bin', async ({ page, study }) => {
  const id = await addEncounter(study);
  for (const side of ['left', 'right'])
    await saveCartoon(study.owner, id, { side, drawing: startDrawing(side, null), revision: 0 });
  await visit(page, `encounters/${id}`);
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
