import type { FieldTable } from './field';

export const BEAUFORT = { kind: 'whole', range: [0, 12] } as const;

export const SURVEY_FIELDS = {
  date: {
    label: 'Date',
    value: { kind: 'date', isRequired: true },
    form: {},
    column: null,
    seenBy: 'everyone',
  },
  hours: {
    label: 'Hours of searching',
    value: { kind: 'decimal', range: [0, 24] },
    form: {},
    column: 'survey_hours',
    seenBy: 'everyone',
  },
  sites: {
    label: 'Sites',
    subject: 'A site',
    value: { kind: 'list' },
    form: { placeholder: 'One, or several with ; between them', width: 'double' },
    column: null,
    seenBy: 'team',
  },
  boat: { label: 'Boat', value: { kind: 'text' }, form: {}, column: 'boat', seenBy: 'team' },
  seaState: {
    label: 'Sea state',
    unit: 'Beaufort',
    value: BEAUFORT,
    form: {},
    column: null,
    seenBy: 'everyone',
  },
  crew: {
    label: 'Crew',
    value: { kind: 'text', maxLength: 1000 },
    form: { width: 'double' },
    column: 'crew',
    seenBy: 'team',
  },
  conditions: {
    label: 'Conditions',
    value: { kind: 'text', maxLength: 1000 },
    form: { placeholder: 'Wind, swell, visibility', width: 'double' },
    column: 'conditions',
    seenBy: 'team',
  },
  notes: {
    label: 'Notes',
    subject: 'The note',
    value: { kind: 'text', maxLength: 5000 },
    form: { width: 'double', rows: 1 },
    column: 'survey_notes',
    seenBy: 'team',
  },
} as const satisfies FieldTable;
