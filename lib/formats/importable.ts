// Reads any file of records for an import, and turns whatever holds it up into something to show.
import { isInputError } from '@/lib/errors';
import { gatherDetections } from './detections/gather';
import type { DetectionLog } from './detections/log';
import type { DetectionOptions } from './detections/source';
import { Doubt, type DoubtTopic } from './doubt';
import { eachCapture } from './histories/as-sightings';
import { attributesOf } from './histories/attributes';
import type { ReadOptions } from './histories/fields';
import { dateOccasions, type DatingOptions } from './histories/occasion-dates';
import { traceHistories } from './histories/read';
import type { InputFile } from './input-file';
import { identifyFile, type FileKind } from './kind';
import type { CodedColumn } from './sightings/codes/meanings';
import { doubtsAboutColumns } from './sightings/column-doubts';
import { ColumnDoubt } from './sightings/columns';
import { SightingPacker, type PackedSightings } from './sightings/packed';
import { eachSighting } from './sightings/read';
import { viewColumns } from './sightings/roles';
import type { ShapeView } from './sightings/shapes/choices';
import { viewShape, viewSheets } from './sightings/shapes/view';
import { openSource } from './sightings/source';
import type { ColumnView, SheetProblem, Suggestion } from './sightings/types';
import { chosenKind, logOptionsOf, type TableOptions } from './surveys/choice';
import { openSurveyLog, readSurveyLog, viewLogColumns, type LoggedSurvey } from './surveys/read';
import type { LogColumnView } from './surveys/roles';
import { readTrack } from './tracks/read';
import type { Track } from './tracks/track';

export type RecordOptions = TableOptions & ReadOptions & DatingOptions & DetectionOptions;

export interface Obstacle {
  /** "file" is a fault that no answer settles. */
  topic: DoubtTopic | 'file';
  /** For a page, which shows a control beside it. */
  finding: string;
  /** For the command: it names the option. */
  message: string;
  suggestions?: Suggestion[];
}

export interface FileReading {
  kind: FileKind | null;
  obstacle: Obstacle | null;
  /** Rows, animals' histories or track points, faulty ones included. */
  rows: number;
  columns: ColumnView[];
  shape?: ShapeView;
  codes?: CodedColumn[];
  problems: SheetProblem[];
  warnings: string[];
  sightings: PackedSightings;
  /** Of surveys on which nothing was seen. */
  emptyDates: string[];
  madeUpIds?: string[];
  track?: Pick<Track, 'segments'>;
  detections?: DetectionLog;
  surveys?: LoggedSurvey[];
  logColumns?: LogColumnView[];
}

type Reader = (file: InputFile, options: RecordOptions, found: FileReading) => Promise<Partial<FileReading>>;

const READERS: Record<FileKind, Reader> = {
  photo: async () => ({}),

  async sightings(file, options, found) {
    const source = await openSource(await file.bytes(), file.name, options, file.related);
    found.shape = viewShape(source);
    const views = source.tables.flatMap((table) => (table.isParent ? [] : viewColumns(table, table)));
    // Set at once, so that they can be corrected while the order of dates is still in doubt.
    found.columns = views.filter(
      ({ header }, at) => views.findIndex((view) => view.header === header) === at,
    );
    const packer = new SightingPacker();
    const { rows, problems, warnings, codes, question } = eachSighting(source, file.name, options, (one) =>
      packer.add(one),
    );
    if (question) throw Object.assign(question, { columns: found.columns });
    const doubts = doubtsAboutColumns(source.tables[0]).map(
      ({ doubt }) => `${doubt}. Check that this is right.`,
    );
    return { rows, problems, codes, warnings: [...doubts, ...warnings], sightings: packer.packed };
  },

  async histories(file, options, found) {
    const traced = await traceHistories(file, options);
    const attributes = attributesOf(traced, options);
    found.columns = attributes.columns;
    const layout = { occasions: traced.file.occasions, names: traced.occasionNames };
    const occasions = dateOccasions(file.name, layout, options);
    const packer = new SightingPacker();
    const { warnings, ...findings } = eachCapture(traced, file.name, occasions, attributes, (one) =>
      packer.add(one),
    );
    return {
      rows: traced.origins.length,
      ...findings,
      warnings: [...traced.file.warnings, ...warnings],
      sightings: packer.packed,
    };
  },

  async surveys(file, given, found) {
    const options = logOptionsOf(given);
    const log = await openSurveyLog(file, options);
    found.logColumns = viewLogColumns(log.tables);
    const { rows, surveys, problems, warnings } = readSurveyLog(log, file.name, options);
    return { rows, surveys, problems, warnings };
  },

  async track(file, options) {
    const { points, segments, faulty, problems, warnings } = await readTrack(file, options);
    // A GPS loses its fix on most trips, and the track is still good.
    const gaps = problems
      .slice(0, 1)
      .map(({ row, message }) => `Points left out: ${faulty}. The first, at ${row}: ${message}`);
    return { rows: points, track: { segments }, warnings: [...gaps, ...warnings] };
  },

  async detections(file, options) {
    const detections = await gatherDetections(file, options);
    const unlisted = detections.faulty - detections.problems.length;
    const warnings = unlisted > 0 ? [`Faulty rows beyond those listed: ${unlisted}.`] : [];
    return { rows: detections.rows, problems: detections.problems, warnings, detections };
  },
};

export async function readRecords(given: InputFile, options: RecordOptions): Promise<FileReading> {
  const file = { ...given, sheets: options.sheets };
  const found: FileReading = {
    ...{ kind: null, obstacle: null, rows: 0, columns: [], problems: [], warnings: [], emptyDates: [] },
    sightings: new SightingPacker().packed,
  };
  try {
    found.shape = await viewSheets(file);
    found.kind = await chosenKind(file, await identifyFile(file), options);
    if (found.kind === 'track' && (file.related || options.rowsAre)) found.kind = 'sightings';
    // A log of sightings with a position every few minutes passes for a track, until someone names its IDs.
    if (found.kind === 'track' && options.columns?.individual && !/\.gpx$/i.test(file.name))
      found.kind = 'sightings';
    const read = await READERS[found.kind](file, options, found);
    return { ...found, ...read };
  } catch (error) {
    if (!isInputError(error)) throw error;
    const { message } = error;
    const { topic, finding } = error instanceof Doubt ? error : { topic: 'file' as const, finding: message };
    const { columns, suggestions } =
      error instanceof ColumnDoubt ? error : { ...found, suggestions: undefined };
    return { ...found, columns, obstacle: { topic, finding, message, suggestions } };
  }
}
