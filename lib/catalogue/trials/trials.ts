import { randomInt } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { InputError } from '@/lib/errors';
import { gradeNames } from '@/lib/histories/scales/grades';
import { totalRange } from '@/lib/histories/scales/quality';
import type { Scales } from '@/lib/histories/scales/standard';
import { Random } from '@/lib/numerics/random';
import { db, type Transaction } from '@/lib/platform/database/client';
import type { BlindTrial, Prisma } from '@/lib/platform/database/generated/client';
import { runInThread } from '@/lib/platform/threads/pool';
import { SIGNATURE_VERSION } from '@/lib/vision/signature-version';
import type { Signature } from '@/lib/vision/types';
import { count } from '@/lib/wording';
import { changeStudy, type Change, type Person } from '../change';
import { BEST_FIRST } from '../fins/fins';
import { found, numberBetween, parseInput } from '../input';
import { UNCALIBRATED, strengthOf } from '../matching/calibration';
import { latestResult } from '../matching/stored-check';
import { readScales } from '../study/scales';
import { drawPhotos } from './draw';
import { blankSheet, loadSetup, loadSheet, sheetSchema, type Setup, type Sheet } from './stored';

/** As in Chapple et al. 2011. */
export const USUAL_SIZE = { photos: 20, animals: 12 };

const sizeSchema = z
  .object({
    photos: numberBetween('The number of photos', 3, 60, 'whole'),
    animals: numberBetween('The number of animals', 2, 59, 'whole'),
  })
  .refine(
    ({ photos, animals }) => photos > animals,
    'A trial needs more photos than animals, or there is nothing to match.',
  );

interface KnownPhoto {
  finId: string;
  individualId: string;
  signature: Signature;
}

/** For each animal known by a tag or a scar, the best traced photo of each day: two of one day share their sea and light. */
export async function knownPhotos(tx: Transaction, studyId: string): Promise<KnownPhoto[][]> {
  const traced = {
    region: 'dorsal',
    signature: { not: null },
    photo: { tracedVersion: SIGNATURE_VERSION },
  } as const;
  const individuals = await tx.individual.findMany({
    where: {
      studyId,
      OR: [
        { knownBy: { not: null } },
        { formerIds: { some: { knownBy: { not: null } } } },
        { encounters: { some: { tags: { not: null } } } },
      ],
    },
    select: {
      id: true,
      encounters: {
        select: { date: true, fins: { where: traced, orderBy: BEST_FIRST, take: 1 } },
        orderBy: { number: 'asc' },
      },
    },
    orderBy: { code: 'asc' },
  });
  return individuals
    .map(({ id: individualId, encounters }) => {
      const byDay = encounters.flatMap(({ date, fins }) =>
        fins.flatMap(({ id, signature }) =>
          signature ? [[date, { finId: id, individualId, signature }] as const] : [],
        ),
      );
      // A photo of "2019-07" may be from the same day as one of that month.
      const days = [...new Map(byDay)];
      const isApart = (date: string): boolean =>
        !days.some(([other]) => other !== date && other.startsWith(date));
      return days.flatMap(([date, photo]) => (isApart(date) ? photo : []));
    })
    .filter(({ length }) => length > 0);
}

/** The matcher sits the trial when it is drawn, with the thresholds that the study has then. */
async function likelyPairs(studyId: string, photos: KnownPhoto[]): Promise<Setup['likely']> {
  const thresholds = (await latestResult(studyId))?.calibration?.thresholds ?? UNCALIBRATED;
  const pairs: Setup['likely'] = [];
  for (const [one, { signature }] of photos.slice(0, -1).entries()) {
    const gallery = photos.slice(one + 1).map((photo) => [photo.signature]);
    for (const { entry, score } of await runInThread(
      'rankGallery',
      { query: [signature], gallery },
      'interactive',
    )) {
      if (strengthOf(score, thresholds) === 'likely') pairs.push([one, one + 1 + entry]);
    }
  }
  return pairs;
}

export async function addTrial(
  { tx, actor: { studyId }, record }: Change,
  input: unknown,
  seed: number,
): Promise<BlindTrial> {
  const size = parseInput(sizeSchema, input);
  const known = await knownPhotos(tx, studyId);
  const photos = drawPhotos(known, size.photos, size.animals, new Random(seed));
  if (!photos) {
    throw new InputError(
      `The study cannot give ${size.photos} photos of ${size.animals} animals: it has ${count(known.length, 'animal')} known by a tag or scar, with ${count(known.flat().length, 'traced photo')} from different days. Ask for fewer, or note on more individuals’ pages how they are known.`,
    );
  }
  const setup: Setup = {
    version: 1,
    photos: photos.map(({ finId, individualId }) => ({ finId, individualId })),
    likely: await likelyPairs(studyId, photos),
  };
  const trial = await tx.blindTrial.create({ data: { studyId, setup } });
  await record('trial.drawn', trial.id, { ...size, seed });
  return trial;
}

export function startTrial(by: Person, size: unknown): Promise<BlindTrial> {
  return changeStudy(by, (change) => addTrial(change, size, randomInt(2 ** 31)));
}

export function openTrialsFor({ studyId, userId }: Person): Prisma.BlindTrialWhereInput {
  return { studyId, answers: { none: { userId, finishedAt: { not: null } } } };
}

export interface OwnAnswers {
  setup: Setup;
  sheet: Sheet;
  finished: boolean;
}

export async function attemptOf(
  { studyId, userId }: Person,
  id: string,
  tx: Transaction = db(),
): Promise<OwnAnswers | null> {
  const trial = await tx.blindTrial.findFirst({
    where: { id, studyId },
    include: { answers: { where: { userId } } },
  });
  if (!trial) return null;
  const [setup, answer] = [loadSetup(trial.setup), trial.answers.at(0)];
  return {
    setup,
    sheet: answer ? loadSheet(answer.sheet) : blankSheet(setup),
    finished: Boolean(answer?.finishedAt),
  };
}

function isOnScales({ quality, grade }: Sheet['rows'][number], scales: Scales): boolean {
  const [low, high] = totalRange(scales.quality);
  return (
    (quality === null || (quality >= low && quality <= high)) &&
    (grade === null || gradeNames(scales.grades).includes(grade))
  );
}

/** A finished sheet is final, since its author then sees the truth. `seen` is the sheet that was changed. */
export function saveSheet(
  by: Person,
  trialId: string,
  input: unknown,
  finish: boolean,
  seen?: Sheet,
): Promise<void> {
  const sheet = parseInput(sheetSchema, input);
  return changeStudy(by, async ({ tx, record }) => {
    const { setup, sheet: stored, finished } = found(await attemptOf(by, trialId, tx), 'trial');
    if (finished)
      throw new InputError(
        'You have finished this trial, so your answers are final. Reload the page to see the results.',
      );
    if (sheet.rows.length !== setup.photos.length)
      throw new InputError('These answers are for another trial. Reload the page.');
    const scales = await readScales(by.studyId, tx);
    if (!sheet.rows.every((row) => isOnScales(row, scales)))
      throw new InputError('These ratings are not on the study’s scales. Reload the page.');
    if (seen && ![seen, sheet].some((one) => isDeepStrictEqual(one, stored))) {
      throw new InputError(
        'Your answers have been changed in another window, so this step is not saved. Reload the page to see them.',
      );
    }
    const [key, data] = [
      { trialId, userId: by.userId },
      { sheet, finishedAt: finish ? new Date() : null },
    ];
    await tx.trialAnswer.upsert({
      where: { trialId_userId: key },
      create: { ...key, ...data },
      update: data,
    });
    if (finish) await record('trial.finished', trialId);
  });
}
