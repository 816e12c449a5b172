import fc from 'fast-check';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { unlessRefused } from '@/lib/errors';
import { listOf, optional, parseChanged, parseInput, text } from './input';

const schema = z.object({
  note: optional(text('The note')),
  sites: listOf(text('A site'), ';'),
  id: z.string().optional(),
});

it.each(['a\0b', '\0', 'half \ud83e', '\udd88 half'])('refuses %j, and names its field', (bad) => {
  expect(() => parseInput(schema, { note: bad })).toThrow(/^The note holds a character that is not text/);
  expect(() => parseInput(schema, { sites: ['Bay', bad] })).toThrow(/^A site holds a character/);
  expect(() => parseInput(schema, { id: bad })).toThrow(/^What was sent holds a character/);
});

it('keeps whole emoji, and takes numbers for names', () => {
  expect(parseInput(schema, { note: ' 🦈 ', sites: [7, ' ', 'Bay'] })).toEqual({
    note: '🦈',
    sites: ['7', 'Bay'],
  });
});

it('answers any JSON with a value or a refusal', () => {
  const value = fc.oneof(fc.jsonValue(), fc.constant({ toString: 1 }), fc.constant([{ toString: 1 }]));
  fc.assert(
    fc.property(value, value, (note, sites) => {
      expect(
        unlessRefused(
          () => parseInput(schema, { note, sites }).sites,
          () => [],
        ),
      ).toBeInstanceOf(Array);
    }),
    { seed: 1 },
  );
});

it('leaves out the fields that were not sent', () => {
  expect(parseChanged(schema, { note: '', other: 1 })).toStrictEqual({ note: null });
});
