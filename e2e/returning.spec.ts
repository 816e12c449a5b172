import path from 'node:path';
import { snapshot, writeFiles } from '@/test/importing';
import { audit } from './support/audit';
import { importCatalogue, search } from './support/catalogue';
import { expect, test } from './support/fixtures';
import {
  becomeOwner,
  click,
  createSurvey,
  drag,
  heading,
  open,
  press,
  visit,
  waitForTracing,
} from './support/steps';

const main = (page) => page.getByRole('main');
const alerts = (page) => main(page).getByRole('alert');
const button = (page, name) => main(page).getByRole('button', { name, exact: true });
const cartoon = (page) => page.getByRole('application');
const notches = (page) => cartoon(page).locator('[data-element=notch]');
const facing = (page) => page.getByRole('status').filter({ hasText: 'Swims to the' });
const groups = (page) => page.getByRole('list', { name: 'Suggested encounters' }).getByRole('listitem');
const trialPhotos = (page) => page.getByRole('list', { name: 'Photos' }).getByRole('listitem');
const isPressed = (locator) => expect(locator).toHaveAttribute('aria-pressed', 'true');

/** Does something that is saved at once, and waits for the server's answer. */
const saving = (page, step) =>
  Promise.all([page.waitForResponse((response) => response.request().method() === 'POST'), step()]);

/** As a link does, without loading the whole page. */
async function follow(page, url) {
  await page.evaluate((to) => window.next.router.push(to), url);
  await page.waitForURL(url);
}

async function shown(page) {
  await page.waitForFunction(() => Object.keys(document.body).some((key) => key.startsWith('__reactProps')));
  await expect(heading(page)).toBeVisible();
}

const field = (label, values) => {
  const input = (page) => main(page).getByLabel(label, { exact: true }).first();
  return {
    change: (page, step) =>
      saving(page, async () => {
        if (await input(page).evaluate(({ tagName }) => tagName === 'SELECT'))
          return input(page).selectOption(values[step]);
        await input(page).fill(values[step]);
        await input(page).blur();
      }),
    shows: (page, step) => expect(input(page)).toHaveValue(values[step]),
  };
};

const buttons = (names) => ({
  change: (page, step) => saving(page, () => button(page, names[step]).first().click()),
  shows: (page, step) => isPressed(button(page, names[step]).first()),
});

const WORDS = ['one', 'two', 'three'];

/** Everything that saves as it goes, by page: how to make three changes, and what shows after each. */
const PAGES = {
  survey: [field('Boat', WORDS)],
  encounter: [field('Behaviour', WORDS), buttons(['A1', 'A2', 'B1'])],
  photos: [field('Side', ['right', 'left', 'right'])],
  individual: [field('Nickname', WORDS)],
  vocabulary: [field('Name', WORDS), field('Dorsal profile', WORDS)],
  tag: [field('Ended on', ['2021-01-01', '2021-01-02', '2021-01-03'])],
  draft: [field('Read “Remark” as', ['drop', 'behaviour', 'site'])],
  marks: [
    field('Gill flaps, left', ['I', 'II', 'III']),
    buttons(['Pointed', 'Flat', 'Curled']),
    {
      change: (page, step) => saving(page, () => drag(cartoon(page), [300 + 100 * step, 500])),
      shows: (page, step) => expect(notches(page)).toHaveCount(step + 1),
    },
  ],
  trace: [
    {
      change: async (page) => {
        await press(page, 'f');
        await expect(facing(page)).toContainText('Saved.');
      },
      shows: (page, step) => expect(facing(page)).toContainText(step === 1 ? 'left' : 'right'),
    },
  ],
  quality: [
    {
      change: (page) => saving(page, () => press(page, '8')),
      shows: (page, step) => expect(main(page)).toContainText(`Photo 1 of ${3 - step}`),
    },
  ],
  group: [
    {
      change: async (page) => {
        for (const photo of await groups(page).first().locator('[aria-pressed]').all()) await photo.click();
        await groups(page).nth(1).locator('[aria-pressed]').click();
        await press(page, 'g');
      },
      shows: (page, step) => expect(groups(page).first()).toContainText(`${step + 2} photos`),
    },
  ],
  trial: [
    {
      change: (page, step) =>
        saving(page, () => press(page, ...Array(step).fill('ArrowDown'), String(step + 1))),
      shows: (page, step) =>
        expect(trialPhotos(page)).toContainText(
          [0, 1, 2, 3].map((photo) => `${photo > step ? '–' : photo + 1} ·`),
        ),
    },
  ],
};

async function prepare(page, { folder, data }) {
  await becomeOwner(page);
  const rows = [1, 1, 2, 2].map((animal, index) => ({
    animal,
    individual: `WS-${animal}`,
    tags: `T${animal}`,
    date: `${2010 + index}-09-01`,
  }));
  await importCatalogue(page, { folder, data }, rows);
  const study = new URL(page.url()).pathname;
  const urls = { study, group: `${study}/sort`, quality: `${study}/quality?of=imported` };
  urls.vocabulary = `${study}/settings/vocabulary`;
  const note = async (name, pattern) => {
    await page.waitForURL(pattern);
    urls[name] = new URL(page.url()).pathname;
  };

  const files = { 'log.csv': ['individual,date,Remark', 'WS-1,2020-09-01,calm'] };
  for (const hour of [10, 11, 12, 13]) files[`${hour}.jpg`] = await snapshot(`2020:09:01 ${hour}:00:00`);
  await writeFiles(folder, files);
  const [sheet, ...photos] = Object.keys(files).map((name) => path.join(folder, name));
  await createSurvey(page, '2020-09-01');
  await note('survey', /surveys\/./);
  await page.locator('input[name=photos]').setInputFiles(photos);
  await expect(main(page).getByRole('link', { name: 'Score their quality' })).toBeVisible();
  await waitForTracing(page);
  await open(page, 'Import');
  await page.locator('input[name=photos]').setInputFiles(sheet);
  await note('draft', /import\/./);

  await follow(page, `${study}/telemetry/tags`);
  for (const [label, value] of Object.entries({
    Individual: 'WS-1',
    Tag: 'A69-9001-1',
    'Tagged on': '2010-09-01',
  }))
    await page.getByLabel(label, { exact: true }).fill(value);
  await click(page, 'Add the tag');
  await click(page, 'A69-9001-1');
  await note('tag', /tags\/./);

  await open(page, 'Blind trials');
  await page.getByLabel('Photos', { exact: true }).fill('4');
  await page.getByLabel('Animals').fill('2');
  await click(page, 'Draw the photos');
  await note('trial', /trials\/./);

  await search(page, 'WS-1');
  await note('individual', /catalogue\/./);
  await main(page).locator('table a[href*="/encounters/"]').first().click();
  await note('encounter', /encounters\/./);
  urls.photos = `${urls.encounter}/photos`;
  urls.marks = `${urls.encounter}/marks?side=left`;
  urls.trace = await main(page).locator('a[href*="/traces/"]').first().getAttribute('href');
  await follow(page, urls.marks);
  await saving(page, () => click(page, 'Start from a plain fin'));
  await follow(page, urls.trace);
  if ((await facing(page).textContent()).includes('right')) await PAGES.trace[0].change(page);
  return urls;
}

test('no page loses work, or saves from a state that has passed', async ({ app, folder, newPerson }) => {
  const page = await newPerson();
  const urls = await prepare(page, { folder, data: app.data });
  const other = await page.context().newPage();
  await visit(other, urls.study);

  for (const [name, parts] of Object.entries(PAGES)) {
    const each = async (what, window, step) => {
      await shown(window);
      for (const part of parts) await part[what](window, step);
      await expect(alerts(window)).toHaveCount(0);
    };
    await test.step(`${name}: Back, Forward after a change in another window, and reload`, async () => {
      await follow(page, urls.study);
      await follow(page, urls[name]);
      await each('change', page, 0);
      await open(page, 'Bin');
      await page.goBack();
      await each('shows', page, 0);
      await each('change', page, 1);
      await page.goBack();
      await follow(other, urls[name]);
      await each('change', other, 2);
      await page.goForward();
      await each('shows', page, 2);
      await page.reload();
      await each('shows', page, 2);
    });
  }

  await test.step('a trial that is open twice keeps the answers that were saved first', async () => {
    await saving(other, () => press(other, '7'));
    await press(page, 's');
    await expect(alerts(page)).toContainText('changed in another window');
    await page.reload();
    await shown(page);
    await expect(trialPhotos(page).nth(2)).toContainText('7 ·');
  });

  await test.step('its results mark the pairs that were wrong', async () => {
    await press(page, 's', 'ArrowDown', 's');
    await click(page, 'Finish');
    // Any three of the four photos hold one true pair, and part the other.
    const wrong = page.getByRole('list', { name: 'Pairs that you got wrong' }).getByRole('listitem');
    await expect(wrong.filter({ hasText: 'False match' })).toHaveCount(2);
    await expect(wrong.filter({ hasText: 'Missed match' })).toHaveText(/and 4 are one animal/);
    await audit(page);
  });

  await test.step('U brings back a cartoon and a trace after their editors are left', async () => {
    for (const [name, removal, undone] of [
      ['marks', 'Remove', 'removed the left cartoon'],
      ['trace', 'This is no fin', 'said that there is no fin'],
    ]) {
      await follow(page, urls[name]);
      await saving(page, () => button(page, removal).click());
      await open(page, 'Bin');
      await press(page, 'u');
      await expect(page.getByText(`Undone: you ${undone}`)).toBeVisible();
      await page.goBack();
      await PAGES[name].at(-1).shows(page, 2);
    }
  });

  await test.step('a grade goes only by its own button', async () => {
    await follow(page, urls.encounter);
    await saving(page, () => press(page, '3'));
    await page.reload();
    await shown(page);
    await isPressed(button(page, 'B1'));
    await click(page, 'Clear the grade');
    await expect(main(page)).toContainText('How distinctive is the fin');
  });

  await test.step('a wrong digit is refused, and Space is a shortcut after a click but not after Tab', async () => {
    await follow(page, urls.quality);
    await page.keyboard.type('2221');
    await expect(alerts(page)).toContainText('The contrast is 0 or 2, not 1.');
    await expect(main(page).getByRole('button', { name: 'Accept the suggestion' })).toBeEnabled();
    await button(page, 'Loupe').click();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    await isPressed(button(page, 'Whole photo'));
    await button(page, 'Loupe').click();
    await page.keyboard.press('Space');
    await expect(main(page)).toContainText('1 photo scored');
  });
});
