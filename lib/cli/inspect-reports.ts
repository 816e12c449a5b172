// What `inspect` says about each kind of file.
import { groupBy } from '@/lib/collections';
import { countAnimals } from '@/lib/estimation/data';
import { alphabetOf, codesIn } from '@/lib/estimation/models/alphabets';
import { formatInstant } from '@/lib/formats/cells/instant';
import type { DetectionOptions } from '@/lib/formats/detections/source';
import { summariseDetections } from '@/lib/formats/detections/summary';
import { traceHistories } from '@/lib/formats/histories/read';
import type { InputFile } from '@/lib/formats/input-file';
import type { FileKind } from '@/lib/formats/kind';
import { spellMeanings } from '@/lib/formats/sightings/codes/meanings';
import { whatDiffers } from '@/lib/formats/sightings/identities';
import { readSightings, type SheetRow } from '@/lib/formats/sightings/read';
import { groupKeyOf } from '@/lib/formats/sightings/shapes/group-keys';
import { FROM_CAMERA } from '@/lib/formats/sightings/types';
import { logOptionsOf, type TableOptions } from '@/lib/formats/surveys/choice';
import { openSurveyLog, readSurveyLog, viewLogColumns } from '@/lib/formats/surveys/read';
import type { RowProblem } from '@/lib/formats/table/grid';
import { Remarks } from '@/lib/formats/table/remarks';
import { readTrack } from '@/lib/formats/tracks/read';
import { clockReading } from '@/lib/histories/camera-clock';
import { todayIn } from '@/lib/histories/dates';
import { ANY_SPECIES, checkCameraClock, checkEncounter } from '@/lib/histories/plausibility';
import { count } from '@/lib/wording';

export interface InspectOptions extends TableOptions, DetectionOptions {
  groups?: string[];
}

/** What is said, and its value. A line without a value is left out. */
type Line = [label: string, value: string | null];

interface Inspection {
  result: { kind: FileKind; warnings: string[]; [field: string]: unknown };
  /** The same for a person. */
  lines: Line[];
}

const PROBLEMS_SHOWN = 50;

export const REPORTS: Record<FileKind, (file: InputFile, options: InspectOptions) => Promise<Inspection>> = {
  photo: describePhoto,
  sightings: describeSheet,
  histories: describeHistories,
  track: describeTrack,
  detections: describeDetections,
  surveys: describeSurveys,
};

async function describePhoto(file: InputFile): Promise<Inspection> {
  // The image libraries are slow to load, and a sheet has no need of them.
  const { inspectPhoto } = await import('@/lib/formats/photo/inspect');
  const { inspectLabels } = await import('./inspect-labels');
  const own = await inspectPhoto(await file.bytes(), file.name);
  const { corrections, labels, lines, warnings } = await inspectLabels(file, own);
  const photo = { ...own, ...corrections, labels, warnings: [...own.warnings, ...warnings] };
  const clock = photo.takenAt === own.takenAt ? "the camera's clock" : 'its sidecar';
  const queries = checkCameraClock(clockReading(photo), todayIn('UTC')).map(({ message }) => message);
  return {
    result: { kind: 'photo', ...photo, warnings: [...photo.warnings, ...queries] },
    lines: [
      ['Photo', photo.format.toUpperCase()],
      ['Size', photo.width === null ? null : `${photo.width} × ${photo.height} pixels, upright`],
      ['Taken', photo.takenAt ? `${photo.takenAt.replace('T', ' ')} by ${clock}` : 'not recorded'],
      ['Position', photo.latitude === null ? 'not recorded' : `${photo.latitude}, ${photo.longitude}`],
      ['Camera', photo.camera],
      ...lines,
    ],
  };
}

/** Without a study, the limits are those of any species. */
function queriesAbout(sightings: SheetRow[]): string[] {
  const [remarks, limits] = [new Remarks(), { today: todayIn('UTC'), species: ANY_SPECIES, places: [] }];
  for (const sighting of sightings) {
    const place = sighting.sheet ? `Sheet "${sighting.sheet}", row` : 'Row';
    const date = sighting.date === FROM_CAMERA ? limits.today : sighting.date;
    for (const { sort, message } of checkEncounter({ ...sighting, date }, limits))
      remarks.add(sort, `${place} ${sighting.row}: ${message}`);
  }
  return remarks.list();
}

async function describeSheet(file: InputFile, options: InspectOptions): Promise<Inspection> {
  const { sightings: read, ...sheet } = await readSightings(await file.bytes(), file.name, options);
  const sightings = read.filter(({ group }) => !group?.isEmpty);
  const ids = sightings.flatMap(({ individual }) => individual ?? []);
  const dates = read.flatMap(({ date }) => (date === FROM_CAMERA ? [] : date)).sort();
  const summary = {
    sightings: sightings.length,
    individuals: new Set(ids).size,
    unidentified: sightings.length - ids.length,
    positions: sightings.filter(({ latitude }) => latitude !== null).length,
    times: sightings.filter(({ time }) => time !== null).length,
    groups: new Set(read.flatMap((one) => groupKeyOf(one) || [])).size,
    firstDate: dates.at(0) ?? null,
    lastDate: dates.at(-1) ?? null,
  };
  const faulty = new Set(sheet.problems.map(({ sheet, row }) => `${row} ${sheet}`)).size;
  const undated = read.length - dates.length;
  const ofCamera = `Without a date in the sheet: ${count(undated, 'sighting')}. On import, each takes the day and the time of its photo from the camera’s clock.`;
  const lookAlikes = sheet.similarIds.map(
    (group) =>
      `The IDs "${group.join('", "')}" differ only in ${whatDiffers(group)}. Give --similar-ids same or different.`,
  );
  return {
    result: {
      kind: 'sightings',
      ...summary,
      ...sheet,
      warnings: [...sheet.warnings, ...lookAlikes, ...(undated > 0 ? [ofCamera] : []), ...queriesAbout(read)],
    },
    lines: [
      ['Sheet', `${count(sheet.rows, 'row')}, ${faulty} faulty`],
      [
        'Sightings',
        `${summary.sightings}: ${summary.positions} with a position, ${summary.times} with a time`,
      ],
      [
        'Animals',
        `${count(summary.individuals, 'individual')}, ${count(summary.unidentified, 'unidentified sighting')}`,
      ],
      [
        'Groups',
        summary.groups > 0
          ? `${summary.groups}, of which ${read.length - sightings.length} without an ID`
          : null,
      ],
      ...(sheet.shape.joins ?? []).map((join, index): Line => [index === 0 ? 'Joins' : '', join]),
      ['Dates', summary.firstDate && `${summary.firstDate} to ${summary.lastDate}`],
      ...Object.entries(sheet.columns).map(([field, headers], index): Line => [
        index === 0 ? 'Columns' : '',
        `${field} = ${headers.join(' + ')}`,
      ]),
      ...sheet.codes.map(({ header, codes }, index): Line => [
        index === 0 ? 'Codes' : '',
        `${header}: ${spellMeanings(codes)}`,
      ]),
      ['Not used', sheet.unusedColumns.join(', ')],
      ...problemLines(sheet.problems),
    ],
  };
}

async function describeHistories(file: InputFile, options: InspectOptions): Promise<Inspection> {
  const traced = await traceHistories(file, { ...options, alphabet: 'as-written' });
  const { histories, occasions, groups, covariates, warnings } = traced.file;
  const [animals, alphabet, codes] = [countAnimals(histories), alphabetOf(histories), codesIn(histories)];
  return {
    result: {
      kind: 'histories',
      animals,
      occasions,
      groups: groups.length,
      covariates: covariates.length,
      ...(alphabet !== 'presence' && { [alphabet]: codes }),
      warnings,
    },
    lines: [
      ['Histories', `${count(animals, 'animal')} over ${count(occasions, 'occasion')}`],
      ['States', alphabet === 'states' ? codes.join(', ') : null],
      [
        'Sides',
        alphabet === 'sides' ? `${codes.join(', ')}; an animal without a B may be counted twice` : null,
      ],
      ['Groups', groups.join(', ')],
      ['Covariates', covariates.join(', ') || 'none'],
    ],
  };
}

async function describeSurveys(file: InputFile, given: InspectOptions): Promise<Inspection> {
  const options = logOptionsOf(given);
  const log = await openSurveyLog(file, options);
  const { surveys, ...report } = readSurveyLog(log, file.name, options);
  const [firstDate = null, lastDate = null] = [surveys.at(0)?.values.date, surveys.at(-1)?.values.date];
  const roles = [...groupBy(viewLogColumns(log.tables), ({ role }) => role)];
  const columns = roles.map(([role, own]) => [role, own.map(({ header }) => header)] as const);
  return {
    result: {
      kind: 'surveys',
      surveys: surveys.length,
      firstDate,
      lastDate,
      ...report,
      columns: Object.fromEntries(columns),
    },
    lines: [
      ['Survey log', `${count(report.rows, 'row')}, ${report.problems.length} faulty`],
      ['Effort', `${count(report.hours, 'hour')} on ${count(surveys.length, 'survey')}`],
      ['Dates', firstDate && `${firstDate} to ${lastDate}`],
      ...columns.map(([role, headers], index): Line => [
        index === 0 ? 'Columns' : '',
        `${role} = ${headers.join(' + ')}`,
      ]),
      ...problemLines(report.problems),
    ],
  };
}

async function describeTrack(file: InputFile, options: InspectOptions): Promise<Inspection> {
  const { points, segments, waypoints, ...report } = await readTrack(file, options);
  const times = segments
    .flatMap((segment) => segment.flatMap(({ time }) => time ?? []))
    .sort((a, b) => a - b);
  const [firstTime, lastTime] = [times.at(0), times.at(-1)].map((time) =>
    time === undefined ? null : formatInstant(time),
  );
  return {
    result: {
      kind: 'track',
      points,
      segments: segments.length,
      waypoints: waypoints.length,
      firstTime,
      lastTime,
      ...report,
    },
    lines: [
      [
        'Track',
        `${count(points, 'point')} in ${count(segments.length, 'segment')}, ${count(waypoints.length, 'waypoint')}`,
      ],
      ['Times', firstTime && `${firstTime} to ${lastTime}`],
      ...problemLines(report.problems, report.faulty),
    ],
  };
}

async function describeDetections(file: InputFile, options: InspectOptions): Promise<Inspection> {
  const summary = await summariseDetections(file, options);
  return {
    result: { kind: 'detections', ...summary },
    lines: [
      ['Detections', `${count(summary.rows, 'row')}, ${summary.faulty} faulty`],
      ['Heard', `${count(summary.tags, 'tag')} on ${count(summary.receivers, 'receiver')}`],
      ['Times', summary.firstTime && `${summary.firstTime} to ${summary.lastTime}`],
      ...problemLines(summary.problems, summary.faulty),
    ],
  };
}

function problemLines(problems: RowProblem[], total = problems.length): Line[] {
  const unshown = total - PROBLEMS_SHOWN;
  const listed = total > problems.length ? `the first ${problems.length}` : 'them all';
  return [
    ...problems.slice(0, PROBLEMS_SHOWN).map(({ row, message }): Line => [`Row ${row}`, message]),
    ['', unshown > 0 ? `${count(unshown, 'more problem')}: --json lists ${listed}.` : null],
  ];
}
