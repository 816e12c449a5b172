// What Finmark's own export says beyond its encounter: who the animal is, and which encounter the row was.
import { emptyValue, namesIn, type Value } from '@/lib/fields/field';
import { GROUP_FIELDS } from '@/lib/fields/group';
import { traitIn } from '@/lib/fields/traits';
import { UnclearValue } from '../cells/cell';
import { unguardFormula } from '../table/formula-guard';
import { itemsInCell } from '../writing/columns';
import { readRecord } from './export-record';
import type { RowReader } from './row-reader';
import { groupRoleOf, IMPORTED_FIELDS, roleOf, type SightingField } from './sheet-columns';
import type { SheetRow } from './types';

type Read = Omit<SheetRow, 'row' | 'extra'>;
type Reading = [role: SightingField, valueOf: (row: Read) => Value];

const ANIMAL_ROLES = ['nickname', 'knownBy', 'individualNotes', 'traits'] as const;

/** By the export's header. A spreadsheet rewrites dates and numbers, so these count as they were parsed. */
const PARSED = new Map<string | null, Reading>([
  ['individual', ['individual', ({ individual }) => individual]],
  ...namesIn(IMPORTED_FIELDS).map((name): [string | null, Reading] => [
    IMPORTED_FIELDS[name].column,
    [roleOf(name), (row) => row[name]],
  ]),
  ...namesIn(GROUP_FIELDS).map((name): [string | null, Reading] => [
    GROUP_FIELDS[name].column,
    [groupRoleOf(name), ({ group }) => group?.stated[name] ?? emptyValue(GROUP_FIELDS[name])],
  ]),
]);

function parseTraits(text: string): string[] {
  if (itemsInCell(text).every(traitIn)) return itemsInCell(text);
  throw new UnclearValue('is not a list of traits such as Community: North | Born: 2004');
}

/** Without an ID they describe nobody, and are kept as notes. */
function readAnimal(reader: RowReader, individual: string | null): SheetRow['animal'] {
  const given = ANIMAL_ROLES.filter((role) => reader.has(role) && reader.freeText(role) !== null);
  if (given.length === 0) return undefined;
  if (individual === null) {
    for (const role of given) reader.unclear.push([reader.headers(role)[0], reader.cells(role)[0]]);
    return undefined;
  }
  return {
    nickname: reader.freeText('nickname'),
    knownBy: reader.freeText('knownBy'),
    notes: reader.freeText('individualNotes'),
    traits: reader.lenient(['traits'], parseTraits) ?? [],
  };
}

function valueIn(reader: RowReader, row: Read, column: string): Value | undefined {
  const written = reader.cellUnder(column);
  if (written === undefined || reader.unclear.some(([header]) => header === column)) return undefined;
  const parsed = PARSED.get(column);
  if (!parsed) return unguardFormula(written) || null;
  const [role, valueOf] = parsed;
  return reader.has(role) ? valueOf(row) : undefined;
}

export function readBeyondEncounter(reader: RowReader, row: Read): Pick<SheetRow, 'animal' | 'exported'> {
  const animal = readAnimal(reader, row.individual);
  if (!reader.isExport) return animal ? { animal } : {};
  const record = readRecord(reader.text('record'), (column) => valueIn(reader, row, column));
  const number = Number(reader.cellUnder('encounter_number')) || null;
  return { ...(animal && { animal }), exported: { number, record } };
}
