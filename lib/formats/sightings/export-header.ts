// The order of the sightings export's columns, which scripts rely on. A column that is not named here comes after these.
import { namesIn } from '@/lib/fields/field';
import { RECORD_COLUMN } from './export-record';

/** An import knows Finmark's own export by this start, or by its last column. */
const EXPORT_START =
  'individual,date,time,site,latitude,longitude,sex,length_m,grade,sea_state,behaviour,group_size,tags,notes,encounter_number';

export const isExportHeader = (header: readonly string[]): boolean =>
  header.join().startsWith(EXPORT_START) || header.includes(RECORD_COLUMN);

/** Only a study with a quality scale of its own exports it. */
export const SCALE_COLUMN = 'quality_scale';

const RELEASED = [
  EXPORT_START,
  'identified_by,best_quality,original_names,body_features,attributes,mark_group',
  'nickname,former_ids,known_by,individual_notes,boat,crew,survey_hours,conditions,survey_notes',
].flatMap((columns) => columns.split(','));

export function inExportOrder<Table extends object>(
  table: Table,
  columnOf: (name: keyof Table & string) => string | null,
): Table {
  const order = [...RELEASED, ...namesIn(table).map(columnOf)];
  const names = namesIn(table).sort((a, b) => order.indexOf(columnOf(a)) - order.indexOf(columnOf(b)));
  return Object.fromEntries(names.map((name) => [name, table[name]])) as Table;
}
