// A survey log: when a team was out and for how long, whatever it saw.
import { groupBy } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import type { Values } from '@/lib/fields/field';
import { SURVEY_FIELDS } from '@/lib/fields/survey';
import { sum } from '@/lib/numerics/sum';
import { count } from '@/lib/wording';
import { FaultyValue, folded } from '../cells/cell';
import type { DateOrder } from '../cells/date';
import { Doubt } from '../doubt';
import type { InputFile } from '../input-file';
import type { SheetProblem } from '../sightings/types';
import { DateOrderEvidence, orderInHeader } from '../table/date-order';
import { onSheet, OVERLONG_ROW } from '../table/grid';
import { Remarks } from '../table/remarks';
import { overlap, type Span } from './clock';
import { isDated, sampleOf } from './columns';
import { inHours, readLeg, type Leg } from './legs';
import type { LogColumnView, LogRoles } from './roles';
import { isLog, logTableOf, sheetsOf, type LogTable } from './source';

export interface SurveyLogOptions {
  dateOrder?: DateOrder;
  /** By header, in place of the guess. */
  logRoles?: LogRoles;
}

/** The legs of one day, boat and trip. */
export interface LoggedSurvey extends Span {
  /** Its first. */
  row: number;
  sheet?: string;
  legs: number;
  trip: string | null;
  values: Values<typeof SURVEY_FIELDS>;
}

export interface SurveyLog {
  /** Data rows, faulty ones included. */
  rows: number;
  hours: number;
  surveys: LoggedSurvey[];
  problems: SheetProblem[];
  warnings: string[];
}

const MAX_LOG_ROWS = 100_000;
const SAMPLES = 3;

/** Every sheet that is a log. Failing any, the longest, for a person to say what its columns are. */
export async function openSurveyLog(
  file: InputFile,
  { logRoles }: SurveyLogOptions,
): Promise<{ tables: LogTable[]; unread: string[] }> {
  const sheets = (await sheetsOf(file, MAX_LOG_ROWS + 1)).filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0)
    throw new InputError(`${file.name} is empty. It needs a header and a row for each survey.`);
  if (sum(sheets, ({ rows }) => rows.length) > MAX_LOG_ROWS)
    throw new InputError(
      `${file.name} is over the limit of ${count(MAX_LOG_ROWS, 'row')} for a survey log. Split it into parts.`,
    );
  const all = sheets.map((sheet) => logTableOf(sheet, file.name, logRoles));
  const tables = all.some(isLog)
    ? all.filter(isLog)
    : all.toSorted((a, b) => b.rows.length - a.rows.length).slice(0, 1);
  return { tables, unread: all.flatMap((table) => (tables.includes(table) ? [] : table.title)) };
}

export function viewLogColumns(tables: LogTable[]): LogColumnView[] {
  const views = tables.flatMap((table) =>
    table.header.map((header, column) => ({
      header,
      role: table.roles[column],
      samples: [...new Set(sampleOf(table, column))].slice(0, SAMPLES).map((text) => text.slice(0, 60)),
    })),
  );
  return [...groupBy(views, ({ header }) => header).values()].map(([first]) => first);
}

/** Boats and trips are told apart whatever their case and spacing. */
export const plainName = (name: string | null): string => folded(name ?? '').replace(/[^\p{L}\p{N}]/gu, '');

type PlacedLeg = Leg & { sheet?: string };

function surveyOf(legs: PlacedLeg[]): LoggedSurvey {
  const [{ row, sheet, date, trip, boat }] = legs;
  const joined = (
    texts: string[],
    joint: string,
    { value }: { value: { maxLength: number } },
  ): string | null => [...new Set(texts.filter(Boolean))].join(joint).slice(0, value.maxLength) || null;
  const inOrder = legs.toSorted((a, b) => (a.start ?? '').localeCompare(b.start ?? ''));
  const seaStates = legs.flatMap(({ seaState }) => seaState ?? []);
  return {
    ...{ row, ...(sheet && { sheet }), trip, start: inOrder[0].start, end: inOrder[legs.length - 1].end },
    legs: legs.length,
    values: {
      date,
      // A partial sum would pass for low effort.
      hours: legs.some(({ minutes }) => minutes === null)
        ? null
        : inHours(sum(legs, ({ minutes }) => minutes ?? 0)),
      sites: [...new Set(legs.flatMap(({ sites }) => sites))],
      boat,
      seaState: seaStates.length > 0 ? Math.max(...seaStates) : null,
      crew: joined(
        legs.flatMap(({ crew }) => crew),
        '; ',
        SURVEY_FIELDS.crew,
      ),
      conditions: joined(
        legs.flatMap(({ conditions }) => conditions),
        '; ',
        SURVEY_FIELDS.conditions,
      ),
      notes: joined(
        inOrder.map(({ note }) => note),
        '\n',
        SURVEY_FIELDS.notes,
      ),
    },
  };
}

/** Without the legs that only repeat another's hours, as where a log has a row for each observer. */
function withoutRepeats(legs: PlacedLeg[], remarks: Remarks): PlacedLeg[] {
  return legs.map((leg, at) => {
    const other = legs.slice(0, at).find((earlier) => earlier.minutes !== 0 && overlap(earlier, leg));
    if (!other || leg.minutes === 0) return leg;
    const isRepeat = other.start === leg.start && other.end === leg.end;
    const said = isRepeat ? 'has the same times as row' : 'overlaps in time with row';
    const outcome = isRepeat ? 'Those hours count once.' : 'Both count in full.';
    remarks.add(
      said,
      `Row ${leg.row} ${said} ${other.row}. ${outcome} If they are of two boats, name the boats.`,
    );
    return isRepeat ? { ...leg, minutes: 0 } : leg;
  });
}

function legsIn(
  table: LogTable,
  name: string,
  given: DateOrder | undefined,
): Pick<SurveyLog, 'problems' | 'warnings'> & { legs: Leg[] } {
  if (!isDated(table, table.roles))
    throw new Doubt(
      'columns',
      name,
      'no column of dates was recognised in this survey log',
      'Name it with --log-column date=NAME.',
    );
  const [warnings, remarks, legs, problems] = [
    [...table.warnings],
    new Remarks(),
    [] as Leg[],
    [] as SheetProblem[],
  ];
  const column = table.roles.indexOf(table.roles.includes('date') ? 'date' : 'start');
  const order =
    given ??
    orderInHeader(table.header[column] ?? '') ??
    new DateOrderEvidence().add(table.rows, column).settle(name, (warning) => warnings.push(warning));
  for (const row of table.rows) {
    try {
      if (table.overlongRows.has(row.row)) throw new FaultyValue(OVERLONG_ROW);
      legs.push(readLeg(table, row, order, remarks));
    } catch (error) {
      if (!(error instanceof FaultyValue)) throw error;
      problems.push({ row: row.row, message: error.message });
    }
  }
  return { legs, problems, warnings: [...warnings, ...remarks.list()] };
}

/** A faulty row is reported and the rest are read; a doubt about the whole file is an InputError. */
export function readSurveyLog(
  { tables, unread }: Awaited<ReturnType<typeof openSurveyLog>>,
  name: string,
  { dateOrder }: SurveyLogOptions,
): SurveyLog {
  const readings = tables.map((table) => {
    const read = legsIn(table, name, dateOrder);
    if (tables.length === 1) return read;
    const sheet = table.title;
    return {
      legs: read.legs.map((leg) => ({ ...leg, sheet })),
      problems: read.problems.map(({ row, message }) => ({ row, sheet, message: onSheet(sheet, message) })),
      warnings: read.warnings.map((warning) => onSheet(sheet, warning)),
    };
  });
  const [remarks, problems] = [new Remarks(), readings.flatMap(({ problems }): SheetProblem[] => problems)];
  const trips = groupBy(
    readings.flatMap(({ legs }): PlacedLeg[] => legs),
    ({ date, boat, trip }) => `${date} ${plainName(boat)} ${plainName(trip)}`,
  );
  let minutes = 0;
  const surveys = [...trips.values()].flatMap((own) => {
    const legs = withoutRepeats(own, remarks);
    const survey = surveyOf(legs);
    const { date, hours } = survey.values;
    if (hours === null)
      remarks.add(
        'untimed',
        `Row ${survey.row}: the survey of ${date} lacks a duration, or a start and an end, so its hours stay empty.`,
      );
    else if (hours === 0) {
      // As a survey, it would be an occasion on which every animal was missed.
      remarks.add('idle', `Row ${survey.row}: nobody searched on ${date}, so it makes no survey.`);
      return [];
    } else if (hours > 24) {
      const message = `The rows of ${date} come to ${hours} hours. If several boats were out, name them in a column "Boat".`;
      problems.push(...legs.map(({ row, sheet }) => ({ row, ...(sheet && { sheet }), message })));
      return [];
    } else minutes += sum(legs, (leg) => leg.minutes ?? 0);
    return survey;
  });
  return {
    rows: sum(tables, ({ rows }) => rows.length),
    hours: inHours(minutes),
    surveys: surveys.sort((a, b) => a.values.date.localeCompare(b.values.date)),
    problems,
    warnings: [
      ...(unread.length > 0
        ? [`Sheets not read, since they are no survey logs: "${unread.join('", "')}".`]
        : []),
      ...readings.flatMap(({ warnings }) => warnings),
      ...remarks.list(),
    ],
  };
}
