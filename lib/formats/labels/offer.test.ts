import { expect, test } from 'vitest';
import { parsePlaces, parseStars, type LabelChoice } from './choice';
import { offerOf } from './offer';
import { chosenIds } from './places';
import { NO_LABELS, type Labels } from './types';

/** A photo's keywords, with commas between. */
const tagged = (list: string): Labels => ({
  ...NO_LABELS,
  keywords: list.split(', ').map((keyword) => keyword.split('|')),
});
const titled = (title: string): Labels => ({ ...NO_LABELS, title });

function read(photos: Labels[], choice: LabelChoice = {}, known = new Set<string>()): [string[], string[]] {
  const from = choice.from ?? offerOf(photos, {}, known)?.likely ?? [];
  return [from, chosenIds(photos, { ...choice, from }, known).map((ids) => ids.join(' + '))];
}

test.each([
  [
    'a branch among others',
    [
      'Dolphins|ID|A1, Dolphins|Side|left, Sites|S1',
      'Dolphins|ID|A2, Dolphins|ID|Notch, Dolphins|Play|bow riding',
    ],
    [['keywords:Dolphins|ID'], ['A1', 'A2 + Notch']],
  ],
  [
    'a small branch beside the IDs',
    ['Dolphins|ID|A1, Dolphins|Lado|left', 'Dolphins|ID|A2, Dolphins|ID|A3, Dolphins|Side|left'],
    [['keywords:Dolphins|ID'], ['A1', 'A2 + A3']],
  ],
  [
    'a branch of names',
    ['Individuals|Notch, Places|Bay', 'Individuals|Unknown', 'Individuals|2019'],
    [['keywords:Individuals'], ['Notch', '', '2019']],
  ],
  [
    'pods, and sides below the animal',
    [
      'Orcas, Orcas|J pod, Orcas|J pod|J35|left',
      'Orcas|K pod|K12, Orcas|Side|left',
      'Orcas|T049, Orcas|T049|T049A',
    ],
    [['keywords:Orcas'], ['J35', 'K12', 'T049 + T049A']],
  ],
  [
    'flat keywords',
    [
      'dolphin, left, 2019, WS-012, Q2, D1',
      'Survey 12, 007, D3, 2019-10-23, 400mm',
      'IMG_0412, Tt 004, HIPc101',
    ],
    [['keywords'], ['WS-012', '007', 'Tt 004 + HIPc101']],
  ],
  ['dolphins called D1', ['D1, left', 'D2', 'D11, X4'], [['keywords'], ['D1', 'D2', 'D11 + X4']]],
  ['no IDs at all', ['dolphin, sunset, 2019', 'Places|Site 4, darktable|format|cr2'], [[], ['', '']]],
])('%s', (_, keywords, expected) => {
  expect(read(keywords.map(tagged))).toEqual(expected);
});

test('titles', () => {
  const titles = [
    'WS-012 left 2019',
    'A1, A2 & A3',
    'WS-013_20191023_L',
    'Tt 004',
    'DSC_0412',
    'At the harbour',
  ];
  expect(read(titles.map(titled))).toEqual([
    ['title'],
    ['WS-012', 'A1 + A2 + A3', 'WS-013', 'Tt 004', '', ''],
  ]);
});

test('regions join the keywords', () => {
  const regions = ['A2', 'A3', 'Unknown'].map((name) => ({ name, box: null }));
  expect(read([tagged('ID|A1'), tagged('ID|A2'), { ...NO_LABELS, regions }])).toEqual([
    ['keywords:ID', 'regions'],
    ['A1', 'A2', 'A2 + A3'],
  ]);
});

test('flat names are offered only once the study knows them, and can be chosen before', () => {
  const photos = ['Notch, bottlenose dolphin', 'Scar, left'].map(tagged);
  expect(read(photos)).toEqual([[], ['', '']]);
  expect(read(photos, { from: ['names'] })[1]).toEqual(['Notch', 'Scar']);
  expect(read(photos, {}, new Set(['Notch', 'Scar']))[0]).toEqual(['names']);
});

test('a person’s word on a keyword outranks its looks', () => {
  const choice = { from: ['keywords'], notIds: ['R2'], alsoIds: ['2019'] };
  expect(read(['A1, R2', '2019, R2'].map(tagged), choice)[1]).toEqual(['A1', '2019']);
});

test('the command’s options', () => {
  expect(parsePlaces(['title', 'Dolphins | ID', 'keywords:title', 'none'])).toEqual([
    'title',
    'keywords:Dolphins|ID',
    'keywords:title',
  ]);
  expect(parseStars('5=8, 3=0')).toEqual([null, null, 0, null, 8]);
  expect(() => parseStars('6=8')).toThrow('"6=8" in --stars');
});
