/** What the histories say about closure and about who is seen. */
import type { Fault } from '@/lib/estimation/faults/kinds';
import { SIGNIFICANT } from '@/lib/estimation/fit-tests/result';
import { assumesClosure } from '@/lib/estimation/models';
import { captureFrequencies } from '@/lib/estimation/sample';
import { daysBetween } from '@/lib/histories/dates';
import type { Description } from '@/lib/histories/description';
import { SEASON_DAYS } from '@/lib/histories/warnings';
import { sum } from '@/lib/numerics/sum';
import { firstDayOf, hasDay, lastDayOf } from '@/lib/partial-dates';
import { count } from '@/lib/wording';
import { composition } from './composition';
import {
  CLEAR_GAIN,
  doubts,
  notes,
  percent,
  supports,
  tested,
  testRow,
  type Evidence,
  type Finding,
} from './finding';
import { tagging } from './tagging';

/** The share of newcomers among late sightings under which the discovery curve counts as level. */
const LEVEL = 0.1;

export function closure(evidence: Evidence): Finding[] {
  const { description } = evidence;
  const sought = 'arrivals or losses';
  const classic = [
    tested(testRow(evidence, 'closure', 'stanley-burnham'), 'Stanley and Burnham’s test', sought),
    tested(testRow(evidence, 'closure', 'otis'), 'The test of Otis et al.', sought),
  ];
  const overruled = (): Finding[] => [
    ...classic.map((finding) => (finding.bearing === 'against' ? notes(finding.text) : finding)),
    tested(
      testRow(evidence, 'faults', 'turnover'),
      'But animals differ, and a test that allows for that',
      sought,
    ),
  ];
  return [
    ...(evidence.checks.mimicsTurnover ? overruled() : classic),
    ...(description ? [duration(description), ...levelling(description)] : []),
  ];
}

function duration({ days }: Description): Finding {
  const span = daysBetween(firstDayOf(days[0]), days.map(lastDayOf).sort()[days.length - 1]) + 1;
  const lasted = days.every(hasDay) ? 'lasted' : 'lasted up to';
  if (span <= SEASON_DAYS) return notes(`The study ${lasted} ${count(span, 'day')}.`);
  return doubts(
    `The study ${lasted} ${(span / 365.25).toFixed(1)} years, time enough for births, deaths and moves.`,
  );
}

function levelling({ discovery }: Description): Finding[] {
  const end = discovery[discovery.length - 1];
  const before = discovery.findLast(({ sightings }) => sightings <= 0.75 * end.sightings);
  if (!before) return [];
  const [late, newcomers] = [end.sightings - before.sightings, end.animals - before.animals];
  const facts = `new animals made ${newcomers} of the last ${count(late, 'sighting')}`;
  return [
    newcomers < LEVEL * late
      ? supports(`The discovery curve levels off: ${facts}.`)
      : notes(`The discovery curve still rises: ${facts}. Animals are arriving, or many are yet unseen.`),
  ];
}

/** What is said where a fault was not found. A chi-square can still fail, in no steady direction. */
const TESTS = [
  {
    fault: 'transients',
    name: '3.SR',
    title: 'Test 3.SR',
    sought: 'new and known animals returning unequally, as transients do',
  },
  {
    fault: 'trap-dependence',
    name: '2.CT',
    title: 'Test 2.CT',
    sought: 'one sighting bearing on the next, as time away does',
  },
] as const;

export function catchability(evidence: Evidence): Finding[] {
  const { dataset } = evidence;
  const shown = evidence.checks.faults.filter(({ fault }) => fault !== 'sites');
  const isShown = (wanted: Fault): boolean => shown.some(({ fault }) => fault === wanted);
  const findings = [
    ...shown.map(({ fault, evidence }): Finding => ({ ...doubts(evidence), fault })),
    ...TESTS.filter(({ fault }) => !isShown(fault)).map(({ fault, name, title, sought }) => {
      const finding = tested(testRow(evidence, 'ucare', name), title, sought);
      // Unequal catchability trips the other tests too.
      const cause: Fault = isShown('heterogeneity') ? 'heterogeneity' : fault;
      return finding.bearing === 'against' ? { ...finding, fault: cause } : finding;
    }),
  ];
  const memory = testRow(evidence, 'ucare', 'WBWA');
  if (memory) findings.push(tested(memory, 'Test WBWA', 'animals that each keep to places of their own'));
  if ('histories' in dataset.data) {
    const f = captureFrequencies(dataset.data.histories, dataset.data.occasions);
    const animals = sum(f, (some) => some);
    findings.push(
      notes(`Seen on one occasion only: ${f[1]} of ${count(animals, 'animal')} (${percent(f[1], animals)}).`),
    );
  }
  return [...findings, ...composition(evidence)];
}

export function behaviour(evidence: Evidence): Finding[] {
  return [response(evidence), ...tagging(evidence)];
}

const AICC = 'AICc, a score of misfit that charges for each parameter';

function response(evidence: Evidence): Finding {
  const { behaviourGain: gain } = evidence.checks;
  if (gain === null)
    return notes('Model Mb, in which a first sighting changes detection, could not be fitted.');
  const comparison = 'Model Mb, in which a first sighting changes detection,';
  if (gain <= CLEAR_GAIN) {
    return supports(
      `${comparison} is not clearly better than M0, in which it does not: it is ${Math.abs(gain).toFixed(1)} ${gain > 0 ? 'lower' : 'higher'} in ${AICC}.`,
    );
  }
  const facts = `${comparison} beats M0, in which it does not, by ${gain.toFixed(1)} in ${AICC}.`;
  const doubt = doubts(`${facts} Turnover or changing effort can do that too.`);
  const hasTurnover = closure(evidence).some(({ bearing }) => bearing === 'against');
  if (assumesClosure(evidence.plan.candidates))
    return hasTurnover ? doubt : { ...doubt, fault: 'trap-dependence' };
  const p = testRow(evidence, 'ucare', '2.CT')?.p;
  if (!hasTurnover || p == null) return doubt;
  const spurious = `${facts} But animals came and went, which does that too.`;
  return p < SIGNIFICANT || evidence.checks.faults.some(({ fault }) => fault === 'trap-dependence')
    ? notes(`${spurious} Go by test 2.CT, above.`)
    : supports(`${spurious} Test 2.CT allows for that, and finds no response.`);
}
