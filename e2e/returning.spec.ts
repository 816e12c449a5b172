import { saveCartoon } from '@/lib/catalogue/encounters/cartoons';
import { loadTrace } from '@/lib/catalogue/fins/stored-trace';
import { correctTrace } from '@/lib/catalogue/fins/trace-corrections';
import { uploadPhoto } from '@/lib/catalogue/photos/photos';
import { deployTag } from '@/lib/catalogue/telemetry/deployments';
import { startTrial } from '@/lib/catalogue/trials/trials';
import { createDraft, previewDraft } from '@/lib/exchange/importing/drafts';
import { stageFile } from '@/lib/exchange/importing/staging';
import { startDrawing } from '@/lib/marks/cartoon/outline';
import { db } from '@/lib/platform/database/client';
import { snapshot } from '@/test/importing';
import {
  alert,
  drag,
  heading,
  hydrated,
  isPressed,
  main,
  open,
  press,
  saving,
  visit,
  waitForTracing,
} from './support/steps';
import { expect, test } from './support/study';

const button = (page, name) => main(page).getByRole('button', { name, exact: true });
const cartoon = (page) => page.getByRole('application');
const notches = (page) => cartoon(page).locator('[data-element=notch]');
const facing = (page) => page.getByRole('status').filter({ hasText: 'Swims to the' });
const rows = (page) => page.getByRole('list', { name: 'Suggested encounters' }).getByRole('listitem');
const trialPhotos = (page) => page.getByRole('list', { name: 'Photos' }).getByRole('listitem');

/** As a link does, without loading the whole page. */
async function follow(page, url) {
  await page.evaluate((to) => window.next.router.push(to), url);
  await page.waitForURL(url);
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

const SIGHTINGS = [1, 1, 2, 2].map((animal, index) => ({
  animal,
  individual: `WS-${animal}`,
  tags: `T${animal}`,
  date: `${2010 + index}-09-01`,
}));

const firstEncounter = async (study) => (await study.importSightings(SIGHTINGS.slice(0, 1)))[0];

/** Everything that saves as it goes. `prepare` returns its address, and each part makes three changes. */
const PAGES = {
  'a survey': {
    prepare: async (study) => `surveys/${(await study.addSurvey('2020-09-01')).id}`,
    parts: [field('Boat', WORDS)],
  },
  'an encounter': {
    prepare: async (study) => `encounters/${(await firstEncounter(study)).id}`,
    parts: [field('Behaviour', WORDS), buttons(['A1', 'A2', 'B1'])],
  },
  'a photo’s label': {
    prepare: async (study) => `encounters/${(await firstEncounter(study)).id}/photos`,
    parts: [field('Side', ['right', 'left', 'right'])],
  },
  'an individual': {
    prepare: async (study) => `catalogue/${(await firstEncounter(study)).individualId}`,
    parts: [field('Nickname', WORDS)],
  },
  'the vocabulary': {
    prepare: () => 'settings/vocabulary',
    parts: [field('Name', WORDS), field('Dorsal profile', WORDS)],
  },
  'a tag': {
    async prepare(study) {
      await firstEncounter(study);
      await deployTag(study.owner, { individual: 'WS-1', tag: 'A69-9001-1', taggedOn: '2010-09-01' });
      return `telemetry/tags/${(await db().tagDeployment.findFirst({ where: { studyId: study.id } })).id}`;
    },
    parts: [field('Ended on', ['2021-01-01', '2021-01-02', '2021-01-03'])],
  },
  'an import': {
    async prepare({ owner }) {
      const id = await createDraft(owner);
      await stageFile(owner, id, 'log.csv', [Buffer.from('individual,date,Remark\nWS-1,2020-09-01,calm')]);
      await previewDraft(owner, id);
      return `import/${id}`;
    },
    parts: [field('Read “Remark” as', ['drop', 'behaviour', 'site'])],
  },
  'a cartoon': {
    async prepare(study) {
      const { id } = await firstEncounter(study);
      await saveCartoon(study.owner, id, { side: 'left', drawing: startDrawing('left', null), revision: 0 });
      return `encounters/${id}/marks?side=left`;
    },
    parts: [
      field('Gill flaps, left', ['I', 'II', 'III']),
      buttons(['Pointed', 'Flat', 'Curled']),
      {
        change: (page, step) => saving(page, () => drag(cartoon(page), [300 + 100 * step, 500])),
        shows: (page, step) => expect(notches(page)).toHaveCount(step + 1),
      },
    ],
  },
  'a trace': {
    async prepare(study) {
      const { fin } = await firstEncounter(study);
      await correctTrace(study.owner, fin.id, { ...loadTrace(fin.trace), facing: 'left' });
      return `traces/${fin.id}`;
    },
    parts: [
      {
        change: async (page) => {
          await press(page, 'f');
          await expect(facing(page)).toContainText('Saved.');
        },
        shows: (page, step) => expect(facing(page)).toContainText(step === 1 ? 'left' : 'right'),
      },
    ],
  },
  scoring: {
    prepare: (study) => study.importSightings(SIGHTINGS).then(() => 'quality?of=imported'),
    parts: [
      {
        change: (page) => saving(page, () => press(page, '8')),
        shows: (page, step) => expect(main(page)).toContainText(`Photo 1 of ${3 - step}`),
      },
    ],
  },
  sorting: {
    async prepare({ owner, addSurvey }) {
      const { id } = await addSurvey('2020-09-01');
      for (const hour of [10, 11, 12, 13])
        await uploadPhoto(owner, id, await snapshot(`2020:09:01 ${hour}:00:00`), `${hour}.jpg`);
      return 'sort';
    },
    parts: [
      {
        change: async (page) => {
          for (const photo of await rows(page).first().locator('[aria-pressed]').all()) await photo.click();
          await rows(page).nth(1).locator('[aria-pressed]').click();
          await press(page, 'g');
        },
        shows: (page, step) => expect(rows(page).first()).toContainText(`${step + 2} photos`),
      },
    ],
  },
  'a trial': {
    async prepare(study) {
      await study.importSightings(SIGHTINGS);
      return `trials/${(await startTrial(study.owner, { photos: 4, animals: 2 })).id}`;
    },
    parts: [
      {
        change: (page, step) =>
          saving(page, () => press(page, ...Array(step).fill('ArrowDown'), String(step + 1))),
        shows: (page, step) =>
          expect(trialPhotos(page)).toContainText(
            [0, 1, 2, 3].map((photo) => `${photo > step ? '–' : photo + 1} ·`),
          ),
      },
    ],
  },
};

async function each(parts, what, page, step) {
  await hydrated(page);
  await expect(heading(page)).toBeVisible();
  for (const part of parts) await part[what](page, step);
  await expect(alert(page)).toHaveCount(0);
}

for (const [name, { prepare, parts }] of Object.entries(PAGES)) {
  test(`${name} loses no work to Back, Forward, another window or a reload`, async ({ page, study }) => {
    const url = `${study.path}/${await prepare(study)}`;
    await visit(page, study.path);
    await waitForTracing(page);
    await follow(page, url);
    await each(parts, 'change', page, 0);
    await open(page, 'Overview');
    await page.goBack();
    await each(parts, 'shows', page, 0);
    await each(parts, 'change', page, 1);
    await page.goBack();

    const other = await page.context().newPage();
    await visit(other, url);
    await each(parts, 'change', other, 2);
    await page.goForward();
    await each(parts, 'shows', page, 2);
    await page.reload();
    await each(parts, 'shows', page, 2);
  });
}

for (const [name, removal, undone] of [
  ['a cartoon', 'Remove', 'removed the left cartoon'],
  ['a trace', 'This is no fin', 'said that there is no fin'],
]) {
  test(`U brings back ${name} after its editor is left`, async ({ page, study }) => {
    const { prepare, parts } = PAGES[name];
    await visit(page, await prepare(study));
    await each(parts, 'change', page, 0);
    await saving(page, () => button(page, removal).click());
    await open(page, 'Overview');
    await press(page, 'u');
    await expect(page.getByText(`Undone: you ${undone}`)).toBeVisible();
    await page.goBack();
    await each(parts, 'shows', page, 0);
  });
}
