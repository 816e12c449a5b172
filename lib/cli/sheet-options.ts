import { LOG_ROLES, type LogRoles } from '@/lib/formats/surveys/roles';
import { InvalidArgumentError, Option } from '@commander-js/extra-typings';
import { SIGHTING_FIELDS } from '@/lib/formats/sightings/sheet-columns';
import type { SheetOptions } from '@/lib/formats/sightings/types';
import { codesFlag } from './code-option';
import { addName, groupsFlag } from './name-list';

type Columns = SheetOptions['columns'];

/** The options of every command that reads a sighting sheet. */
export const sheetFlags = {
  column: new Option(
    '--column <FIELD=NAME>',
    `read a field from the column of that name, or with no name leave it unread; repeatable. Fields: ${SIGHTING_FIELDS.join(', ')}`,
  ).argParser(addColumn),
  logColumn: new Option(
    '--log-column <FIELD=NAME>',
    `the same for a survey log; repeatable. Fields: ${LOG_ROLES.join(', ')}`,
  ).argParser(addLogColumn),
  codes: codesFlag,
  notAnimal: new Option(
    '--not-animal <id>',
    'what the sheet writes in place of an ID, such as 999; repeatable',
  ).argParser(addName),
  dateOrder: new Option(
    '--date-order <order>',
    'whether the day, the month or the year comes first in 03/11/19',
  ).choices(['dmy', 'mdy', 'ymd'] as const),
  groups: groupsFlag,
  similarIds: new Option(
    '--similar-ids <answer>',
    'whether IDs that differ only in case or spacing are the same animal',
  ).choices(['same', 'different'] as const),
};

export function toSheetOptions(
  options: { column?: Columns; notAnimal?: string[] } & Omit<SheetOptions, 'columns' | 'kind'>,
): SheetOptions {
  const { column, notAnimal: notAnimals, codes, dateOrder, similarIds } = options;
  const { quality, ...others } = column ?? {};
  // A column of quality whose values are given meanings holds codes, not totals.
  const isCoded = quality && codes?.some(({ field }) => field === 'quality');
  return {
    columns: isCoded ? { ...others, qualityCode: quality } : column,
    notAnimals,
    codes,
    dateOrder,
    similarIds,
  };
}

function addColumn(choice: string, earlier: Columns): NonNullable<Columns> {
  const [, key = '', name] = /^(.*?)=(.*)$/s.exec(choice) ?? [];
  // The export's headers, sea_state and length_m, name their fields too.
  const wanted = key.toLowerCase().replace(/_m$|[-_\s]/g, '');
  const field = SIGHTING_FIELDS.find((field) => field.toLowerCase() === wanted);
  if (!field) {
    throw new InvalidArgumentError(`Write FIELD=NAME, where FIELD is one of ${SIGHTING_FIELDS.join(', ')}.`);
  }
  return { ...earlier, [field]: name.trim() };
}

function addLogColumn(choice: string, earlier: LogRoles | undefined): LogRoles {
  const [, key = '', name] = /^(.*?)=(.+)$/s.exec(choice) ?? [];
  const role = LOG_ROLES.find((one) => one.toLowerCase() === key.toLowerCase().replace(/[-_\s]/g, ''));
  if (!role)
    throw new InvalidArgumentError(`Write FIELD=NAME, where FIELD is one of ${LOG_ROLES.join(', ')}.`);
  return [...(earlier ?? []), [name.trim(), role]];
}
