import path from 'node:path';
import { db } from '@/lib/platform/database/client';
import { snapshot, writeFiles } from '@/test/importing';
import { audit } from './support/audit';
import { click, main, open, visit } from './support/steps';
import { expect, test } from './support/study';

const status = (page) => main(page).getByRole('status').first();

async function send(page, folder, name, content) {
  await writeFiles(folder, { [name]: content });
  await visit(page, 'import');
  await page.locator('input[name=photos]').setInputFiles(path.join(folder, name));
}

async function commit(page, promise, outcome) {
  await expect(status(page)).toHaveText(promise);
  await main(page).getByRole('button', { name: 'Import', exact: true }).click();
  await expect(status(page)).toContainText(outcome);
}

test('a missing photo that is sent by itself joins its encounter', async ({ page, study, folder }) => {
  await send(page, folder, 'log.csv', ['id,date,file', 'A,2020-09-01,lost.jpg']);
  await page.getByLabel(/without/).check();
  await commit(page, 'This will add 1 encounter and 1 individual.', 'Imported');
  const photos = `encounters/${(await db().encounter.findFirst({ where: { studyId: study.id } })).id}/photos`;
  await visit(page, photos);
  await expect(main(page)).toContainText('Its sheet names 1 photo that it lacks: lost.jpg.');

  await send(page, folder, 'lost.jpg', await snapshot());
  await commit(page, 'This will add 1 photo.', 'Imported 1 photo.');
  await visit(page, photos);
  await expect(page.getByRole('list', { name: 'Photos' })).toContainText('lost.jpg');
  await expect(main(page)).not.toContainText('lacks');
});

test('an edited export shows its changes, and makes them', async ({ page, study, folder }) => {
  await study.importSightings([{ individual: '007', date: '2019-11-03', site: 'Tomals' }]);
  const sheet = await (await page.request.get(`/api/studies/${study.id}/exports/sightings`)).text();
  await send(page, folder, 'edited.csv', sheet.replace('Tomals', 'Tomales'));
  await expect(page.getByRole('group', { name: 'Changes' })).toContainText('2Encounter 1siteTomalsTomales');
  await audit(page);
  await commit(page, 'This will make 1 change.', 'Made 1 change.');
  await open(page, 'Encounters');
  await expect(main(page)).toContainText('Tomales');
});

test('rows that a second sheet holds outlive the undoing of the first', async ({ page, study, folder }) => {
  await study.importSightings(['A', 'B'].map((individual) => ({ individual, date: '2019-11-03' })));
  await send(page, folder, 'part.csv', ['id,date', 'B,2019-11-03']);
  await commit(page, /^There is nothing new to import\. Import it all the same/, 'Nothing was new.');
  await click(page, 'All imports');
  await click(page, 'sightings.csv');
  await click(page, 'Undo this import');
  await expect(status(page)).toContainText('Kept, because another import has them too: 1 encounter.');
});
