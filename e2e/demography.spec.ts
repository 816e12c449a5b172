import { click, main, open, visit } from './support/steps';
import { expect, test } from './support/study';

/** Animals by length in metres: the ages 8, 10, 12, 13, 14 and 17, with the counts behind the totals of Burgess et al. */
const LENGTHS = { 3.84: 10, 4.25: 20, 4.62: 29, 4.79: 28, 4.95: 28, 5.38: 15 };

/** Each is seen in one of three seasons, and every fourth again in the next. */
const SIGHTINGS = Object.entries(LENGTHS)
  .flatMap(([metres, animals]) => Array(animals).fill(metres))
  .flatMap((metres, animal) =>
    [0, ...(animal % 4 === 0 ? [1] : [])].map((later) => ({
      individual: `S${animal}`,
      date: `${2021 + (((animal % 3) + later) % 3)}-10-14`,
      length_m: metres,
    })),
  );

const tab = (page, name) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name }).click();

test.beforeEach(async ({ page, study }) => {
  await study.importSightings(SIGHTINGS);
  await visit(page, 'demography');
});

test('a published estimate is scaled to all ages, and is still there later', async ({ page }) => {
  await expect(main(page)).toContainText('29 of 130 measured');
  await page.getByLabel('Start from').selectOption('typed');
  await page.getByLabel('Estimated number').fill('219');
  await page.getByLabel('Lower 95% limit').fill('130');
  await page.getByLabel('Upper 95% limit').fill('275');
  await expect(page.getByRole('table', { name: 'Total, by the age' })).toContainText(/2,148.*2,418.*2,819/);
  await expect(page.getByRole('img', { name: 'The ages sampled' })).toContainText('Life table');
  await open(page, 'Overview');
  await open(page, 'Demography');
  await expect(page.getByLabel('Estimated number')).toHaveValue('219');
});

test('another life history is tried, put right and kept', async ({ page }) => {
  await page.getByLabel('Age at maturity').fill('40');
  await expect(main(page)).toContainText('The age at maturity is above the longevity.');
  await page.getByLabel('Longevity').fill('70');
  await expect(main(page)).toContainText('but the method assumes 1');
  await click(page, 'Use the fecundity that gives');
  await expect(main(page)).not.toContainText('but the method assumes 1');
  await click(page, 'Keep this life history');
  await expect(page.getByRole('button', { name: 'Keep this life history' })).toBeHidden();
  await open(page, 'Analyses');
  await click(page, 'Quick estimate');
  // Half of a population that lives to 70 is under 11, against 5 for one that lives to 30.
  await expect(main(page)).toContainText(
    /under 11 years old.*30 of 130 measured.*misses many of the younger/,
  );
});

test('the bias from transients is simulated for the study’s three seasons', async ({ page }) => {
  await page.getByLabel('Start from').selectOption('quick');
  await tab(page, 'Bias from transients');
  await expect(page.getByLabel('Years', { exact: true })).toHaveValue('3');
  await expect(page.getByRole('table', { name: 'would then mean' }).getByRole('row')).toHaveCount(11);
  await page.getByLabel('Survival').fill('0.77');
  await tab(page, 'All ages');
  await page.getByLabel('Longevity').fill('60');
  await tab(page, 'Bias from transients');
  await expect(page.getByLabel('Survival')).toHaveValue('0.77');
  await expect(page).toHaveURL(/longevity=60/);
  await click(page, 'Use the paper’s values');
  await expect(page.getByRole('table', { name: 'Ratios by share' }).getByRole('row').nth(4)).toContainText(
    '051.37',
  );
});
