import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { correctTrace } from '@/lib/catalogue/fins/trace-corrections';
import { move } from '@/lib/catalogue/stacks/edits';
import { editStacks } from '@/lib/catalogue/stacks/save-edit';
import { deskOf } from '@/lib/catalogue/stacks/view';
import { db } from '@/lib/platform/database/client';
import { planDay } from '@/lib/simulation/day/plan';
import { renderFrame } from '@/lib/simulation/day/render';
import { trueFinAt } from '@/lib/simulation/day/truth';
import { audit } from './support/audit';
import { addGroup, DAY, decide, photos, saved, sortedDesk, stacks, title } from './support/desk';
import { addTracedPhoto } from './support/photos';
import {
  alert,
  click,
  createSurvey,
  drag,
  heading,
  isPressed,
  main,
  press,
  reload,
  visit,
} from './support/steps';
import { expect, test } from './support/study';

test.use({ preset: 'dolphin' });

const sizes = (page, ...amounts) => expect(stacks(page)).toContainText(amounts.map((amount) => `×${amount}`));
const button = (page, name) => main(page).getByRole('button', { name });

/** The ids of the fins that are shown large, from left to right. */
const finsShown = (page) =>
  page
    .locator('image[href*=close-up]')
    .evaluateAll((all) => all.map((one) => one.getAttribute('href').split('/')[3]));

test('a rendered group goes from the card to confirmed identities', async ({
  page,
  colleague,
  study,
  folder,
}) => {
  const { frames } = planDay({ seed: 5, frames: 20, groups: [3], start: `${DAY}T10:00:00` });
  for (const frame of frames) await writeFile(path.join(folder, frame.name), await renderFrame(frame));
  await visit(page, study.path);
  await createSurvey(page, DAY);
  await page.locator('input[name=folder]').setInputFiles(folder);
  await expect(page.getByText('20 photos added.')).toBeVisible();
  await click(page, 'Sort them');
  await expect(button(page, /Create \d+ encounter/)).toBeHidden();
  await click(page, 'Sort this group');
  await expect(heading(page)).toHaveText('Sort group 1 of 1');
  await press(page, 'e', 'Tab', '3', 'Escape');
  await expect(stacks(page).first()).toBeVisible({ timeout: 200_000 });

  const key = page.url().split('/').at(-1);
  const { fins } = await sortedDesk(study, key);
  const animalOf = Object.fromEntries(
    fins.map(({ id, photo, frame }) => [
      id,
      frame &&
        trueFinAt(
          frames.find(({ name }) => name === photo.name),
          frame,
        )?.animal,
    ]),
  );
  const stackOf = {};
  // As someone would who knows the animals.
  for (let stop; !(stop = await title(page).textContent()).startsWith('End');) {
    const [one, other] = (await finsShown(page)).map((id) => animalOf[id]);
    if (stop.startsWith('Likely join')) await decide(page, one === other ? 'Yes' : 'No');
    else if (!stop.startsWith('Stack')) await decide(page, /Go on|No fin/);
    else if (await button(page, 'Go on').isVisible()) await decide(page, 'Go on');
    else if (!one) await press(page, 'a', 'x');
    else if (stackOf[one]) await press(page, 'j', ...stackOf[one], 'Enter');
    else {
      stackOf[one] = /\d+/.exec(stop)[0];
      await expect(button(page, /^(Accept|It fails)/)).toBeEnabled();
      while (await button(page, 'It fails').isVisible()) {
        await decide(page, 'It fails');
        await expect(button(page, /^(Accept|It fails)/)).toBeEnabled();
      }
      await press(page, '1', 'n', 'Enter');
    }
    if (stop === (await title(page).textContent()))
      await expect(main(page)).toContainText(/Go on|Likely join/);
  }
  await expect(main(page)).toContainText('3 animals accepted. 3 proposals wait for a second person.');
  await page.keyboard.press('Enter');
  await expect(page.getByText('No photo waits to be sorted')).toBeVisible();

  await visit(colleague, 'review');
  await click(colleague, 'Start reviewing');
  for (const place of [1, 2, 3]) {
    await expect(main(colleague)).toContainText(`${place} of 3`);
    await click(colleague, 'Confirm');
  }
  await expect(colleague.getByText('No proposal waits for review')).toBeVisible();
  const encounters = await db().encounter.findMany({ where: { studyId: study.id }, include: { fins: true } });
  expect(new Set(encounters.flatMap(({ individualId }) => individualId ?? [])).size).toBe(3);
  const animals = encounters.map((one) => [...new Set(one.fins.flatMap(({ id }) => animalOf[id] ?? []))]);
  expect(animals.sort()).toEqual([['D01'], ['D02'], ['D03']]);
  for (const encounter of encounters) {
    expect(encounter).toMatchObject({ grade: 'D1', groupSize: 3 });
    expect(encounter.fins.some(({ quality }) => quality !== null)).toBe(true);
  }
});

test('keys split, move, join and set aside; a reload keeps it, and U takes it back', async ({
  page,
  study,
}) => {
  await visit(page, (await addGroup(study, [1, 1, 1, 1], [2])).path);
  await press(page, 'ArrowRight', 'Shift+ArrowRight', 's');
  await sizes(page, 2, 1, 2);
  await press(page, 'm', '2', 'Enter');
  await sizes(page, 1, 2, 2);
  await press(page, 'ArrowDown', 'x', 'u');
  await expect(page.getByText('Undone:')).toBeVisible();
  await sizes(page, 1, 2, 2);
  await expect(title(page)).toHaveText('Stack 2 2 photos');
  await press(page, 'j', '3', 'Enter');
  await saved(page);
  await reload(page);
  await sizes(page, 1, 4);
});

test('a range of fins, and a whole stack, are dragged to another', async ({ page, study }) => {
  await visit(page, (await addGroup(study, [1, 1, 1, 1], [2])).path);
  await photos(page).nth(1).click();
  await photos(page)
    .nth(3)
    .click({ modifiers: ['Shift'] });
  await photos(page).nth(2).dragTo(stacks(page).nth(1));
  await sizes(page, 1, 4);
  await stacks(page).first().dragTo(button(page, 'Leftovers'));
  await saved(page);
  await reload(page);
  await sizes(page, 4);
  await expect(button(page, 'Leftovers')).toHaveText('Leftovers 1');
});

test('a likely join is answered with a key, and every view is accessible', async ({ page, study }) => {
  const { path: address, fins } = await addGroup(study, [1], [1, 1], [2]);
  const pairs = [
    [0, 1],
    [1, 3],
  ].map(([one, other], index) => ({
    oneId: fins[one].id,
    otherId: fins[other].id,
    apart: false,
    score: 9 - index,
  }));
  await db().finPair.createMany({ data: pairs });
  await visit(page, address);
  await audit(page);
  await decide(page, 'Yes');
  await decide(page, 'No');
  await sizes(page, 3, 1);
  await expect(button(page, 'Likely joins')).toHaveText('Likely joins 0');
  for (const key of ['Escape', 'q', 'm']) {
    await press(page, key);
    await audit(page);
  }
});

test('a known animal is preselected, a stranger is not, and a failed photo gives way to the next', async ({
  page,
  study,
}) => {
  await study.importSightings([{ individual: 'TT-1', date: '2023-06-01', grade: 'D2', animal: 1 }]);
  await visit(page, (await addGroup(study, [2], [1, 1, 1])).path);
  await expect(button(page, 'TT-1')).toHaveAttribute('aria-pressed', 'false');
  await press(page, '1');
  await decide(page, 'Accept');
  await expect(alert(page)).toContainText('Say who it is first');
  await press(page, 'n', 'Enter');

  await isPressed(button(page, 'TT-1'));
  await isPressed(button(page, 'D2'));
  await press(page, 'q');
  const [failed] = await finsShown(page);
  await page.keyboard.type('93885');
  await expect(alert(page)).toContainText('here is the next best');
  expect(await finsShown(page)).not.toContain(failed);
  await page.keyboard.press('Escape');
  await decide(page, 'Accept');
  await saved(page);
  await expect(stacks(page)).toContainText(['New', 'TT-1']);
  const proposal = await db().proposal.findFirst({
    where: { studyId: study.id, claim: 'individual' },
    include: { encounter: { include: { fins: true } } },
  });
  expect(proposal).toMatchObject({ status: 'pending', encounter: { grade: 'D2', individualId: null } });
  expect(proposal.encounter.fins.find(({ id }) => id === failed).quality).toBe(0);
});

test('a stack that was just accepted is a candidate for the next, which is then not taken for new', async ({
  page,
  study,
}) => {
  await visit(page, (await addGroup(study, [1, 1], [1])).path);
  await isPressed(button(page, 'New'));
  await press(page, '1');
  await decide(page, 'Accept');
  await expect(button(page, 'Join stack 1')).toBeVisible();
  await expect(button(page, 'New')).toHaveAttribute('aria-pressed', 'false');
});

test('a step that a colleague has overtaken is taken back, and a late photo waits to be shown', async ({
  page,
  study,
}) => {
  const { key, path: address, surveyId } = await addGroup(study, [1, 1, 1], [2]);
  await visit(page, address);
  await editStacks(study.colleague, key, move((await deskOf(study.owner, key)).fins.slice(0, 1), 'aside'));
  await press(page, 's');
  await expect(alert(page)).toContainText('The photos were not moved');
  await sizes(page, 2, 1);

  await addTracedPhoto(
    study.owner,
    { surveyId },
    { name: 'late.jpg', animal: 1, seed: 504, takenAt: `${DAY}T10:00:16` },
  );
  await sortedDesk(study, key);
  await expect(button(page, 'Show 1 late photo')).toBeVisible();
  await expect(photos(page)).toHaveCount(2);
  await press(page, 'r');
  await expect(page.getByRole('option', { name: 'late.jpg' })).toHaveAttribute('aria-selected', 'true');
});

test('the end of one group leads to the next, with no request that fails', async ({ page, study }) => {
  const { path: address, surveyId } = await addGroup(study, [1, 1]);
  const later = { name: 'later.jpg', animal: 2, seed: 505, takenAt: `${DAY}T13:00:00` };
  await addTracedPhoto(study.owner, { surveyId }, later);
  const failures = [];
  page.on('response', (response) => response.status() >= 400 && failures.push(response.url()));
  await visit(page, address);
  await press(page, '3');
  await decide(page, 'Accept');
  await expect(button(page, 'Next group')).toBeVisible();
  await press(page, 'Enter');
  await expect(heading(page)).toHaveText('Sort group 2 of 2');
  await expect(page.getByRole('option', { name: 'later.jpg' })).toBeVisible();
  expect(failures).toEqual([]);
});

test('sorting is stopped, and started again', async ({ page, study }) => {
  const { key, path: address, surveyId } = await addGroup(study, [1, 1]);
  const late = { name: 'late.jpg', animal: 1, seed: 504, takenAt: `${DAY}T10:00:16` };
  // A run without a job stays under way for as long as the test needs.
  await db().sortingRun.create({ data: { studyId: study.id, photoId: key } });
  await addTracedPhoto(study.owner, { surveyId }, late);
  await visit(page, address);
  await click(page, 'Stop');
  await expect(main(page)).toContainText('Someone stopped the sorting.');
  await expect(button(page, 'Not sorted yet')).toHaveText('Not sorted yet 1');
  await click(page, 'Sort again');
  await expect(button(page, 'Sort again')).toBeHidden();
  await sortedDesk(study, key);
  await expect(button(page, 'Show 1 late photo')).toBeVisible();
});

const BOXING = {
  'a dragged box': (page, { left, top, width, height }) =>
    drag(
      page.getByRole('img', { name: 'photo-1.jpg' }),
      [left + 4, top + 4],
      [left + width - 4, top + height - 4],
    ),
  async 'zooming in by key'(page) {
    await press(page, 'z');
    await expect(button(page, 'Add the fin in view')).toBeDisabled();
    await page.keyboard.press('+');
    await decide(page, 'Add the fin in view');
  },
};

for (const [way, box] of Object.entries(BOXING))
  test(`${way} adds the fin that was missed in a frame`, async ({ page, study }) => {
    const { fins } = await study.addSurvey(DAY, [{ animal: 1, takenAt: `${DAY}T10:00:10` }]);
    const [{ id, photoId: key }] = fins;
    const [{ frame }] = (await deskOf(study.owner, key)).fins;
    await correctTrace(study.owner, id, null);
    await sortedDesk(study, key);
    await visit(page, `sort/${key}`);
    await expect(title(page)).toHaveText('No fin found 1 photo');
    await box(page, frame);
    await expect(button(page, 'No fin found')).toHaveText('No fin found 0');
    expect((await deskOf(study.owner, key)).fins[0].frame.left).toBeCloseTo(frame.left, -2);
  });

test.describe('where sharks are met one at a time', () => {
  test.use({ preset: 'white-shark' });

  test('one key makes the lone ones encounters, and leaves a group of several for the desk', async ({
    page,
    study,
  }) => {
    const { surveyId } = await addGroup(study, [1, 1, 1], [2, 2, 2]);
    await addTracedPhoto(
      study.owner,
      { surveyId },
      { name: 'alone.jpg', animal: 3, seed: 506, takenAt: `${DAY}T12:00:00` },
    );
    await visit(page, 'sort');
    await expect(button(page, 'Create 1 encounter')).toBeVisible();
    await press(page, 'a');
    await expect(page.getByTitle('alone.jpg')).toBeHidden();
    await press(page, 'Enter');
    await sizes(page, 3, 3);
  });
});
