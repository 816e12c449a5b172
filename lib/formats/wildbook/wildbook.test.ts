import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '@/lib/numerics/sum';
import { csvWarnings } from './csv-warnings';
import { inParts } from './parts';

describe('parts', () => {
  const photosOf = ({ photos }) => photos;
  const partsOf = (rows, most) =>
    inParts(
      rows.map((row, place) => ({ ...row, place })),
      photosOf,
      most,
    );

  it('start anew rather than split a group, also one whose rows are apart', () => {
    const rows = [null, 'a', null, 'b', 'a', 'b'].map((groupId) => ({ groupId, photos: 50 }));
    expect(partsOf(rows, 200).map((part) => part.map(({ place }) => place))).toEqual([
      [0, 1, 2, 4],
      [3, 5],
    ]);
  });

  it('hold every row once and in order, keep to the limit, and split only what no part could hold', () => {
    const row = fc.record({ groupId: fc.constantFrom(null, ...'abcdef'), photos: fc.nat(12) });
    fc.assert(
      fc.property(fc.array(row, { maxLength: 30 }), fc.integer({ min: 1, max: 40 }), (rows, most) => {
        const parts = partsOf(rows, most);
        const places = parts.map((part) => part.map(({ place }) => place));
        expect(places.flat().sort((a, b) => a - b)).toEqual([...rows.keys()]);
        expect(places).toEqual(places.map((part) => part.toSorted((a, b) => a - b)));
        for (const part of parts) if (part.length > 1) expect(sum(part, photosOf)).toBeLessThanOrEqual(most);
        for (const id of 'abcdef') {
          const isMember = ({ groupId }) => groupId === id;
          if (sum(rows.filter(isMember), photosOf) <= most)
            expect(parts.filter((part) => part.some(isMember)).length).toBeLessThan(2);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

// Expected values are those of SheetJS 0.18.5, called as Wildbook's bulk import calls it.
describe('the warnings on a CSV', () => {
  it('name no ID that arrives whole', () => {
    expect(csvWarnings(['7', '1.5', 'WS-007', 'MARLIN 2', 'E12', 'May', "O'Hara"])).toEqual([
      expect.stringContaining('.xlsx'),
    ]);
  });

  it.each([
    '007',
    '1.10',
    '1e3',
    '12E4',
    '0x1F',
    '1,000',
    '5%',
    '(5)',
    '12-3',
    'MAR-01',
    'TRUE',
    'Año',
    '=A1',
  ])('name %s as changed', (id) =>
    expect(csvWarnings([id]).slice(1)).toEqual([`From this CSV it would change these IDs: "${id}".`]),
  );

  it('name those that become one animal', () => {
    expect(csvWarnings(['007', '7', '8', '1.1', '1.10'])[1]).toMatch(
      /one animal of "1\.1" and "1\.10"; "(007|7)" and "(007|7)"\.$/,
    );
  });
});
