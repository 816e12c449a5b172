import { alert, click, isPressed, main, open, visit } from './support/steps';
import { expect, test } from './support/study';

const attach = (page, label, name, lines) =>
  page.getByLabel(label).setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) });

const heard = (day, receiver) =>
  ['00', '02'].map((minute) => `${day} 10:${minute}:00,VR2W-${receiver},A69-9001-7`);
const LOG = [
  'Date and Time (UTC),Receiver,Transmitter',
  ...heard('2022-10-01', 1),
  ...heard('2023-10-01', 2),
];

test('a log’s faulty rows are named and skipped, and nothing is added twice', async ({ page }) => {
  await visit(page, 'telemetry');
  await attach(page, 'Add detection files', '<b>log.csv', [...LOG, '2023-13-01 10:00:00,VR2W-1,A69-9001-7']);
  await expect(alert(page)).toContainText('Row 6');
  await click(page, 'Import without those rows');
  await expect(main(page)).toContainText('<b>log.csv: added 4 detections');
  await attach(page, 'Add detection files', 'again.csv', LOG);
  await expect(main(page)).toContainText('again.csv: nothing new');
});

test('detections, receivers and a tag tell where an unseen animal was', async ({ page, study }) => {
  await study.importSightings([
    { individual: 'S3', date: '2021-10-14' },
    { individual: 'S4', date: '2022-10-14' },
    { individual: 'S4', date: '2023-10-14' },
  ]);
  await visit(page, 'telemetry');
  await attach(page, 'Add detection files', 'log.csv', LOG);
  await expect(main(page)).toContainText('log.csv: added 4 detections');

  await open(page, 'Receivers');
  const marking = (name, choice) =>
    page.getByRole('group', { name, exact: true }).getByRole('button', { name: choice });
  await marking('1', 'In the array').click();
  await expect(main(page)).toContainText('Mark the 1 unmarked receiver');
  await marking('All unmarked receivers', 'Elsewhere').click();
  await isPressed(marking('2', 'Elsewhere'));

  await open(page, 'Tags');
  await click(page, 'A69-9001-7');
  await expect(page.getByLabel('Tag', { exact: true })).toHaveValue('A69-9001-7');
  await page.getByLabel('Individual').fill('S3');
  await page.getByLabel('Tagged on').fill('2021-10-14');
  await click(page, 'Add the tag');
  await expect(page.getByRole('table', { name: 'Tags on animals' })).toContainText('S3');
  await open(page, 'Presence');
  await expect(page.getByRole('table', { name: 'Present, away' }).getByRole('cell')).toHaveText([
    'S3',
    'seen',
    'present',
    'away',
  ]);
  await open(page, 'Detections');
  await expect(page.getByRole('img', { name: 'Detections through time' })).toContainText('S3');
});
