// Sorts the cells of an exported row that has come back, by what they ask of the study.
import { namesIn, spellValue, type Field, type FieldTable, type Value } from '@/lib/fields/field';
import { GROUP_FIELDS } from '@/lib/fields/group';
import { INDIVIDUAL_FIELDS } from '@/lib/fields/individual';
import { checksumOf, readsAs, type ExportRecord } from '@/lib/formats/sightings/export-record';
import { IMPORTED_FIELDS } from '@/lib/formats/sightings/sheet-columns';
import { itemsInCell } from '@/lib/formats/writing/columns';

export type Part = 'encounter' | 'individual' | 'group';

export interface EditedCell {
  column: string;
  part: Part;
  /** The field's, or `individual` and `group` for the two cells that say what the encounter belongs to. */
  name: string;
  field?: Field;
  before: Value;
  after: Value;
}

/** What the study has now, by part and field. A row has no part that is missing here. */
export type Present = Partial<Record<Part, Partial<Record<string, unknown>> | null>>;

type Target = Pick<EditedCell, 'part' | 'name' | 'field'>;

const targetsIn = (part: Part, table: FieldTable): [string | null, Target][] =>
  namesIn(table).map((name) => [table[name].column, { part, name, field: table[name] }]);

const TARGETS = new Map<string | null, Target>([
  ['individual', { part: 'encounter', name: 'individual' }],
  ['group_number', { part: 'encounter', name: 'group' }],
  ...targetsIn('encounter', IMPORTED_FIELDS),
  ...targetsIn('individual', INDIVIDUAL_FIELDS),
  ...targetsIn('group', GROUP_FIELDS),
]);

export type Cells = NonNullable<ExportRecord['cells']>;
export type WasSetBySheet = (target: Target) => boolean;

export interface SortedCells {
  edits: EditedCell[];
  /** The columns that were edited, but whose value the study has changed too, or never gave as it is. */
  contested: string[];
  /** The columns that were edited, but that no import changes. */
  fixed: string[];
}

function asKindOf(field: Field | undefined, cell: Value): Value {
  if (field?.value.kind !== 'list' || Array.isArray(cell)) return cell;
  return cell === null ? [] : itemsInCell(String(cell));
}

/** A cell that is edited a second time may replace what its first edit has set. */
export function sortCells(
  cells: Cells,
  present: Present,
  wasSetBySheet: WasSetBySheet = () => false,
): SortedCells {
  const sorted: SortedCells = { edits: [], contested: [], fixed: [] };
  for (const [column, [cell, checksum]] of Object.entries(cells)) {
    const target = TARGETS.get(column);
    const before = target && (present[target.part]?.[target.name] as Value | undefined);
    const wasEdited = checksumOf(cell) !== checksum;
    if (!target || before === undefined) {
      if (wasEdited) sorted.fixed.push(column);
    } else if (readsAs(cell, before)) continue;
    else if (checksumOf(before) === checksum || (wasEdited && wasSetBySheet(target)))
      sorted.edits.push({ column, ...target, before, after: asKindOf(target.field, cell) });
    else if (wasEdited) sorted.contested.push(column);
  }
  // The cells that describe the animal or the group were written for the one that the encounter leaves.
  const leaves = (part: Part): boolean => sorted.edits.some(({ name }) => name === part);
  const isKept = (column: string): boolean => !leaves(TARGETS.get(column)?.part ?? 'encounter');
  return {
    edits: sorted.edits.filter(({ column }) => isKept(column)),
    contested: sorted.contested.filter(isKept),
    fixed: sorted.fixed.filter(isKept),
  };
}

/** Null for an empty cell. */
export function spellCell(field: Field | undefined, value: Value): string | null {
  if (Array.isArray(value)) return value.join(', ') || null;
  return value === null ? null : field ? spellValue(field, value) : String(value);
}
