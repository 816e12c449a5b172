// What a sheet's columns can hold: the fields of an encounter and of its group, and a few things more.
import { CODE, ENCOUNTER_FIELDS, type EncounterField } from '@/lib/fields/encounter';
import { fieldsWith, namesIn, nounOf } from '@/lib/fields/field';
import { GROUP_FIELDS, GROUP_HEADERS } from '@/lib/fields/group';
import { capitalised } from '@/lib/wording';
import { inExportOrder } from './export-header';

/** The fields of an encounter that a sheet can hold, in the order in which they are read and listed. */
export const IMPORTED_FIELDS = inExportOrder(
  fieldsWith(ENCOUNTER_FIELDS, 'sheet'),
  (name) => ENCOUNTER_FIELDS[name].column,
);

type Imported = typeof IMPORTED_FIELDS;
type RoleOf<Name extends keyof Imported> = Imported[Name] extends { sheet: { role: infer Role } }
  ? Role
  : Name;
type EncounterRole = { [Name in keyof Imported]: RoleOf<Name> }[keyof Imported];

export function roleOf(name: keyof Imported): EncounterRole {
  const { sheet }: EncounterField = IMPORTED_FIELDS[name];
  return (sheet?.role ?? name) as EncounterRole;
}

interface SheetColumn {
  label: string;
  headers: readonly string[];
}

const ANIMAL =
  '(individuals?|indiv|ind|animal|specimen|subject|shark|dolphin|whale|orca|manta|ray|fin|catalog(ue)?|cat)';
const PHOTO = '(photo(graph)?|foto|image|img|picture)';

/** The columns that are no field of an encounter. A date is either `date`, or `year`, `month` and `day`. */
const OTHER_COLUMNS = {
  individual: {
    label: 'The animal’s ID',
    headers: [
      'markedindividualindividualid|name0value',
      `individual${CODE}?|(id)?individu(o|um)?|organismid`,
      `${ANIMAL}${CODE}|id${ANIMAL}|(white|whale|basking)sharkid`,
      `id(no|nr|num|number|code)?|identity|identifier`,
      `${ANIMAL}(name)?`,
    ],
  },
  file: {
    label: 'Photo’s file name',
    headers: [`(${PHOTO}?file(name|path)?|mediaasset)s?\\d*`, `${PHOTO}(name|path)?s?\\d*|path`],
  },
  // These two are found by their values too: see codes/columns.ts.
  qualityCode: { label: 'Photo quality, in your own codes', headers: [] },
  finPlace: { label: 'Which fin of the photo: left, 2nd, …', headers: [] },
  year: { label: 'Year', headers: ['year|yr|yyyy|ano|annee|jahr'] },
  month: { label: 'Month', headers: ['month|mon|mo|mes|mois|monat'] },
  day: { label: 'Day of the month', headers: ['day|dayofmonth|dd|dia|jour'] },
  hour: { label: 'Hour', headers: ['hours?|hr|hh'] },
  minute: { label: 'Minute', headers: ['minutes?|min'] },
  nickname: { label: 'The animal’s nickname', headers: ['(markedindividual)?nickname'] },
  knownBy: { label: 'What else the animal is known by', headers: ['knownby'] },
  individualNotes: { label: 'Notes on the animal', headers: ['individualnotes'] },
  traits: { label: 'The animal’s traits', headers: ['traits'] },
  record: { label: 'Finmark’s record of an exported row', headers: ['finmarkrecord'] },
} satisfies Record<string, SheetColumn>;

type GroupRole = 'group' | `group${Capitalize<keyof typeof GROUP_FIELDS>}`;

export const groupRoleOf = (name: keyof typeof GROUP_FIELDS): GroupRole =>
  `group${capitalised(name)}` as GroupRole;

const GROUP_NUMBER: SheetColumn = {
  label: 'Group’s number',
  headers: [`(group|school)${CODE}`, `sighting${CODE}|occurrenceid`, 'group|sighting'],
};

const GROUP_COLUMNS = {
  group: GROUP_NUMBER,
  ...Object.fromEntries(
    namesIn(GROUP_FIELDS).map((name) => {
      const field = GROUP_FIELDS[name];
      const headers = [field.column?.replaceAll('_', '') ?? [], GROUP_HEADERS[name] ?? []].flat();
      return [groupRoleOf(name), { label: `Group’s ${nounOf(field)}`, headers }];
    }),
  ),
} as Record<GroupRole, SheetColumn>;

export const GROUP_ROLES: readonly SightingField[] = namesIn(GROUP_COLUMNS);

export type SightingField = EncounterRole | keyof typeof OTHER_COLUMNS | GroupRole;

const ENCOUNTER_COLUMNS = Object.fromEntries(
  namesIn(IMPORTED_FIELDS).map((name): [EncounterRole, SheetColumn] => {
    const { label, sheet } = IMPORTED_FIELDS[name];
    return [roleOf(name), { label, ...sheet }];
  }),
) as Record<EncounterRole, SheetColumn>;

export const SHEET_COLUMNS: Record<SightingField, SheetColumn> = {
  ...ENCOUNTER_COLUMNS,
  ...OTHER_COLUMNS,
  ...GROUP_COLUMNS,
};

/** What a column can hold. A photo's name is listed before its quality. */
export const SIGHTING_FIELDS: readonly SightingField[] = [
  'individual',
  ...namesIn(ENCOUNTER_COLUMNS).flatMap((role) =>
    role === 'quality' ? (['file', 'finPlace', role, 'qualityCode'] as const) : role,
  ),
  ...(['year', 'month', 'day', 'hour', 'minute'] as const),
  ...(['nickname', 'knownBy', 'individualNotes', 'traits', 'record'] as const),
  ...GROUP_ROLES,
];
