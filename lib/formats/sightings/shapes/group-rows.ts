// Whether a sheet has a row for each animal or for each group, and where a group's IDs are.
import type { Table } from '../../table/grid';
import { findChosen, mapColumns, type Mapping } from '../columns';
import { isExportHeader } from '../export-header';
import { guessGroupColumns } from '../group-columns';
import { headerKey, recognise } from '../headers';
import { rolesIn } from '../roles';
import type { SheetOptions } from '../types';
import type { RowKind, Separator } from './choices';
import { findSeparators, splitterFor, straySplitter, type Splitter } from './id-lists';
import {
  countsIndividuals,
  findMemberColumns,
  holdsIds,
  isCode,
  isPluralHeader,
  sampleOf,
  valuesIn,
} from './member-columns';

export interface ShapedMapping extends Mapping {
  rowsAre: RowKind;
  idSeparators: Separator[];
  /** The IDs in a row's cells, as written. In a sheet of animals, more than one is a stray list. */
  idsIn: (cells: string[]) => string[];
}

/** With fewer lists than this, they are strays in a sheet of animals. */
const SHARE_OF_LISTS = 0.2;

const NUMBER_OF = '(n|no|nr|num|number|total|count)';
const COUNTED = '(animals|individuals|inds?|dolphins|whales|sharks|porpoises|mantas|seen)';
const COUNT = new RegExp(
  `^(count|n|number|total|size|abundance|(grp|cluster|herd)size|${NUMBER_OF}?(of)?${COUNTED}(count|seen)?|total(number|count)|.*(total.*best|besttotal).*)$`,
);
const ESTIMATE =
  /^(est)?((group|pod|school)?size|group|total)?(best|min|max|low|high)((group|pod|school)?size)?(est|estimate)?$/;
const OF_THE_OUTING =
  /trip|survey|sighting|encounter|group|school|pod|cruise|transect|leg|boat|vessel|grid|waypoint|wpt|obs/;

const isWhole = (cell: string): boolean => /^\d{1,4}(\.0)?$/.test(cell);

/** A group's low, best or high size. */
export const isEstimate = (header: string): boolean => ESTIMATE.test(headerKey(header));

/** The column that says how many animals a row stands for. */
export function sizeColumn({ header }: Table, sample: string[][]): number | undefined {
  const headed = (fits: (name: string) => boolean): number[] =>
    [...header.keys()].filter((at) => fits(header[at]));
  const holdsCounts = (at: number): boolean => {
    const values = valuesIn(sample, [at]);
    return values.filter(isWhole).length > values.length / 2;
  };
  return [
    ...headed((name) => recognise(name)?.field === 'groupSize'),
    ...headed(isEstimate).filter(holdsCounts),
    ...headed((name) => COUNT.test(headerKey(name)) && !recognise(name)).filter(holdsCounts),
    ...[...header.keys()].filter((at) => countsIndividuals(header[at], valuesIn(sample, [at]))),
  ].at(0);
}

/** Codes under a header that Finmark does not know may be the IDs, and then a person has to be asked. */
function mayHoldIds({ header }: Table, sample: string[][], column: number): boolean {
  const [name, values] = [header[column], valuesIn(sample, [column])];
  if (recognise(name)) return holdsIds(name, values, sample);
  const codes = values.filter(isCode);
  return codes.length > Math.max(1, values.length / 2) && !OF_THE_OUTING.test(headerKey(name));
}

/** The columns that a person has said hold a group's IDs, and those that are found to. */
function memberColumns(table: Table, sample: string[][], name: string, options: SheetOptions): number[] {
  if (options.idColumns) return options.idColumns.map((header) => findChosen(table, name, header));
  const roles = rolesIn(table.header, options);
  const having = (role: string): number[] => [...roles.keys()].filter((at) => roles.get(at) === role);
  if (options.columns?.individual !== undefined) return [];
  const named = Object.values(options.columns ?? {});
  const free = [...table.header.keys()].filter(
    (at) => (roles.get(at) ?? 'members') === 'members' && !named.includes(table.header[at]),
  );
  const [said, single] = [having('members'), having('individual')];
  if (said.length === 0 && single.length > 0) return [];
  const found = [...new Set([...said, ...single, ...findMemberColumns(table, sample, free)])].sort(
    (a, b) => a - b,
  );
  return options.rowsAre === 'animals' && found.length > 1 ? [] : found;
}

function mapWithoutIds(table: Table, name: string, options: SheetOptions, members: number[]): Mapping {
  const roles = members.map((at): [string, 'members'] => [table.header[at], 'members']);
  const mapping = mapColumns(table, name, {
    ...options,
    columns: { ...options.columns, individual: '' },
    roles: [...(options.roles ?? []), ...roles],
  });
  if (members.length > 0) mapping.columns.set('individual', members);
  return mapping;
}

/** Null unless the sheet counts its animals and has no trace of who they were. A row's photo shows an animal. */
function mapBareGroups(
  table: Table,
  sample: string[][],
  name: string,
  options: SheetOptions,
): Mapping | null {
  const roles = rolesIn(table.header, options);
  const hasIds =
    Boolean(options.columns?.individual) ||
    [...roles.values()].includes('individual') ||
    (options.columns?.individual === undefined &&
      table.header.some((_, at) => !roles.has(at) && mayHoldIds(table, sample, at)));
  if (hasIds || options.rowsAre === 'animals') return null;
  if (options.rowsAre === 'groups') return mapWithoutIds(table, name, options, []);
  const hasSize = options.columns?.groupSize || [...roles.values()].some((role) => /^groupSize/.test(role));
  if (!hasSize && sizeColumn(table, sample) === undefined) return null;
  const mapping = mapWithoutIds(table, name, options, []);
  return mapping.columns.has('file') ? null : mapping;
}

/** A sheet of animals needs a group's number for these. Here the row is the group. */
function addGroupColumns(table: Table, sample: string[][], { columns, roles, chosen }: Mapping): void {
  const used = (): number[] => [...columns.values()].flat();
  for (const [column, role] of roles) {
    if (role !== 'note' && role !== 'drop' && role !== 'members' && role.startsWith('group'))
      columns.set(role, [column]);
  }
  guessGroupColumns(table, columns, {
    taken: [...roles.keys(), ...used()],
    isOpen: (role) => chosen[role] === undefined && !columns.has(role),
    isExport: false,
    rowIsGroup: true,
  });
  const size = sizeColumn(table, sample);
  const isSettled = columns.has('groupSize') || columns.has('groupSizeBest') || chosen.groupSize === '';
  if (size !== undefined && !isSettled && !roles.has(size) && !used().includes(size))
    columns.set('groupSize', [size]);
}

/** `mapColumns`, for a sheet of any shape. */
export function mapShapedColumns(table: Table, name: string, options: SheetOptions): ShapedMapping {
  // Finmark's and Wildbook's rows are encounters, whatever an ID looks like.
  const isExport =
    isExportHeader(table.header) ||
    (table.header.includes('MarkedIndividual.individualID') && !options.rowsAre);
  const sample = sampleOf(table);
  const members = isExport ? [] : memberColumns(table, sample, name, options);
  const bare = isExport || members.length > 0 ? null : mapBareGroups(table, sample, name, options);
  const mapping =
    bare ??
    (members.length > 0 ? mapWithoutIds(table, name, options, members) : mapColumns(table, name, options));

  const columns = mapping.columns.get('individual') ?? [];
  const values = valuesIn(sample, columns);
  const isPlural = columns.length === 1 && (members.length > 0 || isPluralHeader(table.header[columns[0]]));
  const mayList = !isExport && options.rowsAre !== 'animals';
  const isSaid = options.rowsAre === 'groups' || Boolean(options.idSeparators?.length);
  const idSeparators = mayList ? (options.idSeparators ?? findSeparators(values, isPlural || isSaid)) : [];
  const listing = (split: Splitter) => (cells: string[]) => columns.flatMap((at) => split(cells[at]));
  const idsIn = listing(splitterFor(idSeparators, values, options.idSeparators !== undefined));

  const filled = sample.map(idsIn).filter((ids) => ids.length > 0);
  const lists = filled.filter((ids) => ids.length > 1);
  const oneListTells = isPlural || (lists.flat().every(isCode) && sizeColumn(table, sample) !== undefined);
  const listsIds =
    lists.length >= SHARE_OF_LISTS * filled.length &&
    new Set(lists.map(String)).size >= (oneListTells ? 1 : 2);
  if (mayList && (isSaid || bare || members.length > 0 || listsIds)) {
    addGroupColumns(table, sample, mapping);
    return { ...mapping, rowsAre: 'groups', idSeparators, idsIn };
  }
  const strays = mayList && !options.idSeparators ? listing(straySplitter(values)) : () => [];
  return { ...mapping, rowsAre: 'animals', idSeparators: [], idsIn: strays };
}
