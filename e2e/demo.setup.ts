// Rendering the demo study is slow, so the tests on it each restore this one.
import { finmark } from '@/test/command';
import { DEMO_BACKUP, expect, test } from './support/fixtures';
import { becomeOwner, click, open, visit, waitForTracing } from './support/steps';

test('one click makes the demo study, with work waiting at every step', async ({ app, newPerson }) => {
  const page = await newPerson();
  await becomeOwner(page);
  await click(page, 'Try the demo study');
  for (const step of ['Score quality', 'Sort into encounters', 'Grade and match', 'Confirm or reject']) {
    await expect(page.getByRole('link', { name: step })).toContainText('waiting', { timeout: 300_000 });
  }
  await waitForTracing(page);

  // Left unfinished, the matcher's check would start again in every copy.
  const [running, done] = ['Checking the catalogue', 'Right animal first'].map((text) =>
    page.getByText(text),
  );
  await open(page, 'Matcher check');
  await expect(async () => {
    await visit(page, page.url());
    await expect(running.or(done)).toBeVisible({ timeout: 1000 });
    if (await running.isVisible()) await click(page, 'Cancel');
    await expect(running).toBeHidden();
  }).toPass();
  expect(await finmark(['backup', DEMO_BACKUP, '--data', app.data])).toMatchObject({ code: 0 });
});
