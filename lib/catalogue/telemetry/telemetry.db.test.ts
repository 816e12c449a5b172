import { randomUUID } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { dataPath } from '@/lib/platform/data-folder';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { moveToBin, restore } from '../study/bin';
import { changeStudy } from '../change';
import { propose } from '../identity/propose';
import { updateSettings } from '../study/studies';
import { undoLast } from '../audit/undo';
import { correctDeployment, deploymentsOf, deployTag, removeDeployment } from './deployments';
import { addDetectionFile } from './detection-file';
import { listDetectionFiles, removeDetectionFiles } from './detections';
import { tallyBy } from './daily-detections';
import { addClockPeriod, markReceivers, placeReceiver, receiversOf } from './receivers';
import { tagStates } from './states';
import { addTaggingSheet } from './tagging-sheet';
import { saveUpload, type UploadOptions } from './upload';
import { telemetryWarnings } from './warnings';

withOwnInstallation();

const TAG = 'A69-9001-5';
const VUE = 'Date and Time (UTC),Receiver,Transmitter';
const MONTHS = ['2024-09', '2024-10', '2024-11'];

const upload = (...lines: string[]) =>
  saveUpload(`${randomUUID()}.csv`, Readable.from([Buffer.from(lines.join('\n'))]));

/** Two detections a minute apart, which makes them valid. */
const visit = (hour: string, receiver = 'VR2W-1', tag = TAG): string[] =>
  ['00', '01'].map((minute) => `${hour}:${minute}:00,${receiver},${tag}`);

async function withTelemetry() {
  const made = await newStudy();
  const {
    proposer: actor,
    study: { id: studyId },
  } = made;
  const add = async (rows: string[], options?: UploadOptions, header = VUE) =>
    addDetectionFile(actor, await upload(header, ...rows), options);
  async function mark(name: string, inArray: boolean): Promise<string> {
    const [{ id }] = (await receiversOf(studyId)).filter((receiver) => receiver.name === name);
    await markReceivers(actor, [id], inArray);
    return id;
  }
  async function newAnimal(animal: number, date = '2024-09-14') {
    const encounter = await made.meet(animal, date);
    return { encounter, animal: await made.identify(encounter) };
  }
  return {
    ...{ ...made, actor, studyId, add, mark, newAnimal },
    tag: (individual: string, fields = {}) =>
      deployTag(actor, { individual, tag: TAG, taggedOn: '2024-09-14', ...fields }),
    valid: async () => (await tallyBy(studyId, 'tag')).map(({ valid }) => valid),
    states: async () =>
      (await tagStates(studyId, { unit: 'month' }, MONTHS)).map((row) => Object.values(row).join(' ')),
  };
}

describe('files of detections', () => {
  it('warn of a receiver that has moved since an earlier file', async () => {
    const { add } = await withTelemetry();
    const warningsAt = async (day, latitude) =>
      (await add([`2024-10-${day} 10:00:00,VR2W-1,${TAG},${latitude},-70`], {}, `${VUE},Latitude,Longitude`))
        .warnings;
    expect([await warningsAt(11, 41.5), await warningsAt(12, 41.51)]).toEqual([[], []]);
    expect(await warningsAt(13, 42)).toEqual([expect.stringContaining('over 5 km apart')]);
  });

  it('add nothing twice, in any format, and can be removed one by one', async () => {
    const { actor, studyId, add, valid } = await withTelemetry();
    const [first, second, third] = ['01', '02', '03'].map((day) => visit(`2024-10-${day} 10`));
    const { fileId } = await add([...first, ...second]);
    expect(await add([...first, ...second])).toMatchObject({ fileId: null, added: 0, known: 4 });
    const otn = visit('2024-10-01 10', '1').map((row) => `${row},North`);
    expect(await add(otn, {}, 'dateCollectedUTC,receiver,tagName,station')).toMatchObject({ added: 0 });
    expect(await add([...second, ...third])).toMatchObject({ added: 2, known: 2, warnings: [] });
    expect([await valid(), (await receiversOf(studyId)).length]).toEqual([[6], 1]);

    await changeStudy(actor, (change) => removeDetectionFiles(change, { id: fileId ?? '' }));
    expect(await valid()).toEqual([4]);
  });

  it('add nothing twice with and without a code space, and keep the fuller code', async () => {
    const { studyId, add } = await withTelemetry();
    const bare = (day) => visit(`2024-10-${day} 10`, '1', '5');
    await add([...bare('01'), ...bare('02')]);
    expect(await add(visit('2024-10-01 10'))).toMatchObject({ added: 0, known: 2 });
    expect(await add([...visit('2024-10-02 10'), ...visit('2024-10-03 10')])).toMatchObject({ added: 2 });
    expect(await add(bare('03'))).toMatchObject({ added: 0, fileId: null });
    expect(await tallyBy(studyId, 'tag')).toMatchObject([{ of: TAG, valid: 6 }]);
  });

  it('meet their animal without a code space, until another tag has that number', async () => {
    const { studyId, add, mark, newAnimal, tag, states } = await withTelemetry();
    await newAnimal(1);
    await tag('WS-0001');
    await add(visit('2024-10-01 10', '1', '5'));
    await mark('1', true);
    expect([await states(), await telemetryWarnings(studyId)]).toEqual([['WS-0001 2 present'], []]);
    await add(visit('2024-11-01 10', '1', 'A69-1303-5'));
    expect(await states()).toEqual([]);
    expect(await telemetryWarnings(studyId)).toEqual([expect.stringContaining(`${TAG} as 5`)]);
  });

  it('stop at faulty rows and doubtful dates until told, and are undone whole', async () => {
    const { actor, studyId, add } = await withTelemetry();
    const rows = [...visit('3/10/2024 10'), `never,VR2W-1,${TAG}`];
    await expect(add(rows)).rejects.toMatchObject({ remedy: 'date-order' });
    await expect(add(rows, { dateOrder: 'dmy' })).rejects.toThrow(/1 faulty row.*Row 4: The time "never"/);
    expect(await add(rows, { dateOrder: 'dmy', skipProblems: true })).toMatchObject({ added: 2, faulty: 1 });
    await undoLast(actor);
    expect([await listDetectionFiles(studyId), await receiversOf(studyId)]).toEqual([[], []]);
  });

  it('leave nothing when cancelled, and no file when the upload breaks', async () => {
    const { studyId, add } = await withTelemetry();
    const cancel = (share: number): unknown => share === 1 && Promise.reject(new Error('Cancelled'));
    await expect(add(visit('2024-10-01 10'), { onProgress: cancel })).rejects.toThrow('Cancelled');
    expect(await receiversOf(studyId)).toEqual([]);

    const before = await readdir(dataPath('uploads'));
    async function* broken(): AsyncGenerator<Uint8Array> {
      yield Buffer.from(VUE);
      throw new Error('Cut off');
    }
    await expect(saveUpload('log.csv', broken())).rejects.toThrow('Cut off');
    expect(await readdir(dataPath('uploads'))).toEqual(before);
  });
});

describe('the state of a tagged animal', () => {
  it('rests on valid detections at marked receivers, during its deployment, in its own study', async () => {
    const [own, other] = [await withTelemetry(), await withTelemetry()];
    const { actor, studyId, add, mark, newAnimal, tag, states } = own;
    await other.add(visit('2024-09-20 10'));
    const foreign = await other.mark('1', true);
    await expect(markReceivers(actor, [foreign], false)).rejects.toThrow('not in the study');

    await newAnimal(1);
    await tag('WS-0001');
    await add([
      ...visit('2024-09-13 10'),
      ...visit('2024-10-05 10', 'VR2W-2'),
      `2024-10-06 10:00:00,VR2W-1,${TAG}`,
      ...visit('2024-11-02 10'),
    ]);
    expect([await states(), await telemetryWarnings(studyId)]).toEqual([
      [],
      [expect.stringContaining('2 receivers')],
    ]);
    await mark('1', true);
    await mark('2', false);
    expect(await states()).toEqual(['WS-0001 2 away', 'WS-0001 3 present']);

    const [deployment] = await deploymentsOf(studyId);
    await correctDeployment(actor, deployment.id, {
      ...deployment,
      individual: 'WS-0001',
      endedOn: '2024-11-01',
    });
    expect(await states()).toEqual(['WS-0001 2 away']);
    await removeDeployment(actor, deployment.id);
    await undoLast(actor);
    await undoLast(actor);
    expect(await deploymentsOf(studyId)).toEqual([deployment]);
  });

  it('goes by the corrected clock and the study’s zone', async () => {
    const { actor, study, add, mark, newAnimal, tag, states } = await withTelemetry();
    await newAnimal(1);
    await tag('WS-0001');
    // Midnight in Auckland.
    await add(visit('2024-10-31 11'));
    const id = await mark('1', true);
    expect(await states()).toEqual(['WS-0001 2 present']);
    await updateSettings(actor, { ...study, timezone: 'Pacific/Auckland' });
    expect(await states()).toEqual(['WS-0001 3 present']);

    const period = { startAt: '2024-09-01T00:00', startAhead: 0, endAt: '2024-12-01T00:00', endAhead: 300 };
    await addClockPeriod(actor, id, period);
    expect(await states()).toEqual(['WS-0001 2 present']);
    await expect(addClockPeriod(actor, id, period)).rejects.toThrow('Another correction');
    expect(() => addClockPeriod(actor, id, { ...period, endAhead: '' })).toThrow('is missing');
    expect(() => addClockPeriod(actor, id, { ...period, endAt: '2024-08-01T00:00' })).toThrow(
      'after the start',
    );
    expect(() => placeReceiver(actor, id, { latitude: '41', longitude: '' })).toThrow('both');
    await undoLast(actor);
    expect(await states()).toEqual(['WS-0001 3 present']);

    const shown = JSON.stringify((await receiversOf(actor.studyId)).find((one) => one.id === id).position);
    const place = (latitude) => placeReceiver(actor, id, { latitude, longitude: '-70', shown });
    await place('41');
    await expect(place('42')).rejects.toThrow('changed elsewhere');
  });
});

describe('a tag', () => {
  it('follows its animal through a merge, a split, the bin, and their undoing', async () => {
    const { actor, reviewer, studyId, newAnimal, tag, agree } = await withTelemetry();
    const carrier = async () => (await deploymentsOf(studyId))[0].individual?.code;
    const [kept, { encounter, animal }] = [await newAnimal(1, '2023-09-01'), await newAnimal(2)];
    await tag('WS-0002');

    await agree(
      await propose(actor, encounter.id, { kind: 'merge', id: kept.animal.id }, { disputedId: animal.id }),
    );
    expect(await carrier()).toBe('WS-0001');
    await agree(await propose(actor, encounter.id, { kind: 'new' }, { disputedId: kept.animal.id }));
    expect(await carrier()).toBe('WS-0003');
    await undoLast(reviewer);
    expect(await carrier()).toBe('WS-0001');
    await undoLast(reviewer);
    expect(await carrier()).toBe('WS-0002');

    await moveToBin(actor, 'encounter', encounter.id);
    expect(await telemetryWarnings(studyId)).toEqual([expect.stringContaining('on no individual')]);
    await restore(actor, 'encounter', encounter.id);
    expect(await carrier()).toBe('WS-0002');
  });

  it('is never on two animals at once, and a sheet of tags goes in whole and once', async () => {
    const { actor, studyId, newAnimal, add } = await withTelemetry();
    await newAnimal(1);
    await newAnimal(2);
    const sheet = async (...rows: string[]) =>
      addTaggingSheet(actor, await upload('individual,tag,tagged on,ended on', ...rows));
    await expect(
      sheet('WS-0001,5,2024-09-14,', 'WS-0002,5,2024-10-02,', 'WS-9,6,2024-10-02,'),
    ).rejects.toThrow(/Row 3: Tag 5 is already on WS-0001.*Row 4: No individual/);
    expect(await deploymentsOf(studyId)).toEqual([]);

    const rows = ['WS-0001,5,2024-09-14,2024-10-01', 'WS-0002,5,2024-10-02,'];
    expect(await sheet(...rows)).toMatchObject({ added: 2 });
    expect(await sheet(...rows)).toMatchObject({ added: 0, known: 2 });
    await add(visit('2024-10-05 10'));
    expect(await telemetryWarnings(studyId)).toContainEqual(expect.stringContaining(`5 as ${TAG}`));
  });
});
