import path from 'node:path';
import { encountersIn, writeFiles } from '@/test/importing';
import { audit } from './support/audit';
import { click, main, visit } from './support/steps';
import { expect, test } from './support/study';

test('a team’s codes get their meanings once, and the next sheet brings up only new ones', async ({
  page,
  study,
  folder,
}) => {
  const HEADER = 'ID,Date,Sex,Quality';
  await writeFiles(folder, {
    'first.csv': [HEADER, 'A,2024-07-01,1,Q1', 'B,2024-07-01,2,Q1', 'A,2024-07-02,1,Q2'],
    'next.csv': [HEADER, 'A,2025-07-01,1,Q1', 'B,2025-07-01,2,Q3'],
  });
  async function preview(file) {
    await visit(page, 'import');
    await page.locator('input[name=photos]').setInputFiles(path.join(folder, file));
  }
  const meaningOf = (code) => page.getByLabel(`“${code}” in “Quality” means`);

  await preview('first.csv');
  await click(page, 'Take 1 as M, 2 as F');
  await meaningOf('Q1').selectOption('8');
  await meaningOf('Q2').selectOption('Keep as a note');
  await expect(main(page).getByText('Settled')).toHaveCount(2);
  await expect(main(page)).not.toContainText('kept as notes until');
  await audit(page);
  await click(page, /^Import$/);
  await expect(main(page)).toContainText('Imported 3 encounters');

  await preview('next.csv');
  await expect(main(page)).toContainText('1 without a meaning');
  await expect(meaningOf('Q1')).toHaveValue('8');
  await click(page, /^Import$/);
  await expect(main(page)).toContainText('Imported 2 encounters');
  expect((await encountersIn(study.name)).map(({ sex, statedQuality }) => `${sex} ${statedQuality}`)).toEqual(
    ['M 8', 'F 8', 'M null', 'M 8', 'F null'],
  );
});
