import path from 'node:path';
import { snapshot, writeFiles } from '@/test/importing';
import { reload, visit } from './support/steps';
import { expect, test } from './support/study';

const PHOTOS = Number(process.env.FINMARK_UPLOADS ?? 12);

test('an upload resumes without sending a photo twice', async ({ page, study, folder }) => {
  test.setTimeout(300_000 + 1000 * PHOTOS);
  await visit(page, `surveys/${(await study.addSurvey('2024-09-14')).id}`);

  // Of one size, as a camera's RAW files can be, so only their content tells them apart.
  const picture = await snapshot();
  const names = Array.from({ length: PHOTOS }, (_, index) => `${String(index).padStart(4, '0')}.jpg`);
  const files = Object.fromEntries(names.map((name) => [name, Buffer.concat([picture, Buffer.from(name)])]));
  const card = await writeFiles(path.join(folder, 'card'), files);
  const addCard = () => page.locator('input[name=folder]').setInputFiles(card);

  const sent = [];
  let cutAfter = Math.floor(PHOTOS / 3);
  await page.route(/\/surveys\/.+\/photos\?/, (route) => {
    if (sent.length >= cutAfter) return route.abort();
    if (route.request().method() === 'POST')
      sent.push(new URL(route.request().url()).searchParams.get('name'));
    return route.continue();
  });
  const isCutOff = async () => {
    await expect(page.getByText('No connection')).toHaveCount(3, { timeout: 45_000 + 500 * PHOTOS });
    await expect(page.getByText('Finmark cannot be reached')).toBeVisible();
    expect(sent).toHaveLength(cutAfter);
  };
  await addCard();
  await isCutOff();

  // The connection comes back for a while, and the upload with it.
  cutAfter *= 2;
  await expect.poll(() => sent.length, { timeout: 45_000 + 500 * PHOTOS }).toBe(cutAfter);
  await isCutOff();

  // The page is closed, and the card added again where the browser has no hashing of its own.
  await page.addInitScript(() => Object.defineProperty(window, 'isSecureContext', { value: false }));
  await reload(page);
  const arrived = cutAfter;
  cutAfter = Infinity;
  await addCard();
  await expect(
    page.getByText(`${PHOTOS - arrived} photos added. ${arrived} already in the study.`),
  ).toBeVisible({
    timeout: 45_000 + 500 * PHOTOS,
  });
  expect(sent.toSorted()).toEqual(names);
});
