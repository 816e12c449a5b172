import path from 'node:path';
import sharp from 'sharp';
import { keywordTree, xmpOf } from '@/lib/formats/testing/xmp';
import { encountersIn, snapshot, writeFiles } from '@/test/importing';
import { audit } from './support/audit';
import { click, main, visit } from './support/steps';
import { expect, test } from './support/study';

test('IDs in keywords are offered, and imported without the one that is unticked', async ({
  page,
  folder,
  study,
}) => {
  const taken = '2019:10:23 08:00:00';
  const tags = (...ids) =>
    xmpOf(keywordTree(...ids.map((id) => `Dolphins|ID|${id}`), 'Side|left'), 'xmp:Rating="5"');
  const card = await writeFiles(path.join(folder, 'Card'), {
    'a.jpg': await sharp(await snapshot(taken))
      .keepExif()
      .withXmp(tags('A1', 'check again'))
      .toBuffer(),
    'b.jpg': await snapshot(taken),
    'b.xmp': tags('A2'),
  });
  const status = main(page).getByRole('status').first();
  await visit(page, 'import');
  await page.locator('input[name=folder]').setInputFiles(card);
  await expect(status).toHaveText('1 question to settle first.');
  await expect(page.getByLabel('Keywords under Dolphins › ID')).toBeChecked();

  await page.getByText('Leave out single words').click();
  await page.getByLabel('check again').uncheck();
  await page.getByText('Stars as photo quality').click();
  await audit(page);
  await click(page, 'Use these IDs');
  await expect(status).toHaveText('This will add 2 photos, 2 encounters and 2 individuals.');
  await click(page, 'Use these totals');
  await expect(main(page)).toContainText('Stars as photo quality: in use');
  await main(page).getByRole('button', { name: 'Import', exact: true }).click();
  await expect(main(page)).toContainText('Imported 2 photos');
  expect(await encountersIn(study.name)).toMatchObject([
    { code: 'A1', statedQuality: 8, photos: ['a.jpg'] },
    { code: 'A2', statedQuality: 8, photos: ['b.jpg'] },
  ]);
});
