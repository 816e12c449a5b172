// Puts an import's contents into a study, and reports what that did.
import { idsOf, naturalOrder } from '@/lib/collections';
import { clockReading } from '@/lib/histories/camera-clock';
import { checkCameraClock } from '@/lib/histories/plausibility';
import { count } from '@/lib/wording';
import type { Change } from '@/lib/catalogue/change';
import { holdSurveys } from '@/lib/catalogue/repeated';
import { kept } from '@/lib/catalogue/kept';
import type { ReceivedPhoto } from '@/lib/catalogue/photos/photos';
import { storeDetections } from '@/lib/catalogue/telemetry/detections';
import { addTracks } from '@/lib/catalogue/surveys/tracks/add';
import type { ImportContents } from './read';
import type { ReadOptions } from './record-files';
import { settleImportedFrames } from './frames';
import { holdTracks } from './held-tracks';
import { holdsKnown } from './holding';
import { writeSightings } from './sightings';
import type { Report } from './stored';
import { addSurveyLogs } from './surveys';
import { startWriting } from './writing';

type WriteOptions = Pick<ReadOptions, 'answers' | 'onProgress'>;

const IDS_SHOWN = 12;
const firstOf = (ids: Iterable<string>): string[] => [...ids].slice(0, IDS_SHOWN);

async function addEmptySurveys(change: Change, importId: string, dates: string[]): Promise<number> {
  const {
    tx,
    actor: { studyId },
  } = change;
  const known = await tx.survey.findMany({ where: { ...kept(studyId), date: { in: dates } } });
  await holdSurveys(change, importId, idsOf(known));
  const fresh = [...new Set(dates)].filter((date) => !known.some((survey) => survey.date === date));
  const notes = 'An occasion without a capture in imported histories.';
  return (await tx.survey.createMany({ data: fresh.map((date) => ({ studyId, importId, date, notes })) }))
    .count;
}

async function addEffortAndTags(
  change: Change,
  importId: string,
  { records }: ImportContents,
  { onProgress }: WriteOptions,
): Promise<Pick<Report, 'surveys' | 'tracks' | 'detections' | 'knownRows' | 'warnings'>> {
  const emptyDates = records.flatMap(({ reading }) => reading.emptyDates);
  const surveys = await addEmptySurveys(change, importId, emptyDates);
  const total = { surveys, tracks: 0, detections: 0, knownRows: 0, warnings: [] as string[] };
  for (const [done, { file, reading }] of records.entries()) {
    const [{ name }, { track, detections }] = [file, reading];
    if (track) {
      await onProgress('Adding tracks', done / records.length);
      const { added, known, warnings } = await addTracks(
        change,
        { name, track },
        { importId, onJoining: (surveyId, segments) => holdTracks(change, importId, surveyId, segments) },
      );
      total.tracks += added.length;
      total.surveys += added.filter(({ madeSurvey }) => madeSurvey).length;
      total.warnings.push(...warnings);
      if (known > 0 && added.length === 0) total.warnings.push(`${name}: the study has this track already.`);
    }
    if (detections) {
      const stored = await storeDetections(change, detections, {
        importId,
        onProgress: (share) => onProgress(`Adding ${name}`, share),
      });
      total.detections += stored.added;
      total.knownRows += stored.known;
      total.warnings.push(...stored.warnings.map((warning) => `${name}: ${warning}`));
    }
  }
  return total;
}

/** These will be offered their camera's date when they are sorted. */
function cameraWarnings(photos: ReceivedPhoto[], today: string): string[] {
  const [first, ...others] = photos.flatMap((photo) =>
    checkCameraClock(clockReading(photo), today).map(({ message }) => `${photo.name}: ${message}`),
  );
  const more =
    others.length > 0 ? ` The dates of ${count(others.length, 'more photo')} are in doubt too.` : '';
  return first ? [`${first}${more} Give the true day when you sort them.`] : [];
}

export async function writeImport(
  change: Change,
  importId: string,
  contents: ImportContents,
  options: WriteOptions,
): Promise<Report> {
  const { loosePhotos, findings } = contents;
  const writing = await startWriting(change, importId, options.answers);
  const { photoIndex, register, remarks, limits } = writing;
  const sightings = await writeSightings(writing, contents, options.onProgress);
  // Before tracks, which would make a bare survey of each day that has none.
  const logs = await addSurveyLogs(change, importId, contents.records, limits.today);
  const frames = await settleImportedFrames(change, importId);
  const others = await addEffortAndTags(change, importId, contents, options);

  const problems = [...findings.problems, ...writing.problems, ...logs.problems].sort(
    (a, b) =>
      naturalOrder(a.file, b.file) ||
      naturalOrder(a.sheet ?? '', b.sheet ?? '') ||
      (a.row ?? 0) - (b.row ?? 0),
  );
  // Photos that their encounters were waiting for need no pattern.
  const areAllAwaited =
    loosePhotos.length === findings.unlistedPhotos.count && loosePhotos.length === sightings.latePhotos;
  return {
    ...{ ...findings, ...others, ...sightings, problems, frames },
    ...(areAllAwaited && { unlistedPhotos: { count: 0, first: [] }, likelyPattern: null }),
    photos: photoIndex.added,
    individuals: register.created.size,
    newIds: firstOf(register.created.keys()),
    joined: { count: register.joined.size, first: firstOf(register.joined) },
    knownRows: sightings.knownRows + logs.knownRows + others.knownRows,
    surveys: logs.surveys + others.surveys,
    logged: logs.logged,
    knownPhotos: photoIndex.known.size,
    questions: [...findings.questions, ...register.questions()],
    problemCount: problems.length,
    changeCount: sightings.changes?.length,
    holdsKnown: await holdsKnown(change, importId, {
      ...findings,
      photos: photoIndex.added,
      knownPhotos: photoIndex.known.size,
    }),
    warnings: [
      ...new Set([
        ...findings.warnings,
        ...remarks.list(),
        ...cameraWarnings(loosePhotos, limits.today),
        ...register.warnings(),
        ...logs.warnings,
        ...others.warnings,
      ]),
    ],
  };
}
