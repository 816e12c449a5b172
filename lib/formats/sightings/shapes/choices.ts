// What a person can say about the shape of a file, and what the preview shows of it.

export const ROW_KINDS = ['animals', 'groups'] as const;
export type RowKind = (typeof ROW_KINDS)[number];

export const SEPARATORS = ['comma', 'semicolon', 'slash', 'space', 'line', 'bar', 'and'] as const;
export type Separator = (typeof SEPARATORS)[number];

export interface ShapeOptions {
  /** What a row stands for, in place of the guess. */
  rowsAre?: RowKind;
  /** The headers of all the columns that hold IDs of a row's group. */
  idColumns?: string[];
  /** What parts the IDs in a cell. With none, each cell is one ID. */
  idSeparators?: Separator[];
  /** Those of a workbook to read. */
  sheets?: string[];
}

export interface SheetView {
  title: string;
  isRead: boolean;
  /** Why it is not read, or not all of it. */
  remark: string | null;
}

export interface ShapeView extends Pick<ShapeOptions, 'rowsAre' | 'idSeparators'> {
  /** Only of a workbook that has several. */
  sheets?: SheetView[];
  /** A sentence for each pair of related tables. */
  joins?: string[];
}
