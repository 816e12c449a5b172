import path from 'node:path';
import { savePhoto } from '@/test/photos';
import { audit } from './support/audit';
import { expect, test } from './support/fixtures';
import { becomeOwner, click, createStudy, createSurvey, heading, open, press, visit } from './support/steps';

const photosOn = (page) => page.getByRole('list', { name: 'Photos' }).getByRole('listitem');

test('photos that were dropped on the wrong survey reach the right one', async ({ newPerson, folder }) => {
  const page = await newPerson();
  const files = [];
  for (const [index, day] of ['01', '08', '08', '08'].entries()) {
    const takenAt = `2024-09-${day}T10:00:0${index}`;
    files.push(await savePhoto(path.join(folder, `frame-${index}.jpg`), 1, { takenAt }));
  }
  const drop = (some) => page.locator('input[name=photos]').setInputFiles(some);
  await becomeOwner(page);
  await createStudy(page, 'Bay');
  await createSurvey(page, '2024-09-08');
  const right = page.url();
  await createSurvey(page, '2024-09-01');
  const wrong = page.url();
  await drop(files);
  await expect(page.getByText('4 photos added.')).toBeVisible();

  await test.step('a whole set moves to the survey of its day, and comes back by the undo key', async () => {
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

  await test.step('binned photos leave their survey', async () => {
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

  await test.step('sent again, they are found and brought', async () => {
    await visit(page, right);
    await drop(files.slice(1));
    await expect(page.getByText('2 photos are on the survey of 1 Sep 2024.')).toBeVisible();
    await expect(page.getByText('1 photo is in the bin.')).toBeVisible();
    await click(page, 'Bring them here');
    await expect(photosOn(page)).toHaveCount(2);
    await click(page, 'Bring it here');
    await expect(photosOn(page)).toHaveCount(3);
    await expect(page.getByRole('button', { name: /^Bring/ })).toHaveCount(0);
  });

  await test.step('an encounter gains a photo, and moves with both', async () => {
    await open(page, 'Sort');
    await click(page, 'Create 1 encounter');
    await expect(page.getByRole('link', { name: '1 Sep 2024' })).toBeHidden();
    await open(page, 'Encounters');
    await page.getByRole('row', { name: '1 Sep 2024' }).getByRole('link').first().click();
    await click(page, /^Photos/);
    await click(page, 'Add photos');
    await drop([await savePhoto(path.join(folder, 'late.jpg'), 1)]);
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
    await visit(page, wrong);
    await expect(photosOn(page)).toHaveCount(0);
  });
});

test('a study is renamed, archived, reopened and deleted', async ({ newPerson }) => {
  const page = await newPerson();
  await becomeOwner(page);
  await createStudy(page, 'Bay');
  await open(page, 'Settings');
  await page.getByLabel('The study’s name').fill('Gulf');
  await click(page, 'Rename');
  await expect(page.getByRole('list', { name: 'Former names' })).toContainText('Bay');

  await click(page, 'Archive the study');
  await expect(page.getByText('Archived study.')).toBeVisible();
  await audit(page);
  await open(page, 'Surveys');
  await click(page, 'Create survey');
  await expect(page.getByText('"Gulf" is archived')).toBeVisible();
  await visit(page, '/');
  await createStudy(page, 'Reef');
  await visit(page, '/');
  await expect(page.getByRole('link', { name: 'Gulf' })).toBeHidden();
  await page.getByText('1 archived study').click();
  await click(page, 'Gulf');
  await click(page, 'Reopen it in Settings');
  await click(page, 'Reopen the study');
  await expect(page.getByText('Archived study.')).toBeHidden();

  await page.getByLabel('To confirm').fill('Bay');
  await click(page, 'Delete the study');
  await expect(page.getByText('Nothing was deleted.')).toBeVisible();
  await page.getByLabel('To confirm').fill('Gulf');
  await click(page, 'Delete the study');
  await expect(heading(page)).toHaveText('Your studies');
  await expect(page.getByText('before-deletion.backup')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Gulf' })).toHaveCount(0);
});
