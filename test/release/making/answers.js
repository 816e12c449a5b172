// Asks a release about the study that study.js made, and writes its answers beside the backup.
// Run it in the release's checkout, once that is built.
import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { commandsIn } from '../answers';
import { answerOfCommand, openStudy, restore, unpackReport } from '../pinned';

const FROM_CATALOGUE = ['closed', 'popan', 'robust', 'cjs', 'pradel', 'unknownSex', 'narrowed'];
const FINISHED = [...FROM_CATALOGUE, 'fromHistories', 'fromCounts'];
const WITHOUT_RESULT = ['waitingFile', 'cancelled', 'failed', 'unfinished'];
const SPATIAL = ['closedSpatial', 'openSpatial'];

const API = '/api/studies/{study}';
const report = (names) => `${API}/report/zip?analyses=${names.map((name) => `{${name}}`)}`;
const FULL_REPORT = `${report([...FINISHED, ...SPATIAL])}&positions=exact`;

const COMMANDS = [
  'verify --data data',
  ...[
    'inp --out out.inp',
    'inp --occasion month --group-by none --covariates length --from 2021-01-01 --grades A1 --out out.monthly.inp',
    'rmark --out out.rmark.csv',
    '0umf --out out.0umf.csv',
    'secr --out out.secr.zip',
    'sightings --out out.sightings.xlsx',
    'socprog --out out.xlsx',
    'sightings --out out.csv',
    'sightings --positions 0.1 --details withhold --out out.coarse.csv',
    'dwc --licence CC-BY --out out.dwc.zip',
    'wildbook --out out.wildbook.zip',
    'individuals --out out.individuals.zip',
    'guide --out out.html',
  ].map((rest) => `export ${rest} --study Reference --data data`),
];

const CATALOGUE = ['/api/v1/sightings', '/api/v1/histories', '/api/v1/surveys', `${API}/exports/secr`];
const REQUESTS = [
  ...CATALOGUE,
  ...[
    'study',
    'results',
    'results/{unfinished}',
    'histories?occasion=month&sex=F',
    'sightings?positions=1',
  ].map((rest) => `/api/v1/${rest}`),
  ...['study', 'results', 'results/{popan}', 'histories', 'sightings', 'surveys'].map(
    (rest) => `viewer /api/v1/${rest}`,
  ),
  ...FINISHED.map((name) => `/api/v1/results/{${name}}`),
  ...[...FINISHED, ...WITHOUT_RESULT].map((name) => `${API}/analyses/{${name}}/json`),
  ...FROM_CATALOGUE.map((name) => `${API}/analyses/{${name}}/inp`),
  ...[...SPATIAL, 'cancelledSpatial'].map((name) => `${API}/spatial/{${name}}`),
  FULL_REPORT,
  report(['popan', 'closedSpatial']),
  `${API}/report/html?analyses={cjs}`,
  `${API}/exports/sightings`,
  `${API}/imports/{import}/skipped`,
  `${API}/trials/{trial}/photos/0`,
  '/api/encounters/{encounter}/cartoons/left',
];
const ONCE_FINISHED = ['/api/v1/results/{unfinished}', report(['unfinishedSpatial'])];

async function answersTo(questions, ask) {
  const answers = {};
  for (const question of questions) answers[question] = await ask(question);
  return answers;
}

/** Keeps the report's commands and their inputs. Those that only repeat a fit on other data are not asked. */
async function keepReport(study) {
  const filter = ({ name }) => /^(inputs\/|commands)/.test(name);
  const files = unzipSync(new Uint8Array(await (await study.get(FULL_REPORT)).arrayBuffer()), { filter });
  await writeFile(path.join(release, 'report.zip'), zipSync(files));
  unpackReport(release, folder);
  const lines = commandsIn(strFromU8(files['commands.sh'])).filter((line) => !/choice-|-km/.test(line));
  return [...new Map(lines.map((line) => [line.replace(/inputs\/\d+\/[^.\s]+/, ''), line])).values()];
}

const [release] = process.argv.slice(2);
if (!release || existsSync(path.join(release, 'answers.json.gz')))
  throw new Error('Name the folder that study.js wrote. Released answers are never written again.');
const folder = await mkdtemp(path.join(tmpdir(), 'finmark-'));
const answers = {};
await restore(release, folder);
let study = await openStudy(release, folder, '--no-jobs');
try {
  answers.requests = await answersTo(REQUESTS, study.answerOf);
  const lines = [...COMMANDS, ...(await keepReport(study))];
  answers.commands = await answersTo(lines, (line) => answerOfCommand(line, folder));
  while (!(await study.undo()).error);
  answers.onceUndone = await answersTo(CATALOGUE, study.answerOf);
  await study.stop();

  await restore(release, path.join(folder, 'again'));
  study = await openStudy(release, path.join(folder, 'again'));
  for (const request of ONCE_FINISHED) while (!(await study.get(request)).ok) await setTimeout(500);
  answers.onceFinished = await answersTo(ONCE_FINISHED, study.answerOf);
  await writeFile(path.join(release, 'answers.json.gz'), gzipSync(JSON.stringify(answers)));
} finally {
  await study.stop();
  await rm(folder, { recursive: true });
}
