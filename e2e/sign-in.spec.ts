import { expect, test } from './support/fixtures';
import { becomeOwner, click, createStudy, heading, PASSWORD, visit } from './support/steps';

async function signInAt(page, address, password = PASSWORD) {
  await page.context().clearCookies();
  await visit(page, address);
  await page.getByLabel('E-mail').fill('owner@example.org');
  await page.getByLabel('Password').fill(password);
  await click(page, 'Sign in');
}

test('sign-in leads on to the address asked for, and a password form tells one outcome', async ({
  newPerson,
}) => {
  const page = await newPerson();
  await becomeOwner(page);
  await createStudy(page, 'Bay');
  const address = `${new URL(page.url()).pathname}/search?q=WS-1`;

  await test.step('after a mistake and a reload too', async () => {
    await signInAt(page, address, 'not the password');
    await expect(page.getByRole('main').getByRole('alert')).toContainText('No account has this');
    await signInAt(page, page.url());
    await expect(page).toHaveURL(address);
  });

  await test.step('but never to another site', async () => {
    await signInAt(page, '/sign-in?next=//127.0.0.1:1/');
    await expect(heading(page)).toHaveText('Your studies');
  });

  const changed = page.getByText('Your password is changed.');
  const refused = page.getByText('That is not your current password');
  async function change(current, wanted, [shown, hidden]) {
    await page.getByLabel('Current password').fill(current);
    await page.getByLabel('New password').fill(wanted);
    await click(page, 'Change password');
    await expect(shown).toBeVisible();
    await expect(hidden).toBeHidden();
    await expect(page.getByRole('main').getByRole('alert')).toHaveCount(shown === refused ? 1 : 0);
  }

  await test.step('changed, refused, changed again', async () => {
    await visit(page, '/account');
    await change(PASSWORD, 'a second password', [changed, refused]);
    await change(PASSWORD, 'a third password', [refused, changed]);
    await change('a second password', 'a third password', [changed, refused]);
    await expect(page.getByLabel('New password')).toBeEmpty();
    await page.reload();
    await expect(heading(page)).toHaveText('Your account');
    await expect(changed).toBeHidden();
  });
});
