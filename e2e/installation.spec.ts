// What needs a whole installation: its first account, and its list of studies.
import { audit } from './support/audit';
import { expect, test } from './support/fixtures';
import { becomeOwner, click, createStudy, heading, inviteColleague, open, visit } from './support/steps';

test('the first visitor becomes the owner, starts a study and invites a colleague', async ({ newPerson }) => {
  const [owner, colleague, stranger] = [await newPerson(), await newPerson(), await newPerson()];
  await becomeOwner(owner);
  await createStudy(owner, 'Año Nuevo <b>');
  await inviteColleague(owner, colleague);
  await expect(heading(colleague)).toHaveText('Año Nuevo <b>');
  await stranger.goto('/welcome');
  await expect(stranger).toHaveURL('/sign-in');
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
