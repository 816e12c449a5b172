import { emptyValue, valuesFor, type Values } from '@/lib/fields/field';
import type { GROUP_FIELDS } from '@/lib/fields/group';
import type { INDIVIDUAL_FIELDS } from '@/lib/fields/individual';
import type { Scales } from '@/lib/histories/scales/standard';
import type { DateOrder } from '../cells/date';
import type { TableKind } from '../surveys/roles';
import type { RowProblem } from '../table/grid';
import type { CodedColumn, CodeMeaning } from './codes/meanings';
import type { ExportRecord } from './export-record';
import type { FinHint } from './fin-hints';
import { IMPORTED_FIELDS, SIGHTING_FIELDS, type SightingField } from './sheet-columns';
import type { ShapeOptions, ShapeView } from './shapes/choices';

/** A column that fills no field is kept as a note, unless it is dropped. `members` are the IDs of a row's group. */
export const COLUMN_ROLES = [...SIGHTING_FIELDS, 'members', 'note', 'drop'] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export interface ColumnView {
  header: string;
  role: ColumnRole;
  samples: string[];
  /** Why it is read so, or is not read, where its header does not show it. */
  reason?: string;
}

/** A likely answer to a question about a sheet. */
export type Suggestion = { label: string } & Pick<SheetOptions, 'roles' | 'notAnimals'>;

export interface SheetOptions extends ShapeOptions {
  /** What a person says that the file holds, in place of the guess. */
  kind?: TableKind;
  /** The header of each field's column, in place of the guess. An empty name leaves the field unread. */
  columns?: Partial<Record<SightingField, string>>;
  /** The same by header, for whichever of these columns a sheet has. */
  roles?: [header: string, role: ColumnRole][];
  /** Later ones outrank earlier ones. Those that the scales lack are passed over. */
  codes?: CodeMeaning[];
  /** What this team writes in place of an ID, such as 999. */
  notAnimals?: string[];
  dateOrder?: DateOrder;
  /** Those of the study, if not the standard ones. */
  scales?: Scales;
  /** Whether IDs that differ only in case or spacing are one animal. */
  similarIds?: 'same' | 'different';
}

/** What one row says of its group. */
export interface SheetGroup {
  /** As written. Empty where the row is the group, and has none. */
  number: string;
  /** Without a number, what tells it from the other groups of its day and site. */
  key?: string;
  /** Only the values that it gives. */
  stated: Partial<Values<typeof GROUP_FIELDS>>;
  /** In Finmark's own export, what is not stated is not known, and is not to be taken from the encounters. */
  isExported: boolean;
  /** The row is there for the group alone, which has no encounter. */
  isEmpty: boolean;
}

/** The date of a row that has none, until its photo's camera gives one. */
export const FROM_CAMERA = '';

/** Its date and time are as written: no zone is applied. */
export interface SheetRow extends Values<typeof IMPORTED_FIELDS> {
  /** As a spreadsheet numbers it. */
  row: number;
  /** Given only when several sheets of a workbook were read, so that row numbers repeat. */
  sheet?: string;
  individual: string | null;
  /** Its key holds these, so that giving a team's codes a meaning makes no new row. */
  undecoded?: Pick<SheetRow, 'sex' | 'grade'>;
  /** Its key holds this in place of its ID: the ID with a mark in it, or what was written for no animal. */
  keyId?: string;
  files: string[];
  /** Its key holds this in place of its date: the day that once stood in for a month or a year of capture histories. */
  keyDate?: string;
  /** By a name in `files`: which fin of that photo is meant, where the row says so. */
  finHints?: Record<string, FinHint>;
  /** Its time is its photo's. */
  isTimedByCamera?: boolean;
  group?: SheetGroup;
  /** What it says of the individual, whatever the day. */
  animal?: Values<typeof INDIVIDUAL_FIELDS>;
  /** In Finmark's own export: which encounter it was, in the study that wrote it. */
  exported?: { number: number | null; record: ExportRecord | null };
  /** By header: the cells of unused columns, and values that were not understood. */
  extra: Record<string, string>;
}

export const NOTHING_OBSERVED: Omit<SheetRow, 'row' | 'individual' | 'date'> = {
  ...valuesFor(IMPORTED_FIELDS, (_, field) => emptyValue(field)),
  files: [],
  extra: {},
};

export type SheetProblem = RowProblem & Pick<SheetRow, 'sheet'>;

export interface SightingSheet {
  /** Data rows, faulty ones included. */
  rows: number;
  /** One for each animal of a sound row, and one for each group without an animal. */
  sightings: SheetRow[];
  /** A row with several faults has an entry for each. */
  problems: SheetProblem[];
  /** Groups of IDs that differ only in case or spacing, unless the options settled them. */
  similarIds: string[][];
  /** The headers that each field was read from. */
  columns: Partial<Record<SightingField, string[]>>;
  unusedColumns: string[];
  /** The columns that hold a team's own codes. */
  codes: CodedColumn[];
  shape: ShapeView;
  warnings: string[];
}
