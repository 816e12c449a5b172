import { db } from '@/lib/platform/database/client';
import { frameOf, ownersIn } from '@/test/frames';
import { importInto, writeFiles } from '@/test/importing';
import { audit } from './support/audit';
import { click, main, visit } from './support/steps';
import { expect, test } from './support/study';

test('one key says which fin of a frame is whose, and another takes that back', async ({
  page,
  study,
  folder,
}) => {
  await writeFiles(folder, {
    'log.csv': [
      'ID,Date,Photo',
      'A,2023-05-01,known.jpg',
      'A,2024-09-14,a.jpg; b.jpg',
      'B,2024-09-14,a.jpg; b.jpg',
    ],
    'known.jpg': (await frameOf([1], 1)).jpeg,
    'a.jpg': (await frameOf([1, 2], 2)).jpeg,
    'b.jpg': (await frameOf([2, 1], 3)).jpeg,
  });
  const { importId } = await importInto(study.name, folder);
  const ownersOf = (name) => ownersIn({ studyId: study.id, name });
  const untraced = () => db().photo.count({ where: { studyId: study.id, tracing: 'waiting' } });
  await expect.poll(untraced, { timeout: 60_000 }).toBe(0);

  await visit(page, `import/${importId}`);
  await page.getByRole('link', { name: 'Say which fin' }).click();
  await expect(main(page)).toContainText('a.jpg. 2 frames to settle');
  await expect(page.getByRole('heading', { name: 'Which fin is A?' })).toBeVisible();
  await audit(page);

  await page.keyboard.press('2');
  await expect(main(page)).toContainText('b.jpg. 1 frame to settle');
  expect(await ownersOf('a.jpg')).toEqual(['B', 'A']);

  await page.keyboard.press('u');
  await expect(main(page)).toContainText('a.jpg. 2 frames to settle');
  await click(page, /suggestion: A is fin 1, B is fin 2/);
  await expect(main(page)).toContainText('b.jpg. 1 frame to settle');
  expect(await ownersOf('a.jpg')).toEqual(['A', 'B']);

  await page.keyboard.press('n');
  await expect(page.getByRole('heading', { name: 'Which fin is B?' })).toBeVisible();
  await page.keyboard.press('1');
  await expect(main(page)).toContainText('No frame waits for an answer');
  expect(await ownersOf('b.jpg')).toEqual(['B', null]);
});
