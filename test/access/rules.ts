// Who may use each page, route and server action. It is written apart from the code, so that each checks the other.

const TEAM = ['owner', 'researcher'];
const MEMBERS = [...TEAM, 'contributor', 'viewer'];
const SIGNED_IN = [...MEMBERS, 'outsider', 'administrator'];

/** An outsider owns another study. The administrator has the first account, and is in no study. */
export const AUDIENCES = {
  anyone: [...SIGNED_IN, 'stranger'],
  signedIn: SIGNED_IN,
  founders: [...TEAM, 'outsider', 'administrator'],
  administrator: ['administrator'],
  members: MEMBERS,
  uploaders: [...TEAM, 'contributor'],
  readers: [...TEAM, 'viewer'],
  team: TEAM,
  owner: ['owner'],
};

const words = (list) => list.trim().split(/\s+/);
const inStudy = (list) => words(list).map((path) => `/studies/[study]/${path}`);

export const PAGES = {
  anyone: words('/sign-in /welcome /join/[token] /reset/[token]'),
  signedIn: words('/ /account'),
  founders: ['/new-study'],
  administrator: ['/backups'],
  members: ['/studies/[study]'],
  uploaders: inStudy('uploads uploads/[id]'),
  readers: inStudy('animals animals/[id] results results/[id]'),
  team: inStudy(`
    surveys surveys/[id] surveys/[id]/move surveys/[id]/video surveys/groups/[id] quality sort sort/[id] traces traces/[id] frames
    encounters encounters/[id] encounters/[id]/marks encounters/[id]/photos encounters/[id]/photos/add
    encounters/[id]/survey review review/[id]
    catalogue catalogue/[id] catalogue/[id]/correct search histories histories/cell histories/design summary space
    telemetry telemetry/presence telemetry/receivers telemetry/receivers/[id] telemetry/tags telemetry/tags/[id]
    analyses analyses/new analyses/quick analyses/[id] demography planner
    histories/design/ranges histories/design/covariates histories/design/sites
    report import import/[id] export matcher matcher/[id] trials trials/[id] bin settings settings/vocabulary
    settings/scales`),
};

export const ROUTES = {
  anyone: ['GET /api/health'],
  administrator: ['GET /api/backup'],
  members: ['GET /api/v1/study'],
  uploaders: [
    'GET /api/studies/[study]/surveys/[id]/photos',
    'POST /api/studies/[study]/surveys/[id]/photos',
    'GET /api/v1/surveys',
    'POST /api/v1/surveys',
    'POST /api/v1/surveys/[id]/photos',
  ],
  readers: [
    'GET /api/photos/[id]/[rendition]',
    'GET /api/fins/[id]/close-up',
    'GET /api/v1/sightings',
    'GET /api/v1/groups',
    'GET /api/v1/histories',
    'GET /api/v1/results',
    'GET /api/v1/results/[id]',
  ],
  team: [
    'GET /api/encounters/[id]/cartoons/[side]',
    'GET /api/fins/[id]/suggestion',
    'POST /api/v1/surveys/[id]/groups',
    ...inStudy(`
      analyses/[id]/[format] evidence exports/[format] imports/[id]/files imports/[id]/skipped sample-clip
      report/[format] review/[id]/pictures spatial/[id] stacks/[id] trials/[id]/photos/[place] workload`).map(
      (path) => `GET /api${path}`,
    ),
    ...inStudy(
      'analyses frames identities imports/[id]/files outline telemetry/detections telemetry/tags tracks',
    ).map((path) => `POST /api${path}`),
  ],
};

/** By the folder of their file, within a study unless it starts with a slash. */
const actions = (byFolder) =>
  Object.entries(byFolder).flatMap(([folder, names]) => {
    const address = folder.startsWith('/') ? folder : `/studies/[study]/${folder}`.replace(/\/\.$/, '');
    return words(names).map((name) => `${address} ${name}`);
  });

export const ACTIONS = {
  anyone: actions({ '/': 'becomeOwner signIn signOut joinAsNewcomer chooseNewPassword' }),
  signedIn: actions({ '/': 'joinAsMyself', '/account': 'savePassword' }),
  founders: actions({ '/': 'startStudy startDemo' }),
  members: actions({ '/account': 'makeToken endToken' }),
  uploaders: actions({ uploads: 'startUpload bringPhotos' }),
  team: actions({
    '.': 'switchRole traceAgain undo',
    analyses:
      'startOnCatalogue startOnBasis startSpatial startPlan startCheck startCorrection removeCorrections repeat remedy cancel resume remove',
    bin: 'restoreFromBin restorePhotosFromBin',
    catalogue: 'saveDetails saveTraits saveNewTrait proposeMerge proposeSplit',
    demography: 'keepLife',
    encounters: `saveObservations saveGrade drawCartoon saveAttribute saveMainMark saveFeatures saveLabel makeBest
      removePhoto removeEncounter proposeIdentity findListed changeMany moveMany binMany matchManyAgain`,
    'encounters/[id]/photos/add': 'addToEncounter',
    'encounters/[id]/survey': 'moveEncounter',
    histories: 'listFields',
    'histories/design': 'savePastedTraits dropTrait saveThetaTable keepRanges removeRanges keepCovariates',
    'histories/design/sites': 'saveSets',
    import: 'begin preview commit cancel discard undo',
    matcher: 'runCheck cancelCheck dismiss',
    quality: 'saveScores',
    review: 'confirmProposal doubtProposal addComment withdrawProposal undoProposal',
    settings: 'changeTerm changeTypes',
    sort: 'acceptRows binUnsorted saveEdit saveAcceptance addFinInBox sortGroupAgain stopSortingGroup',
    space: 'saveLayout dropOutline',
    surveys: 'startSurvey saveSurvey removeSurvey saveClock removeTrack',
    'surveys/groups': 'addGroup saveGroup saveTimes splitAtPhoto joinNext moveToOtherSurvey removeGroup',
    'surveys/[id]/move': 'moveChosen binChosen',
    telemetry: 'deploy correct removeTag mark place addClock removeClock removeFile',
    frames: 'answerAndOpenNext addFinToFrame',
    traces: 'saveTrace snapStroke traceBox addMissedFin acceptAndOpenNext',
    trials: 'drawTrial saveAnswers',
  }),
  owner: actions({
    '.': 'removeDemo',
    settings: `inviteColleague uninvite giveRole dismiss makeResetLink saveSettings changeQualityScale changeGradeScale
      rename dropFormerName archive removeStudy`,
  }),
};

/** From each address or action to the people whom it admits. */
export const admitted = (rules) =>
  new Map(Object.entries(rules).flatMap(([audience, keys]) => keys.map((key) => [key, AUDIENCES[audience]])));
