import { expect, it } from 'vitest';
import { recordObservations } from '@/lib/catalogue/encounters/encounters';
import { missingPhotosOf } from '@/lib/catalogue/photos/missing';
import { uploadPhoto } from '@/lib/catalogue/photos/photos';
import { finsOfferedTo, putIn } from '@/lib/catalogue/surveys/moving/put-in';
import { createSurvey } from '@/lib/catalogue/surveys/surveys';
import { db } from '@/lib/platform/database/client';
import { encountersIn, importInto, snapshot, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { undoImport } from './undo';

const inScratch = withOwnInstallation();

let folders = 0;
const send = async (name, files) =>
  importInto(name, await writeFiles(inScratch(`files-${++folders}`), files), { withoutMissingPhotos: true });
const photosIn = async (name) => (await encountersIn(name)).map(({ photos }) => photos.join());

async function waiting(name, ...rows) {
  await send(name, { 'log.csv': ['id,date,file', ...rows] });
  const [encounter] = await encountersIn(name);
  return { encounter, actor: { studyId: encounter.studyId, userId: null } };
}

it('joins a photo that is sent by itself, and takes it out again though the encounter was edited before', async () => {
  const { encounter, actor } = await waiting('Alone', 'A,2020-09-01,D:\\Fins\\DSC_1.NEF');
  await recordObservations(actor, encounter.id, { sex: 'F' });
  const late = await send('Alone', { 'dsc_1.jpg': await snapshot('2001:02:03 08:00:00') });
  expect(late).toMatchObject({
    latePhotos: 1,
    warnings: [expect.stringContaining('though its camera says 2001-02-03')],
  });
  expect([await photosIn('Alone'), await missingPhotosOf(encounter.id)]).toEqual([['dsc_1.jpg'], []]);
  await undoImport(actor, late.importId);
  expect(await db().photo.count({ where: { studyId: actor.studyId } })).toBe(0);
  expect(await missingPhotosOf(encounter.id)).toEqual(['D:\\Fins\\DSC_1.NEF']);
});

it('leaves a late photo in an encounter that has been worked on since it came', async () => {
  const { encounter, actor } = await waiting('Worked', 'A,2020-09-01,a.jpg');
  const late = await send('Worked', { 'a.jpg': await snapshot() });
  await recordObservations(actor, encounter.id, { sex: 'F' });
  await undoImport(actor, late.importId);
  expect(await photosIn('Worked')).toEqual(['a.jpg']);
});

it('goes by the day where a camera has used a number twice, and joins no namesake of another day', async () => {
  await waiting('Twice', 'A,2019-09-01,DSC_1.jpg', 'B,2020-09-01,DSC_1.jpg', 'C,2020-09-01,DSC_2.jpg');
  const { warnings } = await send('Twice', {
    'DSC_1.jpg': await snapshot('2020:09:01 08:00:00'),
    'DSC_2.jpg': await snapshot('2023:05:05 08:00:00'),
    'DSC_3.jpg': await snapshot('2023:05:05 08:00:01'),
  });
  expect(await photosIn('Twice')).toEqual(['', 'DSC_1.jpg', '']);
  expect(warnings).toEqual([expect.stringContaining('Encounter 3 misses a photo called DSC_2.jpg')]);
});

it('offers an encounter the namesake that was uploaded to a survey', async () => {
  const { encounter, actor } = await waiting('Uploaded', 'A,2020-09-01,a.jpg');
  const survey = await createSurvey(actor, { date: '2020-09-01' });
  await uploadPhoto(actor, survey.id, await snapshot(), 'A.JPG');
  await uploadPhoto(actor, survey.id, await snapshot(), 'other.jpg');
  const { namesakes } = await finsOfferedTo(actor.studyId, encounter);
  await putIn(
    actor,
    encounter.id,
    namesakes.map(({ id }) => id),
  );
  expect([await photosIn('Uploaded'), await missingPhotosOf(encounter.id)]).toEqual([['A.JPG'], []]);
});
