import fc from 'fast-check';
import { expect, it } from 'vitest';
import { quietly } from '../cells/cell';
import { lines, SEEDED } from '../testing/files';
import { parseIdentity } from './identities';
import { readSightings } from './read';

const idOf = (text: string): string | null => parseIdentity(text, quietly);

it.each([
  ['fillers', 'XXX,xx,***,WS-XXX,WS-???,-999,(unknown)'],
  ['pointers', 'see crops,See notes,same as above'],
  [
    'denials',
    "no id,No photo,not in catalogue,can't ID,UNID,N.I.,unmarked calf,not yet matched,non-identifiable",
  ],
  ['poor photos', 'poor photo,Bad quality,low quality image,too blurry'],
  ['work to do', 'new shark,to be matched,needs ID'],
  ['classes', 'calf,Juvenile,clean fin'],
])('makes no animal of %s', (_, texts) => {
  expect(texts.split(',').filter(idOf)).toEqual([]);
});

it('keeps names that sound like them, and a calf that is known by its mother', () => {
  const names =
    'X,XXB182,Maxxx,No Tip,No Fin,Bad Boy,Check Mark,Seesaw,Unity,Nomad,Newton,Noid 4,calf of 12,0,999';
  expect(names.split(',').map(idOf)).toEqual(names.split(','));
});

it.each(['0', '999'])('says that it takes %s for an animal', (id) => {
  const assumptions = [];
  parseIdentity(id, (assumption) => assumptions.push(assumption));
  expect(assumptions).toEqual([expect.stringContaining('the ID of one animal')]);
});

it('makes no new animal of an invisible mark, another hyphen or another space', () => {
  const marks = fc.string({
    unit: fc.constantFrom(...'\u200e\u200f\u202a\u202c\u2066\ufeff\u200b\u200d\ufe0f'),
  });
  const written = fc.tuple(
    marks,
    fc.constantFrom(...'-\u2010\u2011'),
    marks,
    fc.constantFrom(...' \u00a0\u202f\u2009'),
    marks,
  );
  fc.assert(
    fc.property(
      written,
      ([a, dash, b, space, c]) => idOf(`${a}WS${dash}${b}001${space}L${c}`) === 'WS-001 L',
    ),
    SEEDED,
  );
});

it('leaves a long dash, which can be seen, to the user', async () => {
  const bytes = lines('id,date', 'WS-1,2019-10-23', 'WS–1,2019-10-24');
  expect((await readSightings(bytes, 'f')).similarIds).toEqual([['WS-1', 'WS–1']]);
});
