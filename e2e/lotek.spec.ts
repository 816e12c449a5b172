import { audit } from './support/audit';
import { alert, click, main, visit } from './support/steps';
import { expect, test } from './support/study';

const LOG = {
  name: 'lotek.txt',
  mimeType: 'text/plain',
  buffer: Buffer.from(
    [
      'Date      Time             TOA       Tag ID    Type     Value     Power',
      '=======================================================================',
      '05/01/23  22:10:11     0.11250        20511                        1320',
      '05/01/23  22:10:41     0.11500        20511                        1335',
    ].join('\r\n'),
  ),
};

test('a Lotek log is asked for its receiver, its zone and its order of dates', async ({ page }) => {
  await visit(page, 'telemetry');
  await page.getByLabel('Add detection files').setInputFiles(LOG);
  await page.getByLabel('Receiver’s serial number').fill('1900132');
  await page.getByLabel('Time zone of its clock').fill('CST');
  await audit(page);
  await click(page, 'Add the file');
  await expect(alert(page)).toContainText('"CST" is neither');
  await page.getByLabel('Time zone of its clock').fill('-6');
  await click(page, 'Add the file');
  await page.getByRole('button', { name: 'The month comes first' }).click();
  await expect(page.getByRole('row', { name: /^lotek\.txt/ })).toContainText('2 May 2023 to 2 May 2023');
});

test('an import asks the same', async ({ page }) => {
  await visit(page, 'import');
  await page.locator('input[name=photos]').setInputFiles(LOG);
  await page.getByLabel('Receiver’s serial number').fill('1900132');
  await page.getByLabel('Time zone of its clock').fill('America/Halifax');
  await click(page, 'Read it so');
  await page.getByLabel('Month first').check();
  await expect(main(page).getByRole('status').first()).toHaveText('This will add 2 detections.');
  await expect(page.getByLabel('Time zone of its clock')).toHaveValue('America/Halifax');
});
