import path from 'node:path';
import { db } from '@/lib/platform/database/client';
import { finmark } from '@/test/command';
import { click, visit } from './support/steps';
import { expect, test } from './support/study';

test('the administrator downloads a backup that restores every photo', async ({ page, study, folder }) => {
  await study.addSurvey('2024-09-14', [{ animal: 1 }, { animal: 1 }]);
  await visit(page, '/');
  await page.getByRole('link', { name: 'Backups' }).click();
  const downloading = page.waitForEvent('download');
  await click(page, 'Download a backup');
  const restored = await finmark([
    'restore',
    await (await downloading).path(),
    '--data',
    path.join(folder, 'restored'),
    '--json',
  ]);
  const { length: photos } = await db().photo.groupBy({ by: 'sha256' });
  expect(JSON.parse(restored.stdout)).toMatchObject({ photos, missingPhotos: 0 });
});
