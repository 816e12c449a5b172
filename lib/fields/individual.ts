import type { FieldTable } from './field';

export const INDIVIDUAL_FIELDS = {
  nickname: {
    label: 'Nickname',
    value: { kind: 'text', maxLength: 60 },
    form: {},
    column: 'nickname',
    seenBy: 'everyone',
  },
  knownBy: {
    label: 'Also known by',
    noun: 'how it is known',
    subject: 'How it is known',
    value: { kind: 'text' },
    form: { hint: 'A scar or other sure sign, for blind trials.' },
    column: 'known_by',
    seenBy: 'team',
  },
  notes: {
    label: 'Notes',
    subject: 'The note',
    value: { kind: 'text', maxLength: 20_000 },
    form: { width: 'full', rows: 2 },
    column: 'individual_notes',
    seenBy: 'team',
  },
} as const satisfies FieldTable;
