// The columns beside a matrix, which describe each animal.
import { FaultyValue, quietly } from '../cells/cell';
import { parseLength, unitOfHeader } from '../cells/length';
import { recognise } from '../sightings/headers';
import { sexNamed } from '../sightings/observations';
import { rolesIn, sameHeader, viewColumns } from '../sightings/roles';
import type { ColumnRole, ColumnView, SheetOptions, SheetRow } from '../sightings/types';
import type { Origin, TracedHistories } from './fields';

const FIELDS = ['individual', 'sex', 'site', 'length'] as const;

export interface Animal extends Pick<SheetRow, 'sex' | 'site' | 'lengthMetres' | 'extra'> {
  id: string | null;
}

export interface Attributes {
  columns: ColumnView[];
  of: (origin: Origin) => Animal;
  warnings: string[];
}

function lengthIn(cell: string, header: string): number | null {
  try {
    return parseLength(cell, unitOfHeader(header), quietly);
  } catch (error) {
    if (error instanceof FaultyValue) return null;
    throw error;
  }
}

/** A covariate of other histories may be scaled in any way, so there all stay notes. */
export function attributesOf(
  { origins, occasionNames, idColumn }: TracedHistories,
  options: SheetOptions,
): Attributes {
  const plain = ({ id, extra }: Origin): Animal => ({ id, extra, sex: null, site: null, lengthMetres: null });
  if (occasionNames.length === 0) return { columns: [], of: plain, warnings: [] };

  const idHeader = idColumn || 'Column 1';
  const cellsOf = ({ id, extra }: Origin): Record<string, string> => ({
    ...(id && { [idHeader]: id }),
    ...extra,
  });
  const header = [...new Set(origins.flatMap((origin) => Object.keys(cellsOf(origin))))];
  const said = rolesIn(header, options);
  const roles = new Map<number, ColumnRole>([...said].filter(([, role]) => role === 'drop'));
  for (const field of FIELDS) {
    const chosen = options.columns?.[field];
    const isGuessed = (name: string): boolean =>
      field === 'individual' ? name === idHeader : recognise(name)?.field === field;
    const column = [
      header.findIndex((name, at) => (chosen ? sameHeader(name, chosen) : said.get(at) === field)),
      header.findIndex(
        (name, at) => chosen === undefined && !said.has(at) && !roles.has(at) && isGuessed(name),
      ),
    ].find((at) => at >= 0);
    if (column !== undefined) roles.set(column, field);
  }
  const headed = (role: ColumnRole): string[] => header.filter((_, at) => roles.get(at) === role);
  const [id, sex, site, length] = FIELDS.map((field) => headed(field).at(0) ?? '');

  function of(origin: Origin): Animal {
    const cells = cellsOf(origin);
    const read = {
      id: cells[id] ?? null,
      sex: sexNamed(cells[sex] ?? ''),
      site: cells[site] ?? null,
      lengthMetres: cells[length] ? lengthIn(cells[length], length) : null,
    };
    const used = [id, site, read.sex && sex, read.lengthMetres && length, ...headed('drop')];
    return {
      ...read,
      extra: Object.fromEntries(Object.entries(cells).filter(([name]) => !used.includes(name))),
    };
  }
  const rows = origins.slice(0, 200).map((origin) => {
    const cells = cellsOf(origin);
    return { row: origin.row, cells: header.map((name) => cells[name] ?? '') };
  });
  const unit = unitOfHeader(length) === undefined ? ' Without a unit, it is taken as metres.' : '';
  return {
    columns: viewColumns({ header, rows }, { columns: new Map(), roles, judgements: {} }),
    of,
    warnings: length
      ? [`The column "${length}" has one length for each animal, which goes to its first encounter.${unit}`]
      : [],
  };
}
