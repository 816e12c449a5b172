// What a person's choices say about a table that may be a survey log or a sighting sheet.
import type { InputFile } from '../input-file';
import type { FileKind } from '../kind';
import { sameHeader } from '../sightings/roles';
import type { SheetOptions } from '../sightings/types';
import { openSurveyLog, type SurveyLogOptions } from './read';
import { mayBeAnyTable, type LogRoles } from './roles';

export type TableOptions = SheetOptions & SurveyLogOptions;

/** A sheet of sightings with their starts and ends passes for a log, until someone names its IDs. */
export async function chosenKind(
  file: InputFile,
  guessed: FileKind,
  options: TableOptions,
): Promise<FileKind> {
  if (options.kind && guessed !== 'photo' && mayBeAnyTable(file.name)) return options.kind;
  if (guessed !== 'surveys') return guessed;
  const { columns: { individual } = {}, roles = [] } = options;
  if (individual === '') return 'sightings';
  const ids = [
    individual ?? [],
    ...roles.map(([header, role]) => (role === 'individual' ? header : [])),
  ].flat();
  if (ids.length === 0) return guessed;
  const { tables } = await openSurveyLog(file, {});
  const hasIds = tables.some(({ header }) => header.some((name) => ids.some((id) => sameHeader(id, name))));
  return hasIds ? 'sightings' : guessed;
}

/** The column of dates, and those to drop, are named for a log as for a sheet. */
export function logOptionsOf({
  columns,
  roles = [],
  logRoles = [],
  dateOrder,
}: TableOptions): SurveyLogOptions {
  const dropped = roles.flatMap(([header, role]): LogRoles => (role === 'drop' ? [[header, role]] : []));
  const dated: LogRoles = columns?.date ? [[columns.date, 'date']] : [];
  return { dateOrder, logRoles: [...dropped, ...logRoles, ...dated] };
}
