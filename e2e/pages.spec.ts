import { readFile } from 'node:fs/promises';
import { openInstallation } from '@/lib/platform/installation';
import { allPages, fillAddress } from '@/test/access/addresses';
import { PASSWORD } from '@/test/access/client';
import { guardedStudy, MARKUP } from '@/test/access/study';
import { audit } from './support/audit';
import { expect, test } from './support/fixtures';
import { signIn, visit } from './support/steps';

/** Below this share of the window, nobody sees a movement. */
const UNNOTICED_SHIFT = 0.01;

function shiftSinceLoad() {
  const observer = new PerformanceObserver(() => undefined);
  observer.observe({ type: 'layout-shift', buffered: true });
  return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
}

async function picturesOn(page) {
  const pictures = [];
  for (const button of await page.getByRole('button', { name: 'Download as SVG' }).all()) {
    const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
    pictures.push(await readFile(await download.path(), 'utf8'));
  }
  return pictures;
}

function parsePicture(source) {
  const picture = new DOMParser().parseFromString(source, 'image/svg+xml');
  const faults = picture.querySelectorAll('x-bad, script, parsererror').length;
  return { faults, text: picture.documentElement.textContent };
}

// Pages for which this study has no row, such as a blind trial, are audited by the tests that make one.
test('every page is accessible, and keeps markup as text, also in the pictures saved from it', async ({
  app,
  newPerson,
}) => {
  const [stranger, administrator, owner] = [await newPerson(), await newPerson(), await newPerson()];
  await visit(stranger, '/welcome');
  await audit(stranger);

  delete process.env.DATABASE_URL;
  const close = await openInstallation(app.data);
  const { people, ids } = await guardedStudy().finally(close);
  await signIn(administrator, people.administrator.email, PASSWORD);
  await signIn(owner, people.owner.email, PASSWORD);
  const visitorOf = (address) =>
    /^\/(sign-in|join|reset)/.test(address) ? stranger : address === '/backups' ? administrator : owner;

  const pictures = [await (await owner.request.get(`/api/encounters/${ids.encounter}/cartoons/left`)).text()];
  for (const address of allPages().filter((address) => address !== '/welcome')) {
    const page = visitorOf(address);
    await visit(page, fillAddress(address, ids));
    await expect(page.locator('x-bad'), address).toHaveCount(0);
    await audit(page);
    expect
      .soft(await page.evaluate(shiftSinceLoad), `layout shift on ${address}`)
      .toBeLessThan(UNNOTICED_SHIFT);
    pictures.push(...(await picturesOn(page)));
  }

  await test.step('a contributor and a viewer have pages of their own, and a refusal', async () => {
    for (const role of ['contributor', 'viewer']) {
      const page = await newPerson();
      await signIn(page, people[role].email, PASSWORD);
      for (const place of ['', '/settings']) {
        await visit(page, `/studies/${ids.study}${place}`);
        await audit(page);
      }
    }
  });

  // A plot of numbers alone holds none of the study's words.
  const parsed = await Promise.all(pictures.map((svg) => owner.evaluate(parsePicture, svg)));
  expect(parsed.filter(({ faults }) => faults > 0)).toEqual([]);
  const worded = parsed.filter((_, index) => pictures[index].includes('x-bad'));
  expect(worded.length).toBeGreaterThan(5);
  for (const { text } of worded) expect(text).toContain(MARKUP);
});
