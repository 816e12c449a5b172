import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { PRESETS } from '@/lib/catalogue/study/presets';
import { db } from '@/lib/platform/database/client';
import { finmark } from '@/test/command';
import { encountersIn, importInto, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { undoImport } from './undo';

const inScratch = withOwnInstallation();

const meanings = (field, pairs) => Object.entries(pairs).map(([code, meaning]) => ({ field, code, meaning }));
const CODES = [
  ...meanings('sex', { 1: 'M', 2: 'F' }),
  ...meanings('grade', { high: 'a1', low: 'C' }),
  ...meanings('quality', { 1: '8', 4: '2' }),
];
const ROWS = ['A,2024-07-01,1,high,1', ',2024-07-01,2,low,4', ',2024-07-01,1,low,4'];
const DECODED = [
  ['M', 'A1', 8],
  ['F', 'C', 2],
  ['M', 'C', 2],
];
const UNDECODED = Array(3).fill([null, null, null]);

async function sheetOf(rows) {
  const folder = await writeFiles(inScratch(randomUUID()), {
    'log.csv': ['ID,Date,Sex,Dist,Quality', ...rows],
  });
  return `${folder}/log.csv`;
}
const bring = async (study, rows, options) => importInto(study, await sheetOf(rows), options);
const valuesIn = async (study) =>
  (await encountersIn(study)).map(({ sex, grade, statedQuality }) => [sex, grade, statedQuality]);

it('fills the encounters of an earlier import once their codes have meanings, and doubles none', async () => {
  await bring('Later', ROWS);
  expect(await valuesIn('Later')).toEqual(UNDECODED);
  const report = await bring('Later', ROWS, { codes: CODES });
  expect(report).toMatchObject({ encounters: 0, completed: 3, warnings: [] });
  expect(await valuesIn('Later')).toEqual(DECODED);
  const [{ studyId, notes }] = await encountersIn('Later');
  expect(notes).toBe('Quality: 1\nSex: 1\nDist: high');
  await undoImport({ studyId, userId: null }, report.importId);
  expect(await valuesIn('Later')).toEqual(UNDECODED);
});

it('remembers meanings, brings up only new codes, and takes a correction', async () => {
  await bring('Next', ROWS, { codes: CODES });
  const { warnings } = await bring('Next', ['A,2025-07-01,2,high,3']);
  expect(warnings).toEqual([
    expect.stringContaining('as in an earlier import. "Sex": 2 = F; "Dist": high = A1.'),
    expect.stringMatching(/column "Quality".*"3" \(1 row\)/),
  ]);
  await bring('Next', ['A,2025-08-01,2,high,1'], { codes: meanings('grade', { HIGH: 'A2' }) });
  await bring('Next', ['A,2025-09-01,2,high,1']);
  expect((await valuesIn('Next')).slice(3)).toEqual([
    ['F', 'A1', null],
    ['F', 'A2', 8],
    ['F', 'A2', 8],
  ]);
});

it('sets aside the meanings that other scales make void, for as long as those hold', async () => {
  await bring('Scales', ['A,2023-07-01,M,,'], { codes: CODES });
  const { id, protocol } = await db().study.findFirstOrThrow({ where: { name: 'Scales' } });
  // A total of 8 exists on both scales.
  await db().study.update({ where: { id }, data: { protocol: PRESETS.dolphin.protocol } });
  const { files } = await bring('Scales', ROWS, { dryRun: true });
  expect(files[0].codes.map(({ codes }) => codes.map(({ meaning }) => meaning))).toEqual([
    ['M', 'F'],
    [null, null],
    [null, null],
  ]);
  await db().study.update({ where: { id }, data: { protocol } });
  await bring('Scales', ROWS);
  expect((await valuesIn('Scales')).slice(1)).toEqual(DECODED);
});

it('refuses a meaning that the study lacks', async () => {
  const bringWith = (codes) => bring('Refused', ROWS, { codes, preset: 'dolphin' });
  await expect(bringWith(meanings('grade', { high: 'A1' }))).rejects.toThrow('Give D1, D2 or D3');
  await expect(bringWith(meanings('quality', { 1: '1' }))).rejects.toThrow('from 6 to 33');
});

it('takes meanings on the command line', async () => {
  const sheet = await sheetOf(ROWS);
  const flags = [
    '--codes',
    'sex:1=male, 2=f',
    '--codes',
    'grade:high=D1,low=note',
    '--codes',
    'quality:1=8',
    '--column',
    'quality=Quality',
  ];
  const { stdout } = await finmark(['inspect', sheet, ...flags]);
  expect(stdout).toMatch(/Sex: 1 = M, 2 = F\s+Dist: high = D1, low = note\s+Quality: 1 = 8, 4 = \?/);
  for (const [typed, remedy] of [
    ['1=M', 'Write FIELD:CODE=MEANING'],
    ['sex:1=M,2', 'Write FIELD:CODE=MEANING'],
    ['sex:1=calf', 'Give M, F or U, or "note"'],
  ])
    expect(await finmark(['inspect', sheet, '--codes', typed])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(remedy),
    });
});
