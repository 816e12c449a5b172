import { readdir } from 'node:fs/promises';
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
  PASSWORD,
  visit,
  waitForTracing,
} from './support/steps';

const PAGES = 'app/studies/[study]';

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
  await visit(owner, `${study}/group`);
  const closeUp = await owner.getByRole('img', { name: 'fin.jpg' }).getAttribute('src');
  expect(closeUp).toContain('close-up');

  await test.step('every page', async () => {
    const files = (await readdir(PAGES, { recursive: true })).filter((file) => file.endsWith('page.tsx'));
    expect(files.length).toBeGreaterThan(10);
    for (const file of files) {
      const url = path.posix.join(study, path.dirname(file).replace('[id]', path.basename(survey)));
      expect((await outsider.request.get(url)).status(), url).toBe(404);
      expect((await stranger.request.get(url)).url(), url).toContain('/sign-in');
    }
  });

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
    await owner.context().clearCookies();
    await click(owner, 'Create 1 encounter');
    await owner.getByLabel('E-mail').fill('Owner@example.org');
    await owner.getByLabel('Password').fill('not the password');
    await click(owner, 'Sign in');
    await expect(owner.getByRole('main').getByRole('alert')).toContainText('No account has this');
    await owner.getByLabel('Password').fill(PASSWORD);
    await click(owner, 'Sign in');
    await expect(heading(owner)).toHaveText('Your studies');
    await expect(owner.getByRole('link', { name: 'Private' })).toContainText('1 photo · 0 encounters');
  });

  await test.step('no second owner, and no second use of an invitation', async () => {
    await stranger.goto('/welcome');
    await expect(stranger).toHaveURL('/sign-in');
    await stranger.goto(usedLink);
    await expect(stranger.getByText('This invitation has expired or been used')).toBeVisible();
  });
});
