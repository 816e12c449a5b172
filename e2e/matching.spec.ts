import { importCatalogue, search } from './support/catalogue';
import { audit } from './support/audit';
import { expect, test } from './support/fixtures';
import {
  becomeOwner,
  candidates,
  click,
  drag,
  heading,
  inviteColleague,
  open,
  press,
  visit,
} from './support/steps';

const pointsOf = async (line) =>
  (await line.getAttribute('points')).split(' ').map((point) => point.split(',').map(Number));

test('a trace is corrected, and the duplicate finder leads to a merge', async ({
  app,
  folder,
  newPerson,
}) => {
  const [owner, colleague] = [await newPerson(), await newPerson()];
  await becomeOwner(owner);
  // Animal 1 is in the catalogue as A and as D, animal 2 as B and as E, and one sighting of 3 is filed under B.
  const known = [
    ['A', 1],
    ['A', 1],
    ['B', 2],
    ['B', 2],
    ['C', 3],
    ['C', 3],
    ['D', 1],
    ['E', 2],
    ['B', 3],
    ['', 3],
  ];
  await importCatalogue(
    owner,
    { folder, data: app.data },
    known.map(([individual, animal], index) => ({ individual, animal, date: `${2010 + index}-09-01` })),
  );
  await inviteColleague(owner, colleague);

  await test.step('each candidate comes with its evidence', async () => {
    await open(owner, 'Encounters');
    await click(owner, 'Start matching');
    await expect(candidates(owner).first()).toContainText(/1\. [BC].*Likely/);
    await expect(owner.getByRole('link', { name: 'uncalibrated' })).toBeVisible();
    const agreeing = async () =>
      Number(
        (await owner.getByRole('figure', { name: 'Evidence' }).innerText()).match(/Agrees\s*(\d+)/)?.[1],
      );
    await expect.poll(agreeing).toBeGreaterThan(60);
    const withItself = await agreeing();
    await candidates(owner).last().click();
    await expect.poll(agreeing).toBeLessThan(withItself);
  });

  const canvas = owner.getByRole('img', { name: /^The trace on/ });
  const trailing = canvas.locator('.stroke-trailing');
  const status = owner.getByRole('status').filter({ hasText: 'Swims to the' });
  const settled = () => expect(status).toContainText('Saved.');

  await test.step('each edit of a trace is saved, refreshes the candidates and can be undone', async () => {
    await click(owner, 'Correct the trace');
    const edge = await pointsOf(trailing);
    const along = (share) => edge[Math.round(share * (edge.length - 1))];
    const ranking = await candidates(owner).allInnerTexts();
    const facing = (await status.textContent()).match(/to the \w+/)[0];

    await press(owner, 'f');
    await settled();
    await expect(status).not.toContainText(facing);
    await expect(candidates(owner).first()).not.toContainText('Likely');
    await press(owner, 'z');
    await expect(status).toContainText(facing);
    await expect(candidates(owner).first()).toContainText(ranking[0].split('\n')[0]);

    await drag(canvas, along(1), along(0.8));
    await expect.poll(async () => (await pointsOf(trailing)).length).toBeLessThan(0.85 * edge.length);
    await settled();
    await press(owner, 'd');
    await drag(canvas, ...[0.2, 0.25, 0.3, 0.35, 0.4].map(along).map(([x, y]) => [x + 4, y]));
    await expect
      .poll(async () => (await pointsOf(trailing)).length)
      .not.toBe(Math.round(0.8 * (edge.length - 1)) + 1);
    await settled();
    const gaps = (await pointsOf(trailing)).map(([x, y]) =>
      Math.min(...edge.map(([u, v]) => Math.hypot(x - u, y - v))),
    );
    expect(gaps.filter((gap) => gap > 2.5).length, 'snapped back onto the edge').toBeLessThan(
      0.03 * gaps.length,
    );

    await press(owner, 'h');
    await drag(canvas, along(0.5), along(0.6));
    await expect(trailing).toHaveCount(2);
    await settled();
    await visit(owner, owner.url());
    await expect(trailing).toHaveCount(2);
  });

  await test.step('a fin that was missed is found in a box', async () => {
    await click(owner, 'This is no fin');
    await expect(trailing).toHaveCount(0);
    await expect(candidates(owner).first()).toContainText('No outline');
    await click(owner, 'Region');
    await drag(canvas, [20, 20], [700, 520]);
    await expect(trailing).toHaveCount(1);
    await expect(candidates(owner).first()).toContainText('Likely');
    await click(owner, 'Add a fin');
    await drag(canvas, [5, 5], [90, 70]);
    await expect(heading(owner)).toHaveText('photo-10.jpg, fin 2');
  });

  const pairs = owner.getByRole('list', { name: 'Individuals that may be one animal' });
  async function check() {
    await open(owner, 'Matcher check');
    await click(owner, 'Run the check');
    await expect(owner.getByText('Checking the catalogue')).toBeVisible();
    await expect(owner.getByText('Checking the catalogue')).toBeHidden();
  }

  await test.step('the finder names both duplicates and the misfiled encounter', async () => {
    await check();
    await expect(owner.getByText('Right animal first')).toBeVisible();
    await expect(owner.getByRole('img', { name: /among the first candidates/ })).toBeVisible();
    await audit(owner);
    await expect(pairs.getByRole('listitem')).toHaveCount(2);
    await expect(owner.getByRole('list', { name: 'Encounters that fit badly' })).toContainText(
      'Encounter 9 in B, more like C',
    );
  });

  await test.step('a dismissed pair stays dismissed, and a confirmed one merges', async () => {
    await pairs.getByRole('link', { name: /E/ }).click();
    await expect(owner.getByRole('button', { name: 'They are two animals' })).toBeVisible();
    await audit(owner);
    await click(owner, 'They are two animals');
    await pairs.getByRole('link', { name: /D/ }).click();
    await click(owner, 'Propose: one animal');
    await expect(owner.getByRole('row', { name: 'D is A' })).toBeVisible();
    await open(colleague, 'Proposals');
    await click(colleague, 'Start reviewing');
    await expect(heading(colleague)).toHaveText('Are D and A one animal?');
    await click(colleague, 'Confirm');
    await expect(colleague.getByText('No proposal waits')).toBeVisible();
    await search(colleague, 'D', 'A');
    await expect(colleague.getByText('Formerly also D')).toBeVisible();
    await check();
    await expect(pairs.getByRole('listitem')).toHaveCount(0);
  });
});
