// From the row of a group to a sighting for each of its animals.
import { parseIdentity } from '../identities';
import type { RowReader } from '../row-reader';
import type { SightingField } from '../sheet-columns';
import { FROM_CAMERA, NOTHING_OBSERVED, type SheetRow } from '../types';
import type { RowKind } from './choices';
import { unnumberedKeys } from './group-keys';

const OF_ONE_ANIMAL: SightingField[] = ['sex', 'length', 'grade', 'tags', 'quality', 'features', 'file'];

/** As in "D11, D12 + calf" and "D11, 3 unmarked". */
const NO_ID = /^(\d+ ?x? \p{L}{4,}.*|cal(f|ves)|juveniles?|juvs?|adults?|others?|etc\.?|yoy|neonates?)$/iu;

/** Reads the rows of one table, since rows that say the same are counted. */
export class MemberReader {
  private readonly keyOf = unnumberedKeys();

  constructor(private readonly rowsAre: RowKind) {}

  /** `whole` is the row, read as if it had no ID. Without a known animal, it stands for the group alone. */
  read(whole: SheetRow, written: string[], reader: RowReader): SheetRow[] {
    const { row, date, time, site, latitude, longitude, groupSize, seaState, behaviour, group } = whole;
    const listed = written.filter((id) => !NO_ID.test(id));
    const parsed = listed.map((id) => reader.strict(['individual'], parseIdentity, id));
    const known = [...new Set(parsed.filter((id) => id !== null))];
    const ids = known.length > 0 ? [...known, ...parsed.filter((id) => id === null)] : [];
    if (date === FROM_CAMERA && ids.length !== 1) reader.fault(['date'], 'the date is missing');
    else if (!group && ids.length === 0) reader.fault(['date'], 'a group without IDs needs its day');
    if (reader.faults.length > 0) return [];
    if (ids.length === 0 && /^0(\.0)?$/.test(reader.text('groupSize') || reader.text('groupSizeBest'))) {
      reader.remark(['groupSize', 'groupSizeBest'], '0', 'is no group, and its row is left out');
      return [];
    }

    if (this.rowsAre === 'animals')
      reader.remark(['individual'], reader.text('individual'), 'is read as a group of several animals');

    const unassigned = ids.length === 1 ? [] : OF_ONE_ANIMAL.filter((field) => reader.text(field));
    for (const field of unassigned)
      reader.remark(
        [field],
        reader.text(field),
        'belongs to no one animal, and is kept in the group’s notes',
      );
    // What was written beside the IDs is kept with them.
    const saysMore = listed.length < written.length || /[([]/.test(reader.text('individual'));
    const kept = [...unassigned, ...(saysMore ? (['individual'] as const) : [])].map(
      (field) => [reader.headers(field).join(' '), reader.text(field)] as const,
    );
    const cells = Object.entries({ ...whole.extra, ...Object.fromEntries(kept) });
    const notes = [group?.stated.notes, whole.notes, ...cells.map(([header, cell]) => `${header}: ${cell}`)]
      .filter(Boolean)
      .join('\n');

    const shared = {
      ...{ row, date, time, site, latitude, longitude, groupSize, seaState, behaviour },
      // Without its day there is no group to keep the notes.
      notes: group ? null : notes || null,
      group: group && {
        ...group,
        ...(group.number === '' && { key: this.keyOf(whole, known) }),
        stated: { ...group.stated, ...(notes && { notes }) },
        isEmpty: ids.length === 0,
      },
    };
    if (ids.length === 1) return [{ ...whole, ...shared, individual: ids[0], extra: {} }];
    return (ids.length > 0 ? ids : [null]).map((individual) => ({
      ...NOTHING_OBSERVED,
      ...shared,
      individual,
    }));
  }
}
