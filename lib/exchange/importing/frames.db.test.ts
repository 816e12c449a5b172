import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from 'vitest';
import { undoLast } from '@/lib/catalogue/audit/undo';
import { gradeEncounter } from '@/lib/catalogue/encounters/encounters';
import { takeOut } from '@/lib/catalogue/fins/labels';
import { fileOf, tracingJob } from '@/lib/catalogue/fins/tracing';
import { answerFrame } from '@/lib/catalogue/frames/answer';
import { withFinsInBoxes } from '@/lib/catalogue/frames/boxes';
import { findFrame } from '@/lib/catalogue/frames/view';
import { loadGallery } from '@/lib/catalogue/matching/gallery';
import { addMissedFin } from '@/lib/catalogue/stacks/missed-fin';
import { moveToBin, restore } from '@/lib/catalogue/study/bin';
import { workloadOf } from '@/lib/catalogue/study/workload';
import { db } from '@/lib/platform/database/client';
import { runJob } from '@/lib/platform/jobs/job';
import { boxAt, frameOf, ownersIn, traceAs } from '@/test/frames';
import { encountersIn, importInto, snapshot, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { undoImport } from './undo';

const inScratch = withOwnInstallation();

let pair;
beforeAll(async () => {
  pair = await frameOf([1, 2]);
});

const HEADER = 'ID,Date,Encounter.mediaAsset0,Annotation0.bbox,Position in frame';
const row = (id, { box = '', place = '' } = {}) => `${id},2024-09-14,pair.jpg,${box},${place}`;

async function newCase() {
  const { study, proposer } = await newStudy();
  const where = { studyId: study.id, name: 'pair.jpg' };
  const view = async () => findFrame(study.id, (await db().photo.findFirstOrThrow({ where })).id);
  return {
    ...{ study, proposer, where, view },
    async bring(rows, { files = { 'pair.jpg': pair.jpeg }, ...options } = {}) {
      const sheet = rows.length > 0 && { 'log.csv': [HEADER, ...rows] };
      return importInto(
        study.name,
        await writeFiles(inScratch(randomUUID()), { ...sheet, ...files }),
        options,
      );
    },
    // The main fin is the right one.
    trace: () => traceAs(where, pair.fins.toReversed()),
    owners: () => ownersIn(where),
    waiting: () => workloadOf({ ...proposer, study }),
    /** By ID: its fin's place from the left, or null. */
    async answer(places, frame) {
      const { photo, animals, fins } = frame ?? (await view());
      const byEncounter = (finOf) => Object.fromEntries(animals.map((one) => [one.encounterId, finOf(one)]));
      const chosen = byEncounter(({ label }) => fins[places[label]]?.id ?? null);
      await answerFrame(
        proposer,
        photo.id,
        chosen,
        byEncounter(({ finId }) => finId),
      );
    },
  };
}

describe('two rows that name one frame', () => {
  it('have no fin, in matching or at the sorting desk, until a person says which', async () => {
    const { study, proposer, bring, trace, owners, waiting, answer } = await newCase();
    expect((await bring([row('A'), row('B')])).frames).toEqual({ affected: 1, open: 1 });
    expect(await waiting()).toMatchObject({ frames: 0, sort: 0 });
    await trace();
    expect((await loadGallery(study.id)).flatMap(({ fins }) => fins)).toEqual([]);
    expect(await waiting()).toMatchObject({ frames: 1, sort: 0 });

    await answer({ A: 0, B: 1 });
    expect(await owners()).toEqual(['A', 'B']);
    await answer({ A: 1, B: 0 });
    expect(await owners()).toEqual(['B', 'A']);
    expect(await undoLast(proposer)).toBe('said which fin is whose in pair.jpg');
    expect(await owners()).toEqual(['A', 'B']);
    await undoLast(proposer);
    expect(await owners()).toEqual([null, null]);
    expect(await waiting()).toMatchObject({ frames: 1 });
  });

  it('keep a person’s answer through another import and another tracing', async () => {
    const { where, bring, trace, owners, waiting, answer } = await newCase();
    await bring([row('A'), row('B')]);
    await trace();
    await answer({ A: 0, B: null });
    expect((await bring([row('B'), row('A')])).importId).toBeNull();
    await bring([row('A', { box: boxAt(1) })]);
    await db().photo.updateMany({ where, data: { tracedVersion: null } });
    await trace();
    expect(await owners()).toEqual(['A', null]);
    expect(await waiting()).toMatchObject({ frames: 0, sort: 1 });
  });

  it('refuse an answer from a page that is out of date, and one fin for both', async () => {
    const { bring, trace, view, answer } = await newCase();
    await bring([row('A'), row('B')]);
    await trace();
    const stale = await view();
    await expect(answer({ A: 0, B: 0 })).rejects.toThrow('One fin cannot be two animals');
    await answer({ A: 0, B: 1 });
    await expect(answer({ A: 1, B: 0 }, stale)).rejects.toThrow('changed since you opened it');
  });

  it.each([
    ['boxes', { box: boxAt(0) }, { box: boxAt(1) }],
    ['one box', { box: boxAt(0) }, {}],
    ['places', { place: 'left' }, { place: '2nd' }],
  ])('get their fins by %s, whether tracing comes first or last', async (_, one, other) => {
    for (const isTracedFirst of [true, false]) {
      const { bring, trace, owners, waiting } = await newCase();
      if (isTracedFirst) await bring([]).then(trace);
      await bring([row('A', one), row('B', other)]);
      await trace();
      expect(await owners()).toEqual(['A', 'B']);
      expect(await waiting()).toMatchObject({ frames: 0, sort: 0 });
    }
  });

  it('are settled by boxes that a later sheet brings, until that is undone', async () => {
    const { proposer, bring, trace, owners } = await newCase();
    await bring([row('A'), row('B')]).then(trace);
    const { importId } = await bring([row('A', { box: boxAt(0) })]);
    expect(await owners()).toEqual(['A', 'B']);
    await undoImport(proposer, importId);
    expect(await owners()).toEqual([null, null]);
  });

  it.each([
    ['second', 1, 'A'],
    ['first', 0, 'B'],
  ])(
    'can come in two imports, and leave the main fin to the other when the %s is undone',
    async (_, undone, left) => {
      const { proposer, bring, trace, owners, waiting } = await newCase();
      const first = await bring([row('A')]);
      await trace();
      expect(await owners()).toEqual([null, 'A']);
      const second = await bring([row('B')]);
      expect(await owners()).toEqual([null, null]);
      await undoImport(proposer, [first, second][undone].importId);
      expect(await owners()).toEqual([null, left]);
      expect(await waiting()).toMatchObject({ frames: 0 });
    },
  );

  it('keep the question for an encounter that someone’s work saves from the undoing', async () => {
    const { study, proposer, bring, trace, owners, view } = await newCase();
    const { importId } = await bring([row('A'), row('B')]);
    await trace();
    await gradeEncounter(proposer, (await encountersIn(study.name))[0].id, 'A1');
    await undoImport(proposer, importId);
    expect(await owners()).toEqual([null, null]);
    expect((await view()).animals).toMatchObject([{ label: 'A', isOpen: true }]);
  });

  it('wait for a photo that comes later, with their boxes', async () => {
    const { bring, trace, owners } = await newCase();
    await bring([row('A', { box: boxAt(0) }), row('B')], { files: {}, withoutMissingPhotos: true });
    await bring([]).then(trace);
    expect(await owners()).toEqual(['A', 'B']);
  });

  it('leave the question open while one of them is in the bin', async () => {
    const { study, proposer, bring, trace, owners, view } = await newCase();
    await bring([row('A'), row('B')]);
    const [, b] = await encountersIn(study.name);
    await moveToBin(proposer, 'encounter', b.id);
    await trace();
    expect(await owners()).toEqual([null, null]);
    expect((await view()).animals).toMatchObject([{ label: 'A', isOpen: true }]);
    await restore(proposer, 'encounter', b.id);
    expect((await view()).animals).toHaveLength(2);
  });

  it('can be settled by hand where tracing has failed', async () => {
    const { proposer, where, bring, owners, waiting, view, answer } = await newCase();
    await bring([row('A'), row('B')]);
    await tracingJob.giveUp((await db().photo.findFirstOrThrow({ where })).id, 'No memory');
    expect(await waiting()).toMatchObject({ frames: 1 });
    await addMissedFin(proposer, (await view()).siblingId, { left: 0, top: 0, width: 720, height: 540 });
    await answer({ A: null, B: 0 });
    expect(await owners()).toEqual(['B']);
  });

  it('are offered the matcher’s likely fins, which decide nothing', async () => {
    const { study, bring, trace, owners, view } = await newCase();
    const known = await frameOf([1], 2);
    await bring(['B,2023-01-05,known.jpg,,', row('A'), row('B')], {
      files: { 'pair.jpg': pair.jpeg, 'known.jpg': known.jpeg },
    });
    await traceAs({ studyId: study.id, name: 'known.jpg' }, known.fins);
    await trace();
    const { animals, fins } = await view();
    expect(animals).toMatchObject([
      { label: 'A', known: null, likelyFinId: null },
      { label: 'B', known: { photo: { name: 'known.jpg' } }, likelyFinId: fins[0].id },
    ]);
    expect(await owners()).toEqual([null, null]);
  });
});

describe('one row with a box', () => {
  it('has its photo at once, and the fin in the box once that is traced', async () => {
    const { study, bring, trace, owners } = await newCase();
    await bring([row('A', { box: boxAt(0) })]);
    expect(await encountersIn(study.name)).toMatchObject([{ photos: ['pair.jpg'] }]);
    await trace();
    expect(await owners()).toEqual(['A', null]);
  });

  it('does not get back a fin that a person has taken out', async () => {
    const { proposer, where, bring, trace, owners } = await newCase();
    const rows = ['A,2024-09-14,pair.jpg; other.jpg,' + boxAt(0) + ','];
    const files = { 'pair.jpg': pair.jpeg, 'other.jpg': await snapshot() };
    await bring(rows, { files }).then(trace);
    await takeOut(
      proposer,
      (await db().fin.findFirstOrThrow({ where: { photo: where, encounterId: { not: null } } })).id,
    );
    await bring(rows, { files });
    expect(await owners()).toEqual([null, null]);
  });

  it('has the tracer look into a box in which it had found nothing', async () => {
    const { where, bring, owners } = await newCase();
    await bring([]);
    await traceAs(where, [pair.fins[1]]);
    await bring([row('A', { box: boxAt(0) })]);
    expect(await owners()).toEqual([null]);
    const photo = await db().photo.findFirstOrThrow({ where });
    const fins = await withFinsInBoxes(photo, fileOf(photo), [pair.fins[1]]);
    expect(fins.map(({ trace }) => trace.tip[0] < 720)).toEqual([false, true]);
    await runJob(tracingJob, photo.id);
    expect(await owners()).toEqual(['A', null]);
  });
});
