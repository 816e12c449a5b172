import type { DateOrder } from '../cells/date';
import type { RowProblem } from '../table/grid';

/** What a column can hold. A date is either `date`, or `year`, `month` and `day`. */
export const SIGHTING_FIELDS = [
  'individual',
  'date',
  'time',
  'site',
  'latitude',
  'longitude',
  'sex',
  'length',
  'grade',
  'seaState',
  'behaviour',
  'groupSize',
  'tags',
  'notes',
  'file',
  'year',
  'month',
  'day',
  'hour',
  'minute',
] as const;

export type SightingField = (typeof SIGHTING_FIELDS)[number];

export interface SheetOptions {
  /** The header of each field's column, in place of the guess. An empty name leaves the field unread. */
  columns?: Partial<Record<SightingField, string>>;
  dateOrder?: DateOrder;
  /** Whether IDs that differ only in case or spacing are one animal. */
  similarIds?: 'same' | 'different';
}

export interface Sighting {
  /** As a spreadsheet numbers it. */
  row: number;
  /** Given only when several sheets of a workbook were read, so that row numbers repeat. */
  sheet?: string;
  individual: string | null;
  /** `YYYY-MM-DD`, as written: no zone is applied. */
  date: string;
  /** `HH:mm:ss` */
  time: string | null;
  files: string[];
  site: string | null;
  latitude: number | null;
  longitude: number | null;
  sex: 'M' | 'F' | null;
  lengthMetres: number | null;
  grade: 'A1' | 'A2' | 'B1' | 'B2' | 'C' | null;
  seaState: number | null;
  behaviour: string | null;
  groupSize: number | null;
  tags: string | null;
  notes: string | null;
  /** By header: the cells of unused columns, and values that were not understood. */
  extra: Record<string, string>;
}

export interface SightingSheet {
  /** Data rows, faulty ones included. */
  rows: number;
  /** The sound rows. */
  sightings: Sighting[];
  /** A row with several faults has an entry for each. */
  problems: RowProblem[];
  /** Groups of IDs that differ only in case or spacing, unless the options settled them. */
  similarIds: string[][];
  /** The headers that each field was read from. */
  columns: Partial<Record<SightingField, string[]>>;
  unusedColumns: string[];
  warnings: string[];
}
