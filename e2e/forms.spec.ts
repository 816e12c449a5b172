import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { finmark } from '@/test/command';
import { audit } from './support/audit';
import { search } from './support/catalogue';
import { expect, test } from './support/fixtures';
import { becomeOwner, click, heading, open, press, visit } from './support/steps';

const SHEET = 'individual,date,site\nWS-0001,2024-09-14,Bay\nWS-0002,2024-09-15,Bay\n';

const field = (page, label) => page.getByRole('main').getByLabel(label, { exact: true });
const alert = (page) => page.getByRole('main').getByRole('alert');
const saved = (page) => expect(page.getByRole('status').filter({ hasText: 'Saved' })).toBeVisible();

test('forms lose nothing that is typed, and query what is unlikely', async ({ app, folder, newPerson }) => {
  const page = await newPerson();
  await becomeOwner(page);
  const sheet = path.join(folder, 'sightings.csv');
  await writeFile(sheet, SHEET);
  const imported = await finmark([
    'import',
    sheet,
    '--study',
    'Bay',
    '--preset',
    'white-shark',
    '--data',
    app.data,
  ]);
  expect(imported).toMatchObject({ code: 0 });
  await visit(page, '/');
  await click(page, 'Bay');
  await page.waitForURL(/studies/);
  await search(page, '#1', 'Encounter 1');
  const encounter = page.url();
  // A window of its own has none of the first one's drafts, and so shows what the server has.
  const other = await page.context().newPage();

  await test.step('a field is saved by a reload, and by Back, with the cursor in it', async () => {
    await field(page, 'Behaviour').fill('Circling');
    await page.reload();
    await saved(page);
    await search(page, 'ws 0002', 'WS-0002');
    await search(page, '#1', 'Encounter 1');
    await field(page, 'Tags').fill('Yellow 7');
    await page.goBack();
    await expect(heading(page)).toHaveText('WS-0002');
    await visit(other, encounter);
    await expect(field(other, 'Behaviour')).toHaveValue('Circling');
    await expect(field(other, 'Tags')).toHaveValue('Yellow 7');
    await page.goForward();
    await expect(field(page, 'Tags')).toHaveValue('Yellow 7');
  });

  await test.step('a refused field stays on screen, and the others are saved', async () => {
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

  await test.step('an unlikely value can be kept, and undone', async () => {
    await field(page, 'Length (m)').fill('7');
    await press(page);
    await expect(alert(page)).toContainText('7 m is an unlikely length');
    await click(page, 'It is right: keep it');
    await saved(page);
    await press(page, 'u');
    await expect(field(page, 'Length (m)')).toHaveValue('');
  });

  await test.step('two people write one note', async () => {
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

  await test.step('two people change the protocol', async () => {
    for (const window of [page, other]) await open(window, 'Settings');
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

  await test.step('a new survey is checked in the same way', async () => {
    await open(page, 'Surveys');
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

  await test.step('a merge takes an ID in small letters', async () => {
    await search(page, 'ws-0002', 'WS-0002');
    await click(page, 'Merge, split or move');
    await field(page, 'The other ID').fill('ws-0001');
    await click(page, 'Compare them');
    await expect(page.getByRole('link', { name: 'They are two animals' })).toBeVisible();
  });
});
