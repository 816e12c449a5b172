import path from 'node:path';
import { savePhoto } from '@/test/photos';
import { expect, test } from './support/fixtures';
import {
  becomeOwner,
  click,
  createStudy,
  createSurvey,
  heading,
  inviteColleague,
  open,
  PASSWORD,
  visit,
  waitForTracing,
} from './support/steps';

test('a study is closed to everyone but its members', async ({ folder, newPerson }) => {
  const [owner, outsider, stranger] = [await newPerson(), await newPerson(), await newPerson()];
  await becomeOwner(owner);
  await createStudy(owner, 'Shared');
  const usedLink = await inviteColleague(owner, outsider);
  await visit(owner, '/');
  await createStudy(owner, 'Private');
  const study = new URL(owner.url()).pathname;

  await createSurvey(owner, '2024-09-14');
  const survey = new URL(owner.url()).pathname;
  await owner.locator('input[name=photos]').setInputFiles(await savePhoto(path.join(folder, 'fin.jpg'), 1));
  const thumbnail = await owner.getByRole('img', { name: 'fin.jpg' }).getAttribute('src');
  await waitForTracing(owner);
  await visit(owner, `${study}/sort`);
  const closeUp = await owner.getByRole('img', { name: 'fin.jpg' }).getAttribute('src');
  expect(closeUp).toContain('close-up');

  await test.step('every photo and route', async () => {
    const renditions = ['thumbnail', 'preview', 'original'].map((name) =>
      thumbnail.replace('thumbnail', name),
    );
    for (const url of [
      ...renditions,
      closeUp,
      closeUp.replace('close-up', 'suggestion'),
      `/api${study}/evidence`,
      `/api${study}/workload`,
      `/api${study}/exports/sightings`,
    ]) {
      const statuses = await Promise.all(
        [owner, outsider, stranger].map(async ({ request }) => (await request.get(url)).status()),
      );
      expect(statuses, url).toEqual([200, 404, 401]);
    }
    const post = async ({ request }, headers) =>
      (await request.post(`/api${survey}/photos`, { data: 'text', headers })).status();
    const fromElsewhere = { origin: 'http://example.invalid' };
    expect([
      await post(owner),
      await post(owner, fromElsewhere),
      await post(outsider),
      await post(stranger),
    ]).toEqual([422, 403, 404, 401]);
  });

  await test.step('an action on a page that was open before signing out', async () => {
    const address = owner.url();
    await owner.context().clearCookies();
    await click(owner, 'Create 1 encounter');
    await owner.getByLabel('E-mail').fill('Owner@example.org');
    await owner.getByLabel('Password').fill('not the password');
    await click(owner, 'Sign in');
    await expect(owner.getByRole('main').getByRole('alert')).toContainText('No account has this');
    await owner.getByLabel('Password').fill(PASSWORD);
    await click(owner, 'Sign in');
    await expect(owner).toHaveURL(address);
    await visit(owner, '/');
    await expect(owner.getByRole('link', { name: 'Private' })).toContainText('1 photo · 0 encounters');
  });

  await test.step('no second owner, and no second use of an invitation', async () => {
    await stranger.goto('/welcome');
    await expect(stranger).toHaveURL('/sign-in');
    await stranger.goto(usedLink);
    await expect(stranger.getByText('This invitation has expired or been used')).toBeVisible();
  });
});

async function invite(owner, guest, role) {
  await open(owner, 'Settings');
  await owner.getByRole('radio', { name: new RegExp(`^${role}`) }).check();
  await inviteColleague(owner, guest, role);
}

const sections = (page) => page.getByRole('navigation', { name: 'Study' }).getByRole('link');

test('an owner lets a contributor and a viewer in, and out again', async ({ folder, newPerson }) => {
  const [owner, contributor, viewer] = [await newPerson(), await newPerson(), await newPerson()];
  await becomeOwner(owner);
  await createStudy(owner, 'Consortium');
  const study = new URL(owner.url()).pathname;
  const row = (name) => owner.getByRole('row').filter({ hasText: `${name}@example.org` });

  await test.step('the contributor sends a photo', async () => {
    await invite(owner, contributor, 'Contributor');
    await expect(sections(contributor)).toHaveText(['Your photos']);
    await click(contributor, 'Add its photos');
    await contributor
      .locator('input[name=photos]')
      .setInputFiles(await savePhoto(path.join(folder, 'fin.jpg'), 1));
    await expect(contributor.getByText('1 photo added.')).toBeVisible();
    await expect(contributor.getByRole('img', { name: 'fin.jpg' })).not.toHaveJSProperty('naturalWidth', 0);
    await expect(contributor.getByRole('link', { name: 'Score their quality' })).toBeHidden();
    await contributor.goto(`${study}/surveys`);
    await expect(contributor.getByText('This is not open to your role')).toBeVisible();
  });

  await test.step('the viewer makes a token', async () => {
    await visit(owner, study);
    await invite(owner, viewer, 'Viewer');
    await expect(sections(viewer)).toHaveText(['Animals', 'Results']);
    await viewer.getByRole('link', { name: 'Viewer' }).click();
    await viewer.getByLabel('What it is for').fill('R');
    await click(viewer, 'Create token');
    const headers = { authorization: `Bearer ${await viewer.getByLabel('New token').inputValue()}` };
    const ask = () => viewer.request.get('/api/v1/study', { headers });
    expect(await (await ask()).json()).toMatchObject({ name: 'Consortium', role: 'viewer' });
    await click(viewer, 'Revoke R');
    await expect.poll(async () => (await ask()).status()).toBe(401);
  });

  await test.step('forgets their password, and later changes it', async () => {
    await visit(owner, `${study}/settings`);
    await row('viewer').getByRole('button', { name: 'Reset password' }).click();
    await viewer.context().clearCookies();
    await visit(viewer, await owner.getByLabel('Reset link').inputValue());
    await viewer.getByLabel('New password').fill('a second password');
    await click(viewer, 'Set password');
    await expect(heading(viewer)).toHaveText('Your studies');
    await visit(viewer, '/account');
    await viewer.getByLabel('Current password').fill('a second password');
    await viewer.getByLabel('New password').fill('a third password');
    await click(viewer, 'Change password');
    await expect(viewer.getByText('Your password is changed.')).toBeVisible();
  });

  await test.step('becomes a researcher, and is removed with a page open', async () => {
    await owner.getByLabel('Role of Viewer').selectOption('researcher');
    await click(owner, 'Change role');
    await expect(owner.getByRole('button', { name: 'Change role' })).toBeHidden();
    await visit(viewer, `${study}/surveys`);
    await row('viewer').getByRole('button', { name: 'Remove' }).click();
    await expect(row('viewer')).toBeHidden();
    await click(viewer, 'Create survey');
    await expect(viewer.getByText('Nothing is here')).toBeVisible();
  });
});
