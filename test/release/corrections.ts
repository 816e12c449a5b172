// Where a release's answer was wrong, and what today's has to be instead. Nothing else may differ.

const matching = (answers, pattern) =>
  Object.keys(answers)
    .filter((question) => pattern.test(question))
    .map((question) => answers[question]);

/** A photo in the bin was counted on its survey. */
function leaveOutBinnedPhoto({ requests, onceUndone }) {
  for (const answers of [requests, onceUndone])
    answers['/api/v1/surveys'].body.surveys.find(({ date }) => date === '2023-09-11').photos -= 1;
}

/** Giving uninformative models no weight made intervals too narrow, so it has to be asked for, and may warn. */
function askToDropUninformative(answers) {
  const { commands, requests } = answers;
  const drops = (line) => commands[line].ranking?.some(({ setAside }) => setAside === 'uninformative');
  for (const { warnings } of matching(commands, /--model unknown-sex|--p effort|csv --model m0,mb/))
    warnings.push(/^Setting 1 model aside has moved the average/);
  answers.commands = Object.fromEntries(
    Object.keys(commands).map((line) => [
      drops(line) ? `${line} --drop-uninformative` : line,
      commands[line],
    ]),
  );
  for (const { body } of matching(requests, /report\/zip/)) {
    const script = body['commands.sh'];
    script.commands = script.commands.map(
      (line) =>
        new RegExp(`^${line.replace(/[.*+]/g, '\\$&').replace(/(?= --)|$/g, '( --drop-uninformative)?')}$`),
    );
  }
}

/** The limits for all animals ignored the skew of those for the recognisable ones. */
function ignoreLimitsOfTotals({ commands }) {
  for (const { result } of matching(commands, /--theta/).flatMap(({ attempts }) => attempts)) {
    const total = result.estimates.find(({ parameter }) => parameter === 'Ntotal');
    delete total.lower;
    delete total.upper;
  }
}

/** A stored result keeps its numbers, and warns first where a corrected method gave them. */
function warnOfEarlierMethods({ requests }) {
  const affected = /\{(popan|robust|unknownSex|fromHistories|fromCounts)}(\/json)?$/;
  for (const { body } of matching(requests, affected))
    (body.result ?? body).warnings.unshift(/^An earlier Finmark computed this/);
}

/** M0 has no c at all, and was said to give no standard error for it. */
function dropWarningAboutAbsentParameter({ commands }) {
  for (const answer of matching(commands, /--model m0,mb/))
    answer.warnings = answer.warnings.filter(
      (text) => !/^Models that give no standard .* for c\.$/.test(text),
    );
}

/** Turnover alone makes Mb beat M0, so that was a false alarm for a model that allows for turnover. */
function stopDoubtingOpenModelsForMb({ onceFinished }) {
  const [, , behaviour] = onceFinished['/api/v1/results/{unfinished}'].body.assumptions;
  behaviour.verdict = 'supported';
  behaviour.findings[0] =
    /beats M0, in which it does not, by 3\.2 .+ Test 2\.CT allows for that, and finds no response\.$/;
}

/** The centre of a cell could be on land. None of this study's is, so only the words change. */
function tellOfPointsAtSea(answers) {
  for (const kind of ['requests', 'commands'])
    for (const [question, answer] of Object.entries(answers[kind])) {
      const notice = /(centre of a grid cell of [\d.]+° \(about \d+ km\))\./g;
      const text = JSON.stringify(answer);
      if (notice.test(text))
        answers[kind][question] = JSON.parse(
          text.replace(notice, '$1, or near a coast to one fixed point at sea in the cell.'),
        );
    }
}

/** Wildbook stored the sea state as the observer. */
function moveSeaStateToRemarks({ commands }) {
  for (const [sheet] of matching(commands, /^export wildbook/).map((files) => files['encounters.xlsx'])) {
    sheet.columns = sheet.columns.filter((column) => column !== 'Sighting.seaState');
    sheet.rows = sheet.rows.map(({ 'Sighting.seaState': seaState, ...row }) => {
      const remarks = row['Encounter.sightingRemarks'];
      const longer = remarks
        ? remarks.replace(/; features=|$/, `; seaState=${seaState}$&`)
        : `Finmark: seaState=${seaState}`;
      return { ...row, 'Encounter.sightingRemarks': seaState === '' ? remarks : longer };
    });
  }
}

export const CORRECTIONS = {
  '0.1.0-full': [
    tellOfPointsAtSea,
    moveSeaStateToRemarks,
    leaveOutBinnedPhoto,
    askToDropUninformative,
    ignoreLimitsOfTotals,
    warnOfEarlierMethods,
    dropWarningAboutAbsentParameter,
    stopDoubtingOpenModelsForMb,
  ],
};
