import { audit } from './support/audit';
import { alert, click, heading, main, press, search, visit } from './support/steps';
import { expect, test } from './support/study';

const field = (page, label) => main(page).getByLabel(label, { exact: true });
const saved = (page) => expect(page.getByRole('status').filter({ hasText: 'Saved' })).toBeVisible();

/** A window of its own has none of the first one's drafts, and so shows what the server has. */
async function otherWindow(page, url = page.url()) {
  const other = await page.context().newPage();
  await visit(other, url);
  return other;
}

test.describe('an encounter’s form', () => {
  test.beforeEach(async ({ page, study }) => {
    const [{ id }] = await study.importSightings([
      { individual: 'WS-0001', date: '2024-09-14', site: 'Bay' },
      { individual: 'WS-0002', date: '2024-09-15', site: 'Bay' },
    ]);
    await visit(page, `encounters/${id}`);
  });

  test('saves a field on a reload, and on Back, with the cursor in it', async ({ page }) => {
    const encounter = page.url();
    await field(page, 'Behaviour').fill('Circling');
    await page.reload();
    await saved(page);
    await search(page, 'ws 0002', 'WS-0002');
    await search(page, '#1', 'Encounter 1');
    await field(page, 'Tags').fill('Yellow 7');
    await page.goBack();
    await expect(heading(page)).toHaveText('WS-0002');
    const other = await otherWindow(page, encounter);
    await expect(field(other, 'Behaviour')).toHaveValue('Circling');
    await expect(field(other, 'Tags')).toHaveValue('Yellow 7');
    await page.goForward();
    await expect(field(page, 'Tags')).toHaveValue('Yellow 7');
  });

  test('keeps a refused field on screen, and saves the others', async ({ page }) => {
    await field(page, 'Length (m)').fill('35');
    await field(page, 'Group size').fill('2');
    await press(page);
    await expect(page.getByText('set group size to “2”')).toBeAttached();
    await page.reload();
    await expect(alert(page)).toContainText('35 m is too long for a white shark');
    await expect(field(page, 'Length (m)')).toHaveValue('35');
    await click(page, 'Put back what was there');
    await expect(field(page, 'Length (m)')).toHaveValue('');
  });

  test('lets an unlikely value be kept, and undone', async ({ page }) => {
    await field(page, 'Length (m)').fill('7');
    await press(page);
    await expect(alert(page)).toContainText('7 m is an unlikely length');
    await click(page, 'It is right: keep it');
    await saved(page);
    await press(page, 'u');
    await expect(field(page, 'Length (m)')).toHaveValue('');
  });

  test('keeps both notes when two people write one', async ({ page }) => {
    const other = await otherWindow(page);
    await field(other, 'Sex').selectOption('F');
    await field(other, 'Notes').fill('Fresh bite');
    await press(other);
    await expect(other.getByText('set notes to')).toBeAttached();
    await field(page, 'Notes').fill('Took the decoy');
    await press(page);
    await expect(alert(page)).toContainText('Fresh bite');
    await expect(field(page, 'Notes')).toHaveValue('Took the decoy');
    await expect(field(page, 'Sex')).toHaveValue('F');
    await audit(page);
    await click(page, 'Keep both');
    await saved(page);
    await other.reload();
    await expect(field(other, 'Notes')).toHaveValue('Fresh bite\nTook the decoy');
  });
});

test('a protocol is not saved over a colleague’s change', async ({ page }) => {
  await visit(page, 'settings');
  const other = await otherWindow(page);
  await field(other, 'A match needs').selectOption('1');
  await click(other, 'Save protocol');
  await saved(other);
  await field(page, 'Prefix of new IDs').fill('GW');
  await click(page, 'Save protocol');
  await expect(alert(page)).toContainText('changed elsewhere');
  await expect(field(page, 'A match needs')).toHaveValue('1');
  for (const prefix of ['GW', 'CC']) {
    await field(page, 'Prefix of new IDs').fill(prefix);
    await click(page, 'Save protocol');
    await saved(page);
  }
  await other.reload();
  await expect(field(other, 'A match needs')).toHaveValue('1');
  await expect(field(other, 'Prefix of new IDs')).toHaveValue('CC');
});

test('a new survey is checked, and then saves as it is typed', async ({ page }) => {
  await visit(page, 'surveys');
  await field(page, 'Date').fill('2090-01-01');
  await click(page, 'Create survey');
  await expect(alert(page)).toContainText('is in the future');
  await field(page, 'Date').fill('2024-09-14');
  await field(page, 'Sea state (Beaufort)').fill('9');
  await click(page, 'Create survey');
  await click(page, 'It is right: keep it');
  await expect(heading(page)).toHaveText('Survey of 14 Sep 2024');
  await field(page, 'Boat').fill('Skiff');
  await page.reload();
  await saved(page);
  await expect(field(page, 'Boat')).toHaveValue('Skiff');
});
