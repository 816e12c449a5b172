// Writes a backup of a small rendered study that holds one of every stored thing, and the ids of those things.
// It calls the functions of the checkout in which it is run: test/reference/0.1.0-full was made in commit 4c88e16.
// For a later release, follow what has been renamed since, and add what is newly stored.
import { Buffer } from 'node:buffer';
import { mkdir, mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import sharp from 'sharp';
import { exportsNamed } from './code.js';
import { detectionsOf, fieldworkFiles, historiesFile, trackOn, YEARS } from './fieldwork.js';

const f = await exportsNamed(`
  openInstallation db writeBackup runInThread Random randomFin changeStudy
  createFirstAccount createStudy memberOf invite acceptInvitation withdrawInvitation openInvitations changeRole
  removeMember resetByOwner createToken updateSettings protocolOf saveTerm saveTypes vocabularyOf keepLifeHistory
  createDemo playSecondReviewer createDraft stageFile previewDraft commitDraft importJob undoImport importPaths
  uploadTrack saveSizes addTaggingSheet addDetectionFile removeDetectionFile markReceivers placeReceiver
  addClockPeriod deployTag correctDeployment removeDeployment createSurvey updateSurvey correctClock
  receivePhoto addPhoto uploadPhoto tracingJob scoreFin labelFin pickBest takeOut correctTrace acceptTrace addFin loadTrace
  createEncounters gradeEncounter recordObservations tickAttribute chooseGroup scoreFeatures saveCartoon cartoonOf
  describeIndividual propose confirm doubt comment withdraw undoConfirmation catalogueStamp moveToBin binPhotos restore
  undoLast startSelfCheck selfCheckJob dismissSuspicion startTrial saveSheet rulesFor catalogueInput fileInput
  startAnalysis startFrom addFile fitAnalysis cancelAnalysis
  startSpatial startCheck startPlan compute cancelComputation deleteComputation`);
const { db } = f;

const PASSWORD = 'a long enough password';
const NEVER = new Date('2999-01-01');
const GOOD = { angle: 2, size: 2, focus: 2, contrast: 2 };
const FINS = Array.from({ length: 10 }, (_, animal) =>
  f.randomFin(new f.Random(1000 + animal), { notches: 16, falcate: false }),
);

const ids = {};
let folder, studyId, owner, researcher, reviewer, contributor, token;
let shots = 0;

async function addTeam() {
  const account = (name) => ({ name, email: `${name.toLowerCase()}@example.org`, password: PASSWORD });
  const { id: ownerId } = await f.createFirstAccount(account('Owner'));
  const study = await f.createStudy(ownerId, {
    name: 'Reference',
    preset: 'white-shark',
    timezone: 'America/Los_Angeles',
  });
  ids.study = studyId = study.id;
  const protocol = { ...f.protocolOf(study), occasion: 'year', acceptUngraded: true };
  await f.updateSettings({ studyId, userId: ownerId }, { idPrefix: 'REF', protocol });
  owner = await f.memberOf(studyId, ownerId);
  async function join(name, role) {
    await f.acceptInvitation(await f.invite(owner, role), { newAccount: account(name) });
    return f.memberOf(studyId, (await db().user.findFirst({ where: { name } })).id);
  }
  researcher = await join('Researcher', 'researcher');
  reviewer = await join('Reviewer', 'viewer');
  await f.changeRole(owner, reviewer.userId, 'researcher');
  contributor = await join('Contributor', 'contributor');
  const viewer = await join('Viewer', 'viewer');
  const leaver = await join('Leaver', 'viewer');
  await f.resetByOwner(owner, leaver.userId);
  await f.removeMember(owner, leaver.userId);
  await f.invite(owner, 'viewer');
  await f.withdrawInvitation(owner, (await f.openInvitations(studyId))[0].tokenHash);
  ids.invitation = await f.invite(owner, 'contributor');
  token = {
    owner: await f.createToken(owner, { name: 'Field laptop', access: 'upload', days: 1 }),
    viewer: await f.createToken(viewer, { name: 'Dashboard', access: 'read', days: 1 }),
  };
  for (const table of [db().apiToken, db().invitation])
    await table.updateMany({ data: { expiresAt: NEVER } });

  // A whole demo would be too large, and one that has failed is not taken up again.
  ids.demo = (await f.createDemo(ownerId)).id;
  await db().simulation.updateMany({ data: { failure: 'The disk is full.' } });
  await f.playSecondReviewer(await f.memberOf(ids.demo, ownerId), true);
}

async function onDisk(name, content) {
  await writeFile(path.join(folder, name), content);
  return { name, path: path.join(folder, name), bytes: Buffer.byteLength(content) };
}

async function draft(files, answers) {
  const id = await f.createDraft(owner);
  for (const [name, content] of Object.entries(files))
    await f.stageFile(owner, id, name, [Buffer.from(content)]);
  await f.previewDraft(owner, id, answers);
  await f.importJob.run(id);
  return id;
}

async function imported(files, answers) {
  const id = await draft(files, answers);
  await f.commitDraft(owner, id, (await db().import.findUnique({ where: { id } })).revision);
  await f.importJob.run(id);
  return id;
}

async function addImports() {
  const { 'tags.csv': tags, 'detections.csv': detections, ...files } = fieldworkFiles();
  files['sightings.csv'] += 'S-1,the day after,10:05,West bank,,,\n';
  ids.import = await imported(files, { roles: [['Logbook', 'behaviour']] });
  const first = files['sightings.csv'].split('\n')[1].split(',').slice(0, 4);
  const completing = await onDisk('groups.csv', `individual,date,time,site,group size\n${first},2\n`);
  await f.importPaths([completing.path], { name: 'Reference' });
  ids.undoneImport = await imported({
    'wrong study.csv': 'individual,date\nX-1,2019-05-01\nX-2,2019-05-01\n',
  });
  await f.undoImport(owner, ids.undoneImport);
  ids.draftImport = await draft({
    'next season.csv': 'individual,date,Logbook\nS-900,2025-09-03,Breaching\n',
  });

  await f.saveSizes(owner, { cellKm: 2, bufferKm: 6 });
  await f.addTaggingSheet(owner, await onDisk('tags.csv', tags));
  await f.addDetectionFile(owner, await onDisk('detections.csv', detections));
  await f.addDetectionFile(
    owner,
    await onDisk('bench test.csv', detectionsOf(['2020-01-01 00:00:00,VR2W-101,Reef,A69-9001-999'])),
  );
  await f.removeDetectionFile(
    owner,
    (await db().detectionFile.findFirst({ where: { name: 'bench test.csv' } })).id,
  );
  [ids.receiver, ids.farReceiver] = (await db().receiver.findMany({ orderBy: { serial: 'asc' } })).map(
    ({ id }) => id,
  );
  await f.markReceivers(owner, [ids.receiver], true);
  await f.markReceivers(owner, [ids.farReceiver], false);
  await f.placeReceiver(owner, ids.receiver, { latitude: 37.01, longitude: -124.02 });
  await f.addClockPeriod(owner, ids.receiver, {
    startAt: '2021-01-01T00:00',
    startAhead: 0,
    endAt: '2022-01-01T00:00',
    endAhead: 137,
  });
  ids.tag = (await db().tagDeployment.findFirst({ orderBy: [{ taggedOn: 'asc' }, { tag: 'asc' }] })).id;
}

async function render(animal, takenAt) {
  const shot = { fin: FINS[animal], seed: ++shots, conditions: 'good', takenAt };
  const { jpeg, truth } = await f.runInThread('simulatePhoto', { shot, withTruth: true });
  return {
    jpeg: await sharp(jpeg).keepExif().jpeg({ quality: 45 }).toBuffer(),
    name: `rendered-${shots}.jpg`,
    truth,
  };
}

async function photograph(animal, survey) {
  const { jpeg, name, truth } = await render(animal, `${survey.date}T10:${animal % 6}5:00`);
  const received = await f.receivePhoto(jpeg, name);
  const { photo } = await f.changeStudy(owner, (change) =>
    f.addPhoto(change, received, { surveyId: survey.id }, { truth }),
  );
  return db().fin.findFirst({ where: { photoId: photo.id } });
}

async function meet(animal, survey, photos = 1) {
  const fins = [];
  while (fins.length < photos) fins.push(await photograph(animal, survey));
  for (const { id } of fins) await f.scoreFin(owner, id, GOOD);
  const [encounter] = await f.createEncounters(owner, [
    { finIds: fins.map(({ id }) => id), date: survey.date },
  ]);
  await f.gradeEncounter(owner, encounter.id, animal % 2 ? 'A2' : 'A1');
  return { ...encounter, fins };
}

const seen = async ({ id: proposalId }) => ({
  stamp: await f.catalogueStamp(db(), studyId),
  reviews: await db().review.count({ where: { proposalId } }),
});
const agree = async (proposal, by = reviewer) => (await f.confirm(by, proposal.id, await seen(proposal))).id;
const disagree = async (proposal, by, doubt) => f.doubt(by, proposal.id, doubt, await seen(proposal));
const as = (id) => (id ? { kind: 'individual', id } : { kind: 'new' });
const identify = async ({ id }, identity, circumstances) =>
  agree(await f.propose(owner, id, identity, circumstances));

/** Five animals in each of four years, with every turn that their identification can take. */
async function addCatalogue() {
  const surveys = await db().survey.findMany({
    where: { studyId, date: { in: YEARS.map((year) => `${year}-09-11`) } },
    orderBy: { date: 'asc' },
  });
  ids.survey = surveys[0].id;
  await f.updateSurvey(owner, ids.survey, {
    hours: 4.5,
    seaState: 2,
    boat: 'Skiff',
    crew: 'Skipper, photographer',
    notes: 'Fog until nine',
  });
  const [met, animals] = [[], []];
  for (const animal of [0, 1, 2, 3, 4]) {
    met.push([]);
    for (const survey of surveys.slice(0, 4)) {
      met[animal].push(await meet(animal, survey));
      animals[animal] = await identify(met[animal].at(-1), as(animals[animal]));
    }
    await f.describeIndividual(owner, animals[animal], { knownBy: `Scar number ${animal + 1}` });
  }
  const last = surveys[4];
  [ids.individual, ids.encounter, ids.correctedFin] = [animals[0], met[0][0].id, met[0][0].fins[0].id];
  await f.describeIndividual(owner, animals[0], { nickname: 'Ripsaw', notes: 'Keeps to the west bank' });

  const twice = await meet(0, last);
  ids.merged = await identify(twice, as(null));
  await identify(twice, { kind: 'merge', id: animals[0] }, { disputedId: ids.merged });
  const stranger = await meet(5, surveys[2]);
  await identify(stranger, as(animals[1]));
  ids.split = await identify(stranger, as(null), { disputedId: animals[1] });
  ids.splitEncounter = stranger.id;
  // Two missed matches, for the matcher to suspect.
  ids.duplicate = await identify(await meet(2, last), as(null));
  await identify(await meet(3, last), as(null));

  const [leader, follower] = [await meet(6, surveys[0]), await meet(6, surveys[1])];
  await identify(follower, { kind: 'encounter', id: leader.id });
  ids.linkedEncounter = follower.id;
  const [one, other] = [await meet(7, surveys[0]), await meet(7, surveys[1])];
  await f.propose(owner, one.id, { kind: 'encounter', id: other.id });
  await identify(other, { kind: 'encounter', id: one.id });
  await identify(one, as(null));

  const disputed = await meet(1, last);
  ids.disputedEncounter = disputed.id;
  await f.withdraw(owner, (await f.propose(owner, disputed.id, as(null))).id);
  const hasty = await f.propose(owner, disputed.id, as(animals[3]));
  await agree(hasty);
  await f.undoConfirmation(reviewer, hasty.id);
  await disagree(await f.propose(owner, disputed.id, as(animals[3])), reviewer, {
    verdict: 'reject',
    reason: 'The tip differs',
    instead: as(animals[1]),
  });
  const doubted = await db().proposal.findFirst({ where: { encounterId: disputed.id, status: 'pending' } });
  await disagree(doubted, owner, { verdict: 'unsure', reason: 'The lower notches are hard to make out' });
  await f.comment(reviewer, doubted.id, 'Look at the third notch');
  ids.doubtedProposal = doubted.id;
  ids.pendingProposal = (
    await f.propose(owner, (await meet(4, last)).id, as(animals[4]), { note: 'Compared the whole edge' })
  ).id;
  return { surveys, met, animals };
}

async function addMarks({ met }) {
  const [{ id, fins }] = met[0];
  await f.saveTerm(owner, null, { label: 'Rope scar', kind: (await terms())[0].kind, regions: 'apex' });
  const { types } = f.vocabularyOf(await db().study.findUnique({ where: { id: studyId } }));
  await f.saveTypes(owner, { gills: [...types.gills, 'Speckled'].join() });
  const attribute = `${(await terms()).at(-1).key}@apex`;
  await f.tickAttribute(owner, id, attribute, true);
  await f.chooseGroup(owner, id, attribute);
  await f.scoreFeatures(owner, id, { 'gills-left': 'Speckled', profile: 'Notched' });
  await f.recordObservations(owner, id, {
    ...{
      site: 'West bank',
      latitude: 37.0012,
      longitude: -124.0431,
      sex: 'F',
      lengthMetres: 4.6,
      groupSize: 1,
    },
    ...{ behaviour: 'Circling', tags: 'Yellow 17', notes: 'Fresh bite on the flank' },
  });
  for (const side of ['left', 'right'])
    await f.saveCartoon(owner, id, { side, drawing: f.cartoonOf(FINS[0], side), revision: 0 });
  await f.saveCartoon(owner, met[1][0].id, {
    side: 'left',
    drawing: f.cartoonOf(FINS[1], 'left'),
    revision: 0,
  });
  const trace = f.loadTrace(fins[0].trace);
  await f.correctTrace(owner, fins[0].id, { ...trace, trailingEdge: trace.trailingEdge.slice(0, -2) });
  await f.acceptTrace(owner, met[1][0].fins[0].id);
  await f.addFin(owner, met[1][0].fins[0].id, { left: 0, top: 0, width: 80, height: 80 });
  await f.keepLifeHistory(owner, {
    longevity: 63,
    maturity: 17,
    fecundity: 1.4,
    mortality: 0.11,
    lInfinity: 6.2,
    K: 0.06,
    t0: -3.5,
  });
}

const terms = async () => f.vocabularyOf(await db().study.findUnique({ where: { id: studyId } })).terms;

async function addChecks() {
  await f.startSelfCheck(owner);
  await f.selfCheckJob.run(studyId);
  const suspicions = await db().suspicion.findMany({ orderBy: { weight: 'desc' } });
  ids.suspicion = suspicions[0].id;
  await f.dismissSuspicion(owner, suspicions[1].id);

  const { id, setup } = await f.startTrial(owner, { photos: 6, animals: 3 });
  ids.trial = id;
  const truth = setup.photos.map((photo) =>
    setup.photos.findIndex((other) => other.individualId === photo.individualId),
  );
  const sheet = (animals, quality) => ({
    version: 1,
    rows: animals.map((animal) => ({ animal, quality, grade: 'A1' })),
  });
  await f.saveSheet(owner, id, sheet(truth, 8), true);
  await f.saveSheet(reviewer, id, sheet([...truth.keys()], 7), true);
  await f.saveSheet(researcher, id, sheet(truth, null), false);
}

async function addUpload(survey, animal) {
  const { jpeg, name } = await render(animal, `${survey.date}T11:00:00`);
  return (await f.uploadPhoto(contributor, survey.id, jpeg, name)).photo;
}

async function addBin({ surveys }) {
  const survey = await f.createSurvey(owner, { date: '2018-06-01' });
  await f.moveToBin(owner, 'survey', survey.id);
  await f.restore(owner, 'survey', survey.id);
  await f.moveToBin(owner, 'survey', survey.id);
  await f.moveToBin(owner, 'encounter', (await meet(8, surveys[3])).id);
  await f.uploadTrack(owner, { name: 'wrong boat.gpx', bytes: Buffer.from(trackOn('2018-06-02')) });
  const track = await db().track.findFirst({ where: { name: 'wrong boat.gpx' } });
  await f.moveToBin(owner, 'track', track.id);
  await f.moveToBin(owner, 'survey', track.surveyId);
}

/** The researcher's only changes, but for a first one that cannot be undone. */
async function addUndoable({ surveys, met, animals }) {
  const me = researcher;
  const [pair, loose] = [await meet(9, surveys[3], 2), await photograph(8, surveys[4])];
  const split = await f.propose(owner, met[4][2].id, as(null), {
    disputedId: animals[4],
    companionIds: [met[4][3].id],
  });
  const merge = await f.propose(
    owner,
    (await db().encounter.findFirst({ where: { individualId: ids.split } })).id,
    { kind: 'merge', id: animals[1] },
    { disputedId: ids.split },
  );
  const trip = await f.createSurvey(contributor, { date: '2024-09-27', sites: ['East bank'] });
  const traced = await addUpload(trip, 9);
  await f.tracingJob.run(traced.id);
  Object.assign(ids, { trip: trip.id, pair: pair.id, splitProposal: split.id, mergeProposal: merge.id });

  await f.saveCartoon(me, met[2][0].id, { side: 'left', drawing: f.cartoonOf(FINS[2], 'left'), revision: 0 });
  await f.saveTerm(me, null, { label: 'Paint mark', kind: (await terms())[0].kind, regions: 'apex' });
  const extra = await f.createSurvey(me, { date: '2024-09-28' });
  await f.updateSurvey(me, ids.survey, { boat: 'Catamaran', hours: 6 });
  await f.moveToBin(me, 'survey', extra.id);
  await f.correctClock(me, traced.id, { by: 'time', date: trip.date, time: '13:30' });
  await f.uploadTrack(me, { name: 'late.gpx', bytes: Buffer.from(trackOn(trip.date)) });
  const track = await db().track.findFirst({ where: { name: 'late.gpx' } });
  await f.moveToBin(me, 'track', track.id);
  await f.restore(me, 'track', track.id);
  await f.saveSizes(me, { bufferKm: 7 });
  await f.binPhotos(me, [loose.id]);
  await f.restore(me, 'photo', loose.id);
  const [{ id: grouped }] = await f.createEncounters(me, [{ finIds: [loose.id], date: surveys[4].date }]);
  Object.assign(ids, { grouped, loose: loose.id });
  await f.scoreFin(me, loose.id, { ...GOOD, focus: 1 });
  await f.labelFin(me, loose.id, { region: 'caudal' });
  await f.gradeEncounter(me, grouped, 'B1');
  await f.recordObservations(me, grouped, { lengthMetres: 3.3, sex: 'M' });
  await f.scoreFeatures(me, grouped, { profile: 'Notched' });
  await f.moveToBin(me, 'encounter', grouped);
  await f.restore(me, 'encounter', grouped);
  await f.pickBest(me, pair.fins[1].id);
  await f.takeOut(me, pair.fins[0].id);
  await f.describeIndividual(me, animals[0], { nickname: 'Half Moon' });
  ids.ownProposal = (await f.propose(me, pair.id, as(null))).id;
  await disagree({ id: ids.pendingProposal }, me, { verdict: 'reject', reason: 'Too few notches' });
  await agree(split, me);
  await agree(merge, me);
  await f.addDetectionFile(
    me,
    await onDisk(
      'late download.csv',
      detectionsOf(['10', '15'].map((minute) => `2024-10-01 03:${minute}:00,VR2W-101,Reef,A69-9001-777`)),
    ),
  );
  await f.placeReceiver(me, ids.receiver, { latitude: 37.25, longitude: -124.25 });
  await f.addClockPeriod(me, ids.receiver, {
    startAt: '2023-01-01T00:00',
    startAhead: 0,
    endAt: '2024-01-01T00:00',
    endAhead: 291,
  });
  const tagging = { individual: 'REF-0001', tag: 'A69-9001-777', taggedOn: '2024-09-11' };
  await f.deployTag(me, tagging);
  const { id: tag } = await db().tagDeployment.findFirst({ where: { tag: tagging.tag } });
  await f.correctDeployment(me, tag, { ...tagging, endedOn: '2024-12-24' });
  await f.removeDeployment(me, tag);
  // One that has been undone already, and must be passed over.
  await f.gradeEncounter(me, ids.encounter, 'B2');
  await f.undoLast(me);
  return trip;
}

const catalogue = (selection = {}) => f.catalogueInput(studyId, f.rulesFor(owner.study, selection));
const CJS = { question: 'survival', family: 'cjs', phi: '.', p: '., t' };

async function analyse(name, title, fields, selection) {
  ids[name] = await f.startAnalysis(owner, await catalogue(selection), { title, ...fields });
  await f.fitAnalysis(ids[name]);
}

async function addAnalyses() {
  const rules = f.rulesFor(owner.study, {});
  const computed = async (name, starting) => f.compute((ids[name] = await starting));
  await computed(
    'closedSpatial',
    f.startSpatial(owner, rules, { title: 'Density', model: 'scr', with: 'effort' }),
  );
  await computed(
    'openSpatial',
    f.startSpatial(owner, rules, {
      title: 'Staying and tags',
      model: 'open-scr',
      centres: 'fixed',
      with: 'telemetry,tag',
    }),
  );
  const [basis, replication] = [
    { basisId: ids.closedSpatial, attempt: 0 },
    { replicates: '10', seed: '7' },
  ];
  await computed('bootstrap', f.startCheck(owner, 'bootstrap', basis, replication));
  await computed('simulation', f.startCheck(owner, 'simulation', basis, replication));
  await computed(
    'plan',
    f.startPlan(owner, {
      ...replication,
      N: '120',
      p: '30',
      phi: '85',
      occasions: '4',
      trips: '50',
      more: '1',
    }),
  );
  await computed(
    'spatialPlan',
    f.startPlan(owner, { ...replication, basis: ids.closedSpatial, trips: '100' }),
  );
  await f.deleteComputation(owner, await f.startSpatial(owner, rules, { model: 'scr' }));

  await analyse('closed', 'Closed estimators', {
    question: 'abundance',
    family: 'closed',
    estimators: 'bayes,schnabel,schnabel-chapman,schumacher,chapman,m0,mt,mb,jackknife,chao,jolly-seber',
    max: '400',
  });
  await analyse('popan', 'Superpopulation', {
    question: 'abundance',
    family: 'popan',
    phi: '.',
    p: '., t',
    pent: 't',
    N: '.',
    overdispersion: 'release',
  });
  await analyse('robust', 'Robust design', {
    question: 'abundance',
    family: 'robust',
    phi: '.',
    p: '.',
    emigration: 'none,random',
    overdispersion: 'none',
  });
  await analyse('cjs', 'Survival', { ...CJS, overdispersion: 'median-chat', seed: '11' });
  await analyse('pradel', 'Trend', {
    question: 'trend',
    family: 'pradel',
    phi: '.',
    p: '.',
    lambda: '.',
    overdispersion: 'given',
    cHat: '1.2',
  });
  await analyse('unknownSex', 'Sex ratio', {
    question: 'sex-ratio',
    family: 'unknown-sex',
    phi: '., sex',
    p: '.',
    pi: '.',
    delta: '.',
  });

  const upload = async (name, content, notes) =>
    f.addFile(owner, await f.fileInput(Buffer.from(content), { name, ...notes }));
  const histories = (name) =>
    upload(name, historiesFile(), {
      groups: 'North,South',
      intervals: '1,1,2,1,1',
      covariates: 'effort=4,6,5,9,7,3',
    });
  ids.fromHistories = await f.startFrom(owner, await histories('two bays.inp'), {
    ...CJS,
    title: 'Two bays',
    phi: '., g',
    p: 'effort',
  });
  const counts = await upload(
    'totals.csv',
    'caught,recaptured,released\n30,0,30\n28,7,28\n35,14,35\n31,17,31\n',
    { theta: '0.8', thetaN: '150' },
  );
  ids.fromCounts = await f.startFrom(owner, counts, {
    title: 'From totals',
    question: 'abundance',
    family: 'closed',
    estimators: 'bayes,schnabel',
  });
  for (const id of [ids.fromHistories, ids.fromCounts]) await f.fitAnalysis(id);
  ids.waitingFile = await histories('no models yet.inp');

  const begun = async (title) => f.startAnalysis(owner, await catalogue(), { ...CJS, title });
  await f.cancelAnalysis(owner, (ids.cancelled = await begun('Cancelled survival')));
  ids.failed = await begun('Failed survival');
  await db().analysis.update({
    where: { id: ids.failed },
    data: { progress: null, failure: 'The disk is full.' },
  });
  ids.unfinished = await begun('Unfinished survival');
  ids.cancelledSpatial = await f.startSpatial(owner, rules, { title: 'Cancelled density', model: 'scr' });
  await f.cancelComputation(owner, ids.cancelledSpatial);
  ids.unfinishedSpatial = await f.startSpatial(owner, rules, { title: 'Unfinished density', model: 'scr' });
}

const [target] = process.argv.slice(2);
if (!target || (await stat(target).catch(() => null)))
  throw new Error(
    'Name a new folder, as test/reference/VERSION-full. A released one is never written again.',
  );
folder = await mkdtemp(path.join(tmpdir(), 'finmark-'));
delete process.env.DATABASE_URL;
const close = await f.openInstallation(path.join(folder, 'data'));
try {
  await addTeam();
  await addImports();
  await analyse(
    'narrowed',
    'Before the photos',
    { question: 'abundance', family: 'closed', estimators: 'm0,mt' },
    { from: '2021-01-01', sites: 'West bank' },
  );
  const made = await addCatalogue();
  await addMarks(made);
  await addChecks();
  await addBin(made);
  const trip = await addUndoable(made);
  await addAnalyses();
  // This one is left waiting for the tracer.
  await addUpload(trip, 8);
  await mkdir(target, { recursive: true });
  await f.writeBackup(path.join(target, 'study.backup'), { withFiles: true });
  await writeFile(
    path.join(target, 'study.json'),
    `${JSON.stringify({ password: PASSWORD, token, ids }, null, 2)}\n`,
  );
} finally {
  await close();
  await rm(folder, { recursive: true });
}
