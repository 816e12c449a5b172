import path from 'node:path';
import { createEncounters } from '@/lib/catalogue/encounters/sorting';
import { binWholePhotos } from '@/lib/catalogue/study/bin';
import { savePhoto } from '@/test/photos';
import { audit } from './support/audit';
import { click, open, press, visit } from './support/steps';
import { expect, test } from './support/study';

const SHOTS = ['01', '08', '08', '08'].map((day, index) => ({
  name: `frame-${index}.jpg`,
  animal: 1,
  seed: 500 + index,
  takenAt: `2024-09-${day}T10:00:0${index}`,
}));

const photosOn = (page) => page.getByRole('list', { name: 'Photos' }).getByRole('listitem');
const drop = (page, files) => page.locator('input[name=photos]').setInputFiles(files);

/** All the photos were dropped on the survey of 1 September. */
const twoSurveys = async (study, shots = SHOTS) => ({
  right: await study.addSurvey('2024-09-08'),
  wrong: await study.addSurvey('2024-09-01', shots),
});

test('a whole set moves to the survey of its day, and comes back by the undo key', async ({
  page,
  study,
}) => {
  await visit(page, `surveys/${(await twoSurveys(study)).wrong.id}`);
  await click(page, 'Move photos or encounters');
  await page.getByRole('checkbox', { name: 'Taken on 8 Sep 2024' }).check();
  await audit(page);
  await click(page, 'Move 3 photos');
  await expect(page.getByText('Moved 3 photos to the survey of 8 Sep 2024.')).toBeVisible();
  await page.goBack();
  await expect(photosOn(page)).toHaveCount(1);
  await press(page, 'u');
  await expect(page.getByText('Undone: you moved 3 photos to the survey of 8 Sep 2024.')).toBeVisible();
  await expect(photosOn(page)).toHaveCount(4);
});

test('binned photos leave their survey, and can be restored', async ({ page, study }) => {
  await visit(page, `surveys/${(await twoSurveys(study)).wrong.id}`);
  await press(page, 'm');
  await page.getByRole('checkbox', { name: /^frame-2/ }).click();
  await page.getByRole('checkbox', { name: /^frame-3/ }).click({ modifiers: ['Shift'] });
  await click(page, 'Put the photos in the bin');
  await expect(page.getByText('Put 2 photos in the bin.')).toBeVisible();
  await click(page, 'Back to the survey');
  await expect(photosOn(page)).toHaveCount(2);
  await open(page, 'Bin');
  await page.getByRole('checkbox', { name: /^frame-2/ }).check();
  await audit(page);
  await click(page, 'Restore the ticked photos');
  await expect(page.getByRole('checkbox', { name: /^frame-/ })).toHaveCount(1);
});

test('photos that are sent again are found elsewhere, and brought', async ({ page, study, folder }) => {
  const { right, wrong } = await twoSurveys(study);
  await binWholePhotos(study.owner, [wrong.fins[3].photoId]);
  const files = await Promise.all(
    SHOTS.slice(1).map((shot) => savePhoto(path.join(folder, shot.name), shot.animal, shot)),
  );
  await visit(page, `surveys/${right.id}`);
  await drop(page, files);
  await expect(page.getByText('2 photos are on the survey of 1 Sep 2024.')).toBeVisible();
  await expect(page.getByText('1 photo is in the bin.')).toBeVisible();
  await click(page, 'Bring them here');
  await expect(photosOn(page)).toHaveCount(2);
  await click(page, 'Bring it here');
  await expect(photosOn(page)).toHaveCount(3);
  await expect(page.getByRole('button', { name: /^Bring/ })).toHaveCount(0);
});

test('an encounter gains a photo, and moves with both', async ({ page, study, folder }) => {
  const { wrong } = await twoSurveys(study, SHOTS.slice(0, 1));
  const [{ id }] = await createEncounters(study.owner, [{ finIds: [wrong.fins[0].id], date: wrong.date }]);
  await visit(page, `encounters/${id}`);
  await click(page, /^Photos/);
  await click(page, 'Add photos');
  await drop(page, [await savePhoto(path.join(folder, 'late.jpg'), 1)]);
  await page.getByRole('checkbox', { name: /^late/ }).first().check();
  await expect(page.getByText('1 photo added to the survey, for you to tick above.')).toBeVisible();
  await click(page, 'Add to encounter');
  await expect(page.getByRole('button', { name: 'Take out' })).toHaveCount(2);

  await click(page, /^Match/);
  await click(page, 'Move to another survey');
  await click(page, 'Move 2 photos and 1 encounter');
  await expect(page.getByText('Choose the survey to move to.')).toBeVisible();
  await page.getByLabel('To the survey of').selectOption({ label: '8 Sep 2024' });
  await click(page, 'Move 2 photos and 1 encounter');
  await expect(page.getByText('Seen on 8 Sep 2024')).toBeVisible();
  await visit(page, `surveys/${wrong.id}`);
  await expect(photosOn(page)).toHaveCount(0);
});
