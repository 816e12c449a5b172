// The same facts, cut into overlapping files and imported in any order with undos between, give the catalogue that
// the remaining files imply.
import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { importInto, snapshot, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { undoImport } from './undo';

const inScratch = withOwnInstallation();

const DAYS = ['2020-09-01', '2020-09-02', '2021-09-01'];
const SEEN = [
  ['A', 0],
  ['B', 0],
  [null, 0],
  ['A', 1],
  ['C', 1],
  ['A', 2],
  [null, 2],
];
const FACTS = SEEN.map(([id, day], at) => ({
  ...{ id, date: DAYS[day], file: `IMG_000${at}.jpg`, time: `1${day}:30:00`, site: `Reef ${day}` },
  ...{ sex: id === 'A' ? 'F' : 'M', length_m: 2 + at / 10, notes: `Note ${at}`, group_id: day + 1 },
  ...{ nickname: id && `Old ${id}`, cameraTime: `1${day}:3${at + 1}:07` },
}));
const OPTIONAL = ['file', 'time', 'site', 'sex', 'length_m', 'notes', 'group_id', 'nickname'];

const photoOf = new Map();
beforeAll(async () => {
  for (const fact of FACTS)
    photoOf.set(fact, await snapshot(`${fact.date.replaceAll('-', ':')} ${fact.cameraTime}`));
});

const someOf = (items, minLength = 0) => fc.shuffledSubarray(items, { minLength });
const sheet = fc
  .record({ facts: someOf(FACTS, 1), columns: someOf(OPTIONAL), sendsPhotos: fc.boolean() })
  .map(({ facts, columns, sendsPhotos }) => {
    const names = columns.includes('file');
    // Nothing tells one unidentified animal from another but its photo.
    return {
      kind: 'sheet',
      facts: facts.filter(({ id }) => id || names),
      columns,
      names,
      sends: names && sendsPhotos,
    };
  })
  .filter(({ facts }) => facts.length > 0);
const folders = someOf(
  FACTS.filter(({ id }) => id),
  1,
).map((facts) => ({ kind: 'folders', facts, names: true, sends: true }));
const photos = someOf(FACTS, 1).map((facts) => ({ kind: 'photos', facts, names: false, sends: true }));
const undoing = fc.record({ undo: fc.nat() });
const step = fc.oneof({ arbitrary: sheet, weight: 4 }, folders, photos, { arbitrary: undoing, weight: 3 });

function filesOf({ kind, facts, columns, sends }) {
  const pathOf = ({ id, file }) => (kind === 'folders' ? `${id}/${file}` : file);
  const files = Object.fromEntries(sends ? facts.map((fact) => [pathOf(fact), photoOf.get(fact)]) : []);
  if (kind !== 'sheet') return files;
  const header = ['id', 'date', ...columns];
  return {
    ...files,
    'log.csv': [header, ...facts.map((fact) => header.map((name) => fact[name]))].map(String),
  };
}

function implied(files) {
  const about = (fact) => files.filter(({ facts }) => facts.includes(fact));
  const said = (fact, column) =>
    about(fact).some(({ columns }) => columns?.includes(column)) ? fact[column] : null;
  const photos = FACTS.filter((fact) => files.some(({ holds }) => holds.includes(fact)));
  const seen = FACTS.filter((fact) => about(fact).some(({ kind }) => kind !== 'photos'));
  const encounters = seen.map((fact) => {
    const isFiled = about(fact).some(({ kind }) => kind === 'folders');
    return [
      ...[fact.id, fact.date, said(fact, 'time') ?? (isFiled ? fact.cameraTime : null)],
      ...['site', 'sex', 'length_m', 'notes', 'group_id'].map((column) => said(fact, column)),
      photos.includes(fact) && about(fact).some(({ names }) => names) ? fact.file : null,
    ].join();
  });
  const nicknameOf = (id) => seen.find((fact) => fact.id === id && said(fact, 'nickname'))?.nickname;
  const startOf = (label) =>
    files
      .filter(({ columns = [] }) => columns.includes('group_id') && columns.includes('time'))
      .flatMap(({ facts }) => facts)
      .find(({ group_id }) => group_id === label)?.time;
  const distinct = (values) => [...new Set(values.filter(Boolean))];
  return {
    encounters,
    individuals: distinct(seen.map(({ id }) => id)).map((id) => [id, nicknameOf(id)].join()),
    groups: distinct(seen.map((fact) => said(fact, 'group_id'))).map((label) =>
      [label, startOf(label)].join(),
    ),
    photos: photos.map(({ file }) => file),
  };
}

async function catalogueOf(name) {
  const where = { study: { name } };
  const include = { individual: true, group: true, fins: { include: { photo: true } } };
  return {
    encounters: (await db().encounter.findMany({ where, include })).map((one) =>
      [
        ...[one.individual?.code, one.date, one.time, one.site, one.sex, one.lengthMetres, one.notes],
        ...[one.group?.label, one.fins.map(({ photo }) => photo.name)],
      ].join(),
    ),
    individuals: (await db().individual.findMany({ where })).map(({ code, nickname }) =>
      [code, nickname].join(),
    ),
    groups: (await db().group.findMany({ where })).map(({ label, start }) => [label, start].join()),
    photos: (await db().photo.findMany({ where })).map((photo) => photo.name),
  };
}

const sorted = (catalogue) => Object.entries(catalogue).map(([kind, lines]) => [kind, lines.toSorted()]);

let studies = 0;

async function follow(steps) {
  const name = `Study ${++studies}`;
  let standing = [];
  for (const [at, step] of steps.entries()) {
    if ('undo' in step) {
      if (standing.length === 0) continue;
      const undone = standing[step.undo % standing.length];
      const { id, studyId } = await db().import.findFirstOrThrow({
        where: { study: { name }, source: undone.source },
      });
      await undoImport({ studyId, userId: null }, id);
      standing = standing.filter((file) => file !== undone);
    } else {
      const source = `files-${at}`;
      const folder = await writeFiles(inScratch(name, source), filesOf(step));
      const pattern = step.kind === 'folders' ? '{individual}/*' : undefined;
      const columns = step.columns?.includes('group_id') ? { group: 'group_id' } : {};
      const report = await importInto(name, folder, { pattern, columns, withoutMissingPhotos: true });
      expect(report.warnings.join()).not.toMatch(/differs|Left out/);
      // A sheet needs its photos only once: it keeps those that the study had when it came.
      const isThere = (fact) => standing.some(({ holds }) => holds.includes(fact));
      const holds = step.facts.filter((fact) => step.sends || (step.names && isThere(fact)));
      standing.push({ ...step, source, holds });
    }
    expect(sorted(await catalogueOf(name))).toEqual(sorted(implied(standing)));
  }
}

it('gives the catalogue that the remaining files imply, after every step', { timeout: 600_000 }, () =>
  fc.assert(fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 12 }), follow), {
    seed: 17,
    numRuns: Number(process.env.RUNS ?? 25),
    endOnFailure: true,
  }),
);
