import { readFile } from 'node:fs/promises';
import { expect, test } from './support/fixtures';
import { becomeOwner, click, heading, open, visit, waitForTracing } from './support/steps';

test('one person can take the demo study through every step', async ({ newPerson }) => {
  const page = await newPerson();
  await becomeOwner(page);
  await click(page, 'Try the demo study');
  for (const step of ['Score quality', 'Group into encounters', 'Grade and match', 'Confirm or reject']) {
    await expect(page.getByRole('link', { name: step })).toContainText('waiting', { timeout: 200_000 });
  }
  await waitForTracing(page);

  await test.step('as proposer, then as second reviewer', async () => {
    await open(page, 'Encounters');
    await click(page, 'Start matching');
    const title = await page.getByRole('heading', { name: /^Encounter \d/ }).textContent();
    await click(page, 'Propose: this is SIM-');
    await expect(heading(page)).not.toHaveText(title);
    await open(page, 'Review');
    const own = page.getByRole('row', { name: 'Owner' });
    await expect(own.getByRole('button', { name: 'Withdraw' })).toBeVisible();
    await click(page, 'Play the second reviewer');
    await own.getByRole('link', { name: 'Review' }).click();
    const question = await page.getByRole('heading', { name: /^Is encounter \d+ SIM-/ }).textContent();
    await click(page, 'Confirm');
    await expect(heading(page)).not.toHaveText(question);
    await open(page, 'Review');
    await expect(own).toHaveCount(0);
  });

  await test.step('the truth stands beside the estimate, inside its interval', async () => {
    await open(page, 'Estimate');
    await expect(page.getByText('True population (simulated)').locator('..')).toContainText('60');
    const interval = await page
      .getByRole('term')
      .filter({ hasText: 'All animals' })
      .first()
      .locator('..')
      .textContent();
    const [lower, upper] = interval
      .match(/(\d+) to (\d+)/)
      .slice(1)
      .map(Number);
    expect(lower).toBeLessThan(60);
    expect(upper).toBeGreaterThan(60);
  });

  await test.step('it is labelled as simulated wherever it appears', async () => {
    await open(page, 'Histories');
    await expect(page.getByText('Simulated study.')).toBeVisible();
    const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Download for MARK')]);
    expect(await readFile(await download.path(), 'utf8')).toContain('Simulated data');
    await visit(page, '/');
    await expect(page.getByText('Simulated', { exact: true })).toBeVisible();
  });
});
