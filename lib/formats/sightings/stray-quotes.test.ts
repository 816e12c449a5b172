import { expect, it } from 'vitest';
import { lines } from '../testing/files';
import { readSightings } from './read';

const warningsOf = async (...rows: string[]): Promise<string[]> =>
  (await readSightings(lines(...rows), 'log.csv')).warnings;

it('names the lines that a quoted cell has swallowed', async () => {
  const rows = ['A,2019-01-01,"big one', 'B,2019-01-02,ok', 'C,2019-01-03,scar 5"', 'D,2019-01-04,x'];
  expect(await warningsOf('ID,Date,Notes', ...rows)).toEqual([
    expect.stringMatching(
      /^Row 2, column "Notes": .* 2 lines .* from "B,2019-01-02,ok" to "C,2019-01-03,scar 5"/,
    ),
  ]);
});

it('sees them also where the cell stands before the date', async () => {
  expect(await warningsOf('ID;Notes;Date', 'A;"big;2019-01-01', 'B;scar 5";2019-01-02')).toEqual([
    expect.stringContaining('1 line that looks like a row, "B;scar 5"'),
  ]);
});

it('leaves a note of several lines alone', async () => {
  const note = '"big, slow, scarred\n2019-01-02, seen again, alone\nleft, then right, then gone"';
  expect(await warningsOf('ID,Date,Notes', `A,2019-01-01,${note}`)).toEqual([]);
});
