import fc from 'fast-check';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { InputError } from './errors';
import { versioned } from './versioned';

const first = versioned('This length', z.object({ centimetres: z.number() }));
const third = versioned('This length', z.object({ metres: z.number(), measured: z.boolean() }), [
  ({ centimetres }) => ({ metres: centimetres / 100 }),
  (older) => ({ ...older, measured: false }),
]);

it('reads what it has stored', () => {
  const stored = third.store({ metres: 4.5, measured: true });
  expect(stored).toEqual({ version: 3, metres: 4.5, measured: true });
  expect(third.load(stored)).toEqual({ metres: 4.5, measured: true });
});

it('upgrades an older version by the steps that it lacks', () => {
  expect(third.load(first.store({ centimetres: 450 }))).toEqual({ metres: 4.5, measured: false });
  expect(third.load({ version: 2, metres: 3 })).toEqual({ metres: 3, measured: false });
});

it('refuses a newer version, and says where a value is damaged', () => {
  expect(() => first.load({ version: 2, metres: 3 })).toThrow('This length was written by a newer Finmark');
  expect(() => first.load({ version: 1, centimetres: 'long' })).toThrow('is damaged (centimetres: ');
  expect(() => first.load({ version: 0, centimetres: 450 })).toThrow('is damaged (version: ');
});

it('refuses any other JSON with a message', () => {
  const stored = fc.oneof(fc.jsonValue(), fc.record({ version: fc.integer({ min: -1, max: 5 }) }));
  fc.assert(
    fc.property(stored, (value) => void expect(() => third.load(value)).toThrow(InputError)),
    { seed: 14 },
  );
});
