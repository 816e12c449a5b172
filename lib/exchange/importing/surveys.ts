// Puts survey logs into a study. A trip that has a survey already fills its gaps.
import { groupBy } from '@/lib/collections';
import { fieldNoun } from '@/lib/fields/nouns';
import type { LoggedSurvey } from '@/lib/formats/surveys/read';
import { Remarks } from '@/lib/formats/table/remarks';
import { checkSurvey } from '@/lib/histories/plausibility';
import { sum } from '@/lib/numerics/sum';
import { spellDate } from '@/lib/wording';
import type { Change } from '@/lib/catalogue/change';
import type { RecordFile } from './record-files';
import { applyStatements } from './repeated-rows';
import { pairTrips, tripKey, type KnownSurvey, type Pairing } from './same-trip';
import { givenIn } from './statement';
import type { Report } from './stored';

type Outcome = Pick<Report, 'surveys' | 'knownRows' | 'problems' | 'warnings'> &
  Required<Pick<Report, 'logged'>>;

const EXAMPLES = 5;
const BATCH = 1000;

/** By its key first, so that a survey is still known once a person has corrected it, or put it in the bin. */
function pairingsOf(trips: LoggedSurvey[], surveys: KnownSurvey[]): Map<LoggedSurvey, Pairing> {
  const [byKey, pairings] = [
    new Map(surveys.map((survey) => [survey.importKey, survey])),
    new Map<LoggedSurvey, Pairing>(),
  ];
  for (const trip of trips) {
    const same = byKey.get(tripKey(trip));
    if (same) pairings.set(trip, { same });
  }
  const keys = new Set<string | null>(trips.map(tripKey));
  const others = groupBy(
    surveys.filter(({ binnedAt, importKey }) => !binnedAt && !keys.has(importKey)),
    ({ date }) => date,
  );
  const days = groupBy(
    trips.filter((trip) => !pairings.has(trip)),
    ({ values }) => values.date,
  );
  return new Map([
    ...pairings,
    ...[...days].flatMap(([date, own]) => [...pairTrips(own, others.get(date) ?? [])]),
  ]);
}

async function addLog(
  change: Change,
  importId: string,
  file: string,
  trips: LoggedSurvey[],
  today: string,
  outcome: Outcome,
): Promise<void> {
  const {
    tx,
    actor: { studyId },
  } = change;
  const surveys = await tx.survey.findMany({ where: { studyId }, orderBy: { id: 'asc' } });
  const [pairings, remarks] = [pairingsOf(trips, surveys), new Remarks()];
  const paired = new Set([...pairings.values()].flatMap((pairing) => Object.values(pairing).flat()));
  const unpaired = new Map(
    surveys.flatMap((one) => (paired.has(one) || one.binnedAt || one.importKey ? [] : [[one.date, one]])),
  );
  const remark = (kind: string, { row }: LoggedSurvey, message: string): void =>
    remarks.add(kind, `${file}, row ${row}: ${message}`);
  const [fresh, repeated]: [LoggedSurvey[], { id: string; trip: LoggedSurvey }[]] = [[], []];
  const shared: KnownSurvey[] = [];

  for (const trip of trips) {
    const [{ row, sheet, values }, pairing] = [trip, pairings.get(trip)];
    const flaws = checkSurvey(values, today);
    const refusals = flaws.flatMap(({ level, message }) => (level === 'impossible' ? message : []));
    if (pairing && 'eitherOf' in pairing)
      refusals.push(
        `${spellDate(values.date)} has ${pairing.eitherOf.length} surveys, and nothing tells which of them this is. Name the boat in the log and on the surveys, or type their hours on their pages.`,
      );
    outcome.problems.push(...refusals.map((message) => ({ file, sheet, row, message })));
    if (refusals.length > 0) continue;

    if (!pairing) {
      fresh.push(trip);
      for (const { sort, message } of flaws) remark(sort, trip, message);
      const other = unpaired.get(values.date);
      if (other)
        remark(
          'other boat',
          trip,
          `${spellDate(values.date)} has a survey by ${other.boat}, and gets a second by ${values.boat}. If they are one trip, name the boat alike.`,
        );
      continue;
    }
    outcome.knownRows += trip.legs;
    if ('among' in pairing) shared.push(...pairing.among);
    else if ('same' in pairing && !pairing.same.binnedAt) repeated.push({ id: pairing.same.id, trip });
  }

  for (let at = 0; at < fresh.length; at += BATCH) {
    const data = fresh
      .slice(at, at + BATCH)
      .map((trip) => ({ ...trip.values, studyId, importId, importKey: tripKey(trip) }));
    await tx.survey.createMany({ data });
  }
  const statements = repeated.map(({ id, trip }) => ({
    id,
    key: tripKey(trip),
    statement: { values: givenIn({ ...trip.values, date: null }) },
  }));
  // The log vouches for their hours, which then stay for as long as it does.
  const vouched = [...new Set(shared)].map(({ id, hours }) => ({ id, statement: { values: { hours } } }));
  await applyStatements(change, importId, 'survey', vouched);
  const effects = await applyStatements(change, importId, 'survey', statements);
  for (const [at, { differences }] of effects.entries()) {
    const [{ trip }, nouns] = [repeated[at], differences.filter((name) => name !== 'notes').map(fieldNoun)];
    if (nouns.length > 0)
      remark(
        `differs in ${nouns.join()}`,
        trip,
        `it differs from the survey of ${spellDate(trip.values.date)} in ${nouns.join(', ')}. The survey keeps what it has: if the log is right, correct it in the app.`,
      );
  }

  const { logged } = outcome;
  outcome.surveys += fresh.length;
  outcome.warnings.push(...remarks.list());
  logged.hours += sum(fresh, ({ values }) => values.hours ?? 0);
  logged.completed += effects.filter(({ hasChanged }) => hasChanged).length;
  logged.examples.push(...fresh.slice(0, EXAMPLES - logged.examples.length).map(({ values }) => values));
}

export async function addSurveyLogs(
  change: Change,
  importId: string,
  records: RecordFile[],
  today: string,
): Promise<Omit<Outcome, 'logged'> & Pick<Report, 'logged'>> {
  const logs = records.flatMap(({ file: { name }, reading: { surveys } }) =>
    surveys ? { name, surveys } : [],
  );
  const outcome: Outcome = {
    surveys: 0,
    knownRows: 0,
    problems: [],
    warnings: [],
    logged: { hours: 0, completed: 0, examples: [] },
  };
  for (const { name, surveys } of logs) await addLog(change, importId, name, surveys, today, outcome);
  outcome.logged.hours = Math.round(100 * outcome.logged.hours) / 100;
  return { ...outcome, logged: logs.length > 0 ? outcome.logged : undefined };
}
