import path from 'node:path';
import { writeFiles } from '@/test/importing';
import { audit } from './support/audit';
import { click, main, reload, saving, visit } from './support/steps';
import { expect, test } from './support/study';

test('an encounter’s date loses its day and gets it back', async ({ page, study }) => {
  const [{ id }] = await study.importSightings([{ individual: 'WS-0001', date: '2019-09-14' }]);
  const date = main(page).getByLabel('Date', { exact: true });
  async function type(text) {
    await date.fill(text);
    await saving(page, () => date.press('Enter'));
    await reload(page);
    await expect(date).toHaveValue(text);
  }
  await visit(page, `encounters/${id}`);
  await click(page, 'Day not known?');
  await type('2019-09');
  await expect(main(page)).toContainText('As far as it is known');
  await audit(page);
  await type('2019-09-23');
  await expect(date).toHaveAttribute('type', 'date');
});

test('a survey log is corrected in the preview, and becomes surveys', async ({ page, study, folder }) => {
  await study.importSightings([{ individual: 'WS-0001', date: '2021-04-13' }]);
  await writeFiles(folder, {
    'effort.csv': ['Date,Boat,Duration', '2021-04-13,Tern,18', '2021-04-15,Tern,12'],
  });
  await visit(page, 'import');
  await page.locator('input[name=photos]').setInputFiles(path.join(folder, 'effort.csv'));
  await expect(main(page)).toContainText('30 hours of searching');
  await page.getByLabel('Read “Duration” as').selectOption('minutes');
  await expect(main(page)).toContainText('0.5 hours of searching');
  await audit(page);
  await main(page).getByRole('button', { name: 'Import', exact: true }).click();
  await expect(main(page).getByRole('button', { name: 'Undo this import' })).toBeVisible();

  await visit(page, 'surveys');
  await expect(page.getByRole('row', { name: /^13 Apr 2021/ })).toContainText(/Tern0\.3.*1 that day/);
  await expect(page.getByRole('row', { name: /^15 Apr 2021/ })).toContainText(/Tern0\.2.*Nothing seen/);
});
