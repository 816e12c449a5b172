import { field, type FieldTable } from './field';

export const BEAUFORT = { kind: 'whole', range: [0, 12] } as const;

export const SURVEY_FIELDS = {
  date: field('Date', { kind: 'date', isRequired: true }, null, 'everyone'),
  hours: field('Hours of searching', { kind: 'decimal', range: [0, 24] }, 'survey_hours', 'everyone'),
  sites: {
    ...field('Sites', { kind: 'list' }, null, 'team'),
    subject: 'A site',
    form: { placeholder: 'One, or several with ; between them', width: 'double' },
  },
  boat: field('Boat', { kind: 'text' }, 'boat', 'team'),
  seaState: { ...field('Sea state', BEAUFORT, null, 'everyone'), unit: 'Beaufort' },
  crew: { ...field('Crew', { kind: 'text', maxLength: 1000 }, 'crew', 'team'), form: { width: 'double' } },
  conditions: {
    ...field('Conditions', { kind: 'text', maxLength: 1000 }, 'conditions', 'team'),
    form: { placeholder: 'Wind, swell, visibility', width: 'double' },
  },
  notes: {
    ...field('Notes', { kind: 'text', maxLength: 5000 }, 'survey_notes', 'team'),
    subject: 'The note',
    form: { width: 'double', rows: 1 },
  },
} as const satisfies FieldTable;
