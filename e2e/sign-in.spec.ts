import { addPerson } from '@/test/access/study';
import { alert, click, heading, PASSWORD, reload, signIn, visit } from './support/steps';
import { expect, newAddress, test } from './support/study';

async function fillIn(page, password = PASSWORD) {
  await page.getByLabel('E-mail').fill('Owner@example.org');
  await page.getByLabel('Password').fill(password);
  await click(page, 'Sign in');
}

test('sign-in leads on to the address asked for, after a mistake and a reload too', async ({
  newPerson,
  study,
}) => {
  const [page, address] = [await newPerson(), `${study.path}/catalogue?search=WS-1`];
  await visit(page, address);
  await fillIn(page, 'not the password');
  await expect(alert(page)).toContainText('No account has this');
  await reload(page);
  await fillIn(page);
  await expect(page).toHaveURL(address);
});

test('sign-in never leads to another site', async ({ newPerson }) => {
  const page = await newPerson();
  await visit(page, '/sign-in?next=//127.0.0.1:1/');
  await fillIn(page);
  await expect(heading(page)).toHaveText('Your studies');
});

test('an action after the session has ended changes nothing, and sign-in leads back', async ({
  page,
  study,
}) => {
  await study.addSurvey('2024-09-14', [{ animal: 1 }]);
  await visit(page, 'sort');
  await page.context().clearCookies();
  await click(page, 'Create 1 encounter');
  await fillIn(page, 'not the password');
  await expect(alert(page)).toContainText('No account has this');
  await page.getByLabel('Password').fill(PASSWORD);
  await click(page, 'Sign in');
  await expect(page).toHaveURL(`${study.path}/sort`);
  await visit(page, '/');
  await expect(page.getByRole('link', { name: study.name })).toContainText('1 photo · 0 encounters');
});

test('the password form tells one outcome at a time', async ({ newPerson }) => {
  const page = await newPerson();
  await signIn(page, (await addPerson('Researcher', newAddress())).email);
  const changed = page.getByText('Your password is changed.');
  const refused = page.getByText('That is not your current password');
  async function change(current, wanted, [shown, hidden]) {
    await page.getByLabel('Current password').fill(current);
    await page.getByLabel('New password').fill(wanted);
    await click(page, 'Change password');
    await expect(shown).toBeVisible();
    await expect(hidden).toBeHidden();
    await expect(alert(page)).toHaveCount(shown === refused ? 1 : 0);
  }

  await visit(page, '/account');
  await change(PASSWORD, 'a second password', [changed, refused]);
  await change(PASSWORD, 'a third password', [refused, changed]);
  await change('a second password', 'a third password', [changed, refused]);
  await expect(page.getByLabel('New password')).toBeEmpty();
  await page.reload();
  await expect(heading(page)).toHaveText('Your account');
  await expect(changed).toBeHidden();
});
