// What the preview shows of a file's shape.
import { isWorkbook, openingOf, type InputFile } from '../../input-file';
import { sheetsNamed } from '../../table/stream';
import type { SheetFile } from '../source';
import type { ShapeView } from './choices';

/** Joined tables have the shape that the join gives them. */
export function viewShape({ tables: [main], sheets, joins }: SheetFile): ShapeView {
  const { rowsAre, idSeparators, columns, whole } = main;
  return {
    ...(!whole && { rowsAre }),
    ...(!whole && rowsAre === 'groups' && columns.has('individual') && { idSeparators }),
    ...(sheets && { sheets }),
    ...(joins?.length && { joins }),
  };
}

/** Before anything is read, so that a person can choose another sheet when the longest is refused. */
export async function viewSheets(file: InputFile): Promise<ShapeView> {
  if (!isWorkbook(await openingOf(file))) return {};
  const { readWorkbook } = await import('../../table/workbook');
  const { sheets } = await readWorkbook(await file.bytes(), file.name);
  if (sheets.length < 2) return {};
  const [longest] = sheetsNamed(sheets, file.name, file.sheets).toSorted(
    (a, b) => b.rows.length - a.rows.length,
  );
  return { sheets: sheets.map(({ title }) => ({ title, isRead: title === longest.title, remark: null })) };
}
