// Opens every kind of workbook that Finmark writes with openpyxl, and compares its cells with what was meant.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { exported, studyWith } from '@/lib/exchange/exporting/testing';
import { db } from '@/lib/platform/database/client';
import type { Study } from '@/lib/platform/database/generated/client';
import { openInstallation } from '@/lib/platform/installation';

/** Debian's own, which sees python3-openpyxl. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

const IDS = ['007', '7', '1e3', '2020-01-01', 'TRUE', 'Año ♂ 鮫 🦈', '=1+1', '-1', '@A1', '<b>&"', '#N/A'];
const NOTES = ['=HYPERLINK("x")', 'two\nlines\tand a tab', 'a\r\nb\u0001\u001f\uffff', '_x0041_', ' spaced '];
const ROWS = IDS.map((individual, index) => ({
  individual,
  date: index === 0 ? '2000-02-29' : `2021-10-${10 + index}`,
  time: `${10 + index}:59:3${index % 10}`,
  latitude: -34.68 - index / 64,
  longitude: 19.4172,
  notes: NOTES[index % NOTES.length],
}));

type Sheets = Record<string, unknown[][]>;
type Meant = Record<string, unknown[]>;

const folder = await mkdtemp(path.join(tmpdir(), 'finmark-workbooks-'));

async function opened(bytes: Uint8Array): Promise<Sheets> {
  const file = path.join(folder, 'workbook.xlsx');
  await writeFile(file, bytes);
  const reader = path.join(import.meta.dirname, 'read_workbook.py');
  return JSON.parse(execFileSync(PYTHON, [reader, file], { encoding: 'utf8' })) as Sheets;
}

function compare(name: string, [header, ...rows]: unknown[][], meant: Meant): void {
  const read = Object.keys(meant).map((column) => [column, rows.map((row) => row[header.indexOf(column)])]);
  assert.deepEqual(Object.fromEntries(read), meant);
  console.log(`${name}: ${Object.values(meant).flat().length} cells are as meant.`);
}

const all = (name: keyof (typeof ROWS)[number]): unknown[] => ROWS.map((row) => row[name]);
const moments = ROWS.map(({ date, time }) => ({ moment: `${date}T${time}` }));

async function checkSightings(study: Study): Promise<void> {
  const { Sightings } = await opened((await exported(study, 'sightings.xlsx')).content);
  compare('sightings', Sightings, {
    individual: IDS,
    date: ROWS.map(({ date }) => ({ moment: `${date}T00:00:00` })),
    ...{ time: all('time'), latitude: all('latitude'), notes: all('notes') },
    length_m: ROWS.map(() => null),
  });
  const dates = ['1899-05-01', '2018', '2019-07'];
  const early = await exported(await studyWith(dates.map((date) => ({ date }))), 'sightings.xlsx');
  compare('sightings whose dates Excel cannot hold', (await opened(early.content)).Sightings, {
    date: dates,
  });
}

async function checkWildbook(study: Study): Promise<void> {
  const choices = { positions: 'exact', locationId: 'Año Nuevo' };
  const workbooks = {
    'wildbook.xlsx': (await exported(study, 'wildbook.xlsx', choices)).content,
    'wildbook.zip': unzipSync((await exported(study, 'wildbook', choices)).content)['encounters.xlsx'],
  };
  for (const [name, bytes] of Object.entries(workbooks))
    compare(name, (await opened(bytes)).Encounters, {
      'MarkedIndividual.individualID': IDS,
      'Encounter.day': ROWS.map(({ date }) => Number(date.slice(8))),
      'Encounter.decimalLatitude': all('latitude'),
      'Encounter.researcherComments': all('notes'),
      'Encounter.locationID': ROWS.map(() => choices.locationId),
    });
}

async function checkSocprog(study: Study): Promise<void> {
  const group = { studyId: study.id, number: 1, date: '2021-11-01', start: '08:15:00', behaviour: '=Léger' };
  await db().group.create({ data: group });
  const sheets = await opened((await exported(study, 'socprog')).content);
  const [, ...individuals] = sheets.Individuals;
  const plain = IDS.map((id) => individuals.find((row) => row.at(-1) === id)?.[0] ?? `${id} is missing`);
  compare('socprog, Sightings', sheets.Sightings, { Date: moments, Lat: all('latitude'), ID: plain });
  compare('socprog, Groups', sheets.Groups, { Date: moments, IDs: plain });
  compare('socprog, Groups without IDs', sheets['Groups without IDs'], {
    Date: [{ moment: `${group.date}T${group.start}` }],
    Behaviour: [group.behaviour],
  });
}

const close = await openInstallation(path.join(folder, 'data'));
try {
  const study = await studyWith(ROWS);
  for (const check of [checkSightings, checkWildbook, checkSocprog]) await check(study);
} finally {
  await close();
  await rm(folder, { recursive: true });
}
