import { startSelfCheck } from '@/lib/catalogue/matching/self-check';
import { openSuspicions } from '@/lib/catalogue/matching/suspicions';
import { audit } from './support/audit';
import { click, heading, search, visit } from './support/steps';
import { expect, test } from './support/study';

// Animal 1 is in the catalogue as A and as D, animal 2 as B and as E, and one sighting of 3 is filed under B.
const SIGHTINGS = ['A1', 'A1', 'B2', 'B2', 'C3', 'C3', 'D1', 'E2', 'B3'].map(
  ([individual, animal], index) => ({
    individual,
    animal: Number(animal),
    date: `${2010 + index}-09-01`,
  }),
);

const pairs = (page) => page.getByRole('list', { name: 'Individuals that may be one animal' });

test.beforeEach(({ study }) => study.importSightings(SIGHTINGS));

async function openChecked(page, study) {
  await startSelfCheck(study.owner);
  await expect.poll(() => openSuspicions(study.id)).toHaveLength(3);
  await visit(page, 'matcher');
}

test('the check names both duplicates and the misfiled encounter', async ({ page }) => {
  await visit(page, 'matcher');
  await click(page, 'Run the check');
  await expect(page.getByText('Checking the catalogue')).toBeVisible();
  await expect(page.getByText('Checking the catalogue')).toBeHidden();
  await expect(page.getByText('Right animal first')).toBeVisible();
  await expect(page.getByRole('img', { name: /among the first candidates/ })).toBeVisible();
  await audit(page);
  await expect(pairs(page).getByRole('listitem')).toHaveCount(2);
  await expect(page.getByRole('list', { name: 'Encounters that fit badly' })).toContainText(
    'Encounter 9 in B, more like C',
  );
});

test('a dismissed pair leaves the list', async ({ page, study }) => {
  await openChecked(page, study);
  await pairs(page).getByRole('link', { name: /E/ }).click();
  await expect(page.getByRole('button', { name: 'They are two animals' })).toBeVisible();
  await audit(page);
  await click(page, 'They are two animals');
  await expect(pairs(page).getByRole('listitem')).toHaveText([/D/]);
});

test('a pair that a colleague confirms is merged', async ({ page, colleague, study }) => {
  await openChecked(page, study);
  await pairs(page).getByRole('link', { name: /D/ }).click();
  await click(page, 'Propose: one animal');
  await expect(page.getByRole('row', { name: 'D is A' })).toBeVisible();
  await visit(colleague, 'review');
  await click(colleague, 'Start reviewing');
  await expect(heading(colleague)).toHaveText('Are D and A one animal?');
  await click(colleague, 'Confirm');
  await expect(colleague.getByText('No proposal waits')).toBeVisible();
  await search(colleague, 'D', 'A');
  await expect(colleague.getByText('Formerly also D')).toBeVisible();
});
