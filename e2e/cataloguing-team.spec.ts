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

const REEF = { site: 'Reef', latitude: 38.2, longitude: -123.05 };
const SIGHTINGS = [
  {
    individual: 'WS-A',
    animal: 1,
    date: '2021-09-01',
    time: '10:00',
    ...REEF,
    sex: 'F',
    length_m: 4,
    tags: 'Tag 71',
  },
  { individual: 'WS-A', animal: 1, date: '2022-10-01', site: 'Bank', latitude: 38, longitude: -123.2 },
  {
    individual: 'WS-B',
    animal: 2,
    date: '2021-09-01',
    time: '10:10',
    ...REEF,
    sex: 'M',
    length_m: 2,
    tags: 'Tag 72',
  },
  {
    individual: 'WS-B',
    animal: 2,
    date: '2023-09-05',
    time: '09:00',
    site: 'Cape',
    latitude: 35,
    longitude: -121,
  },
  { individual: 'WS-C', animal: 3, date: '2021-11-01', tags: 'Tag 73' },
  { individual: 'WS-C', animal: 4, date: '2022-11-01' },
  { animal: 1, date: '2023-09-05', time: '10:00', ...REEF, sex: 'F', length_m: 4.3 },
  { animal: 5, date: '2023-09-06' },
];

async function describeEncounter(page, individual, number) {
  await search(page, individual);
  await click(page, `Encounter ${number}`);
  await click(page, 'Draw and describe');
}

test('a team compares, reviews, corrects and tests itself', async ({ app, folder, newPerson }) => {
  const [owner, colleague, third] = [await newPerson(), await newPerson(), await newPerson()];
  await becomeOwner(owner);
  await importCatalogue(owner, { folder, data: app.data }, SIGHTINGS);
  await inviteColleague(owner, colleague);
  await inviteColleague(owner, third, 'Third');
  const tick = (region, name) =>
    owner.getByRole('group', { name: region }).getByRole('button', { name, exact: true }).click();

  await test.step('a cartoon starts from the last one, and the individual’s page shows what changed', async () => {
    await describeEncounter(owner, 'WS-A', 1);
    await click(owner, 'Start from the trace');
    const side = (await owner.getByRole('application').getAttribute('aria-label')).match(/left|right/)[0];
    await owner.getByLabel('Gill flaps, left').selectOption('I');
    await expect(owner.getByText('1 of 9 scored')).toBeVisible();
    await describeEncounter(owner, 'WS-A', 2);
    await expect(heading(owner)).toContainText('Encounter 2');
    await expect(owner.getByText('No cartoon of the')).toBeVisible();
    await visit(owner, `${new URL(owner.url()).pathname}?side=${side}`);
    await click(owner, 'Start from its cartoon of 1 Sep 2021');
    await press(owner, 'c');
    await drag(owner.getByRole('application'), [500, 550]);
    await expect(owner.getByTitle('From the cartoon')).toHaveText('Scar');

    await search(owner, 'WS-A');
    await expect(owner.getByRole('list', { name: 'Years' })).toContainText(`Gained scar: ${side} surface`);
    await expect(owner.getByRole('region', { name: `${side} side` }).getByRole('img')).toHaveCount(2);
    await expect(owner.getByRole('img', { name: 'Map of its sightings' }).locator('circle')).toHaveCount(2);
    await expect(owner.locator('[data-land]')).toHaveAttribute('d', /^M/);
    await expect(owner.getByRole('list', { name: 'Seen with' })).toHaveText('WS-B 1 day');
    await owner.getByLabel('Nickname', { exact: true }).fill('Ripsaw');
    await owner.keyboard.press('Enter');
    await expect(heading(owner)).toHaveText('WS-A Ripsaw');
    await search(colleague, 'ripsaw', 'WS-A Ripsaw');
    await search(colleague, 'tag 72', 'WS-B');
  });

  await test.step('filters never exclude what is unknown', async () => {
    await describeEncounter(owner, 'WS-B', 3);
    await tick('apex', 'Curled');
    await owner.getByLabel('Main mark: the most').selectOption('Curled: apex');
    await owner.getByLabel('Gill flaps, left').selectOption('II');
    await expect(owner.getByText('1 of 9 scored')).toBeVisible();
    await open(owner, 'Individuals');
    await owner.getByLabel('Has the mark').selectOption('Curled: apex');
    await expect(owner.getByRole('main').getByRole('listitem')).toHaveText([/^WS-B/, /^WS-CNot recorded/]);

    await open(owner, 'Encounters');
    await click(owner, 'Start matching');
    await click(owner, 'Draw and describe');
    await tick('apex', 'Flat');
    await owner.getByLabel('Main mark: the most').selectOption('Flat: apex');
    await owner.getByLabel('Gill flaps, left').selectOption('II');
    await expect(owner.getByText('1 of 9 scored')).toBeVisible();
    await press(owner, 'm');
    await click(owner, 'Only its main mark');
    await expect(candidates(owner)).toHaveCount(3);
    await expect(owner.getByRole('button', { name: 'this is new' })).toHaveCount(0);
    await click(owner, 'Not with this main mark: search all');
    await expect(candidates(owner)).toHaveCount(4);
    await expect(candidates(owner).first()).toContainText('WS-A');
  });

  await test.step('features can lead the ranking, and conflicts are named', async () => {
    await owner.getByLabel('Rank by').selectOption('By nine features');
    await expect(candidates(owner).first()).toContainText(/WS-B.*Features: 1 agree/);
    for (const conflict of ['Other sex', 'Implausible length', 'Seen elsewhere at the same time'])
      await expect(owner.getByText(conflict)).toBeVisible();
    await owner.getByLabel('Rank by').selectOption('By outline');
    await expect(candidates(owner).first()).toContainText('WS-A');
    await expect(owner.getByText('Other sex')).toBeHidden();
  });

  await test.step('two photos zoom as one, and lie on each other', async () => {
    const [own, other] = ['Encounter 7', 'WS-A'].map((name) =>
      owner.getByRole('region', { name }).locator('svg[role=img]'),
    );
    const home = await own.getAttribute('viewBox');
    await press(owner, '+', 'Shift+ArrowRight');
    await expect(own).not.toHaveAttribute('viewBox', home);
    await expect(other).toHaveAttribute('viewBox', await own.getAttribute('viewBox'));
    await press(owner, '0', 'o');
    const tips = () =>
      other
        .locator('.stroke-trailing')
        .evaluateAll((lines) =>
          lines.map((line) =>
            DOMPoint.fromPoint(line.points[0]).matrixTransform(line.getScreenCTM()).toJSON(),
          ),
        );
    await expect
      .poll(async () => {
        const [under, over] = await tips();
        return Math.hypot(under.x - over.x, under.y - over.y);
      })
      .toBeLessThan(20);
    await press(owner, 'b');
    await expect(other.last()).toHaveCSS('animation-name', 'blink');
    const name = await other.last().getAttribute('aria-label');
    const wasMirrored = await owner.getByText('Mirrored').count();
    await press(owner, 'b', 'm');
    await expect(owner.getByText('Mirrored')).toHaveCount(1 - wasMirrored);
    await press(owner, 'm', 'ArrowDown', 'j');
    await expect(other).not.toHaveAttribute('aria-label', name);
    await owner.getByRole('slider', { name: 'Warmth' }).last().fill('0.5');
    await expect(other).toHaveCSS('filter', /^url/);
  });

  await test.step('a review is independent, and a disagreement goes to a third member', async () => {
    await owner.getByLabel('Note', { exact: true }).fill('Three notches agree');
    await press(owner, 'p');
    await expect(heading(owner)).toContainText('Encounter 8');
    for (const reviewer of [colleague, third]) {
      await open(reviewer, 'Proposals');
      await click(reviewer, 'Start reviewing');
      await expect(heading(reviewer)).toHaveText('Is encounter 7 WS-A?');
      await expect(reviewer.getByRole('main')).not.toContainText(/Three notches|likely|Agrees/i);
    }
    await press(colleague, 'r');
    await colleague.keyboard.type('The tip differs\n');
    await click(colleague, 'In discussion');
    await click(colleague, /^Discuss/);
    await expect(colleague.getByRole('main')).toContainText(
      /opinion: likely.*Three notches agree.*The tip differs/,
    );
    await colleague.getByLabel('Comment').fill('Or is it the angle?');
    await click(colleague, 'Add the comment');
    await expect(colleague.getByRole('list', { name: 'Discussion' })).toContainText('Or is it the angle?');

    await press(third, 'c');
    await expect(third.getByText('Colleague has just given a verdict')).toBeVisible();
    await expect(third.getByRole('main')).not.toContainText('The tip differs');
    await click(third, 'Confirm');
    await expect(third.getByText('No proposal waits')).toBeVisible();
    await click(colleague, 'Cannot tell');
    await expect(colleague.getByText('has been confirmed by Third')).toBeVisible();
  });

  await test.step('a split and a merge are reviewed, and can be undone', async () => {
    async function confirm(question) {
      await expect(heading(owner)).toHaveText('Review');
      await open(colleague, 'Overview');
      await click(colleague, /^5 Review/);
      await click(colleague, 'Start reviewing');
      await expect(heading(colleague)).toHaveText(question);
      await click(colleague, 'Confirm');
      await expect(colleague.getByText('No proposal waits')).toBeVisible();
    }
    await search(owner, 'WS-C');
    await click(owner, 'Merge, split or move');
    await owner.getByRole('checkbox', { name: 'Encounter 6' }).check();
    await click(owner, 'Propose: these are a new animal');
    await confirm('Is encounter 6 a new individual, not WS-C?');

    await search(owner, 'WS-0001');
    await expect(owner.getByRole('list', { name: 'History' })).toContainText(
      'Colleague moved it from WS-C to WS-0001',
    );
    await click(owner, 'Merge, split or move');
    await owner.getByLabel('The other ID').fill('WS-B');
    await click(owner, 'Compare them');
    await click(owner, 'Propose: one animal');
    await confirm('Are WS-0001 and WS-B one animal?');
    await search(owner, 'WS-0001', 'WS-B');
    await press(colleague, 'u');
    await expect(colleague.getByText('Undone: you confirmed')).toBeVisible();
    await search(owner, 'WS-0001');
  });

  await test.step('a blind trial counts the errors of each member and of the matcher', async () => {
    await open(owner, 'Blind trials');
    await click(owner, 'Draw the photos');
    await expect(owner.getByRole('main').getByRole('alert')).toContainText(
      'it has 3 animals known by a tag or scar, with 6 traced photos',
    );
    await owner.getByLabel('Photos', { exact: true }).fill('5');
    await owner.getByLabel('Animals').fill('3');
    await click(owner, 'Draw the photos');
    await expect(heading(owner)).toHaveText('Blind trial');
    await audit(owner);
    await visit(colleague, owner.url());
    expect(await colleague.content()).not.toMatch(/photo-\d\.jpg|WS-[ABC]/);
    // One takes all five photos for one animal, the other each for its own.
    await press(owner, '8', 'g', 's', 'ArrowDown', '3', 's', 'ArrowDown', 's', 'ArrowDown', 's');
    await press(colleague, '8', 'g', 'ArrowDown', '4');
    for (const member of [colleague, owner]) {
      await click(member, 'Finish');
      await expect(heading(member)).toHaveText('Blind trial: results');
    }
    const row = (name) => owner.getByRole('row', { name }).getByRole('cell');
    await expect(row('Owner')).toHaveText(['8 of 8 (100%; 68 to 100%)', '0 of 2 (0%; 0 to 66%)']);
    await expect(row('Colleague')).toHaveText([/^0 of 8/, /^2 of 2/]);
    await expect(row('The matcher alone')).toHaveText([/^\d of 8/, /^\d of 2/]);
    await expect(row('Quality scores').first()).toContainText('1 of 2');
    await audit(owner);
  });

  await test.step('a study may work with one reviewer', async () => {
    await open(owner, 'Settings');
    await owner.getByLabel('A match needs').selectOption('One person');
    await click(owner, 'Save protocol');
    await expect(owner.getByText('Saved')).toBeVisible();
    await open(owner, 'Encounters');
    await click(owner, 'Start matching');
    await click(owner, 'Propose: this is new');
    await click(owner, 'Go to review');
    await click(owner, 'Start reviewing');
    await click(owner, 'Confirm');
    await expect(owner.getByText('No proposal waits')).toBeVisible();
    await open(owner, 'Histories');
    await owner.getByLabel('Best photo’s quality').selectOption('0');
    await expect(owner.getByText('One reviewer: 1 encounter')).toBeVisible();
  });
});
