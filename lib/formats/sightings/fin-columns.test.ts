import { expect, it } from 'vitest';
import { parsePlace } from './fin-hints';
import { readSightings } from './read';

const hintsIn = async (...lines) =>
  (await readSightings(Buffer.from(lines.join('\n')), 'log.csv')).sightings.map(({ finHints }) => finHints);

it('reads Wildbook’s box for each photo of a row', async () => {
  expect(
    await hintsIn(
      'Name0.value,Date,Encounter.mediaAsset0,Annotation0.bbox,Encounter.mediaAsset1,Annotation1.bbox',
      'A,2021-06-03,a.jpg,"[-2, 20, 300, 400]",b.jpg,"[1, 2, 3, 4]"',
      'B,2021-06-03,a.jpg,"[0, 0, 0, 0]",,"[1, 2, 3, 4]"',
    ),
  ).toEqual([
    {
      'a.jpg': { unit: 'pixel', left: -2, top: 20, width: 300, height: 400 },
      'b.jpg': { unit: 'pixel', left: 1, top: 2, width: 3, height: 4 },
    },
    undefined,
  ]);
});

it('reads a place in the frame for a row with one photo, and never an animal’s side', async () => {
  const rows = ['A,2021-06-03,a.jpg,right', 'A,2021-06-04,b.jpg; c.jpg,left'];
  expect(await hintsIn('ID,Date,Photo,Position in frame', ...rows)).toEqual([
    { 'a.jpg': { from: 'right', nth: 1 } },
    undefined,
  ]);
  for (const header of ['Side', 'Position', 'Fin position'])
    expect(await hintsIn(`ID,Date,Photo,${header}`, ...rows)).toEqual([undefined, undefined]);
});

it.each([
  ['L', '', { from: 'left', nth: 1 }],
  ['2nd', '', { from: 'left', nth: 2 }],
  ['2.0', 'Fin (from right)', { from: 'right', nth: 2 }],
  ['third from the right', '', { from: 'right', nth: 3 }],
  ['Centre', '', { from: 'middle', nth: 2 }],
  ['front', '', null],
  ['top left', '', null],
  ['12', '', null],
  ['', '', null],
])('reads the place "%s"', (text, header, place) => expect(parsePlace(text, header)).toEqual(place));
