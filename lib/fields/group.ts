import { ENCOUNTER_FIELDS } from './encounter';
import { field, type FieldTable } from './field';

const { latitude, longitude, groupSize, behaviour } = ENCOUNTER_FIELDS;

export const GROUP_FIELDS = {
  sizeLow: { ...field('Size, low', groupSize.value, 'group_size_low', 'everyone'), noun: 'low estimate' },
  sizeBest: { ...field('Size, best', groupSize.value, 'group_size_best', 'everyone'), noun: 'best estimate' },
  sizeHigh: { ...field('Size, high', groupSize.value, 'group_size_high', 'everyone'), noun: 'high estimate' },
  calves: {
    ...field('Calves', { kind: 'whole', range: [0, 100_000] }, 'group_calves', 'everyone'),
    noun: 'number of calves',
  },
  behaviour: field('Behaviour', behaviour.value, 'group_behaviour', 'everyone'),
  photographer: field('Photographer', { kind: 'text' }, 'photographer', 'team'),
  date: field('Date', { kind: 'date', isRequired: true }, 'group_date', 'everyone'),
  start: field('Start', { kind: 'time' }, 'group_start', 'everyone'),
  end: field('End', { kind: 'time' }, 'group_end', 'everyone'),
  latitude: { ...field('Latitude', latitude.value, 'group_latitude', 'everyone'), form: latitude.form },
  longitude: { ...field('Longitude', longitude.value, 'group_longitude', 'everyone'), form: longitude.form },
  label: {
    ...field('Label', { kind: 'text', maxLength: 100 }, 'group_label', 'team'),
    form: { placeholder: 'As in your log' },
  },
  notes: {
    ...field('Notes', { kind: 'text', maxLength: 5000 }, 'group_notes', 'team'),
    subject: 'The note',
    form: { width: 'full', rows: 1 },
  },
} as const satisfies FieldTable;

const SIZE = '((group|pod|school)?size|group|total)?';
const estimate = (words: string): string =>
  `(${words})${SIZE}(est|estimate)?|(est)?${SIZE}(est|estimate)?(${words})`;

/** What sheets call these, beside the export's own header. Patterns as for an encounter's fields. */
export const GROUP_HEADERS: Partial<Record<keyof typeof GROUP_FIELDS, string>> = {
  sizeLow: estimate('low|min|minimum'),
  sizeBest: estimate('best'),
  sizeHigh: estimate('high|max|maximum'),
  calves: '(n|no|num|number)?(of)?calves|calfcount',
  behaviour: 'groupbehavior',
  photographer: 'photographers?(0fullname)?|photosby|recordedby',
  start: '(start|begin)(time)?|timestart',
  end: 'end(time)?|timeend',
};
