/** Where and when the study looked, and so which animals its numbers describe. */
import { mixingOf } from '@/lib/estimation/states';
import { listed } from '@/lib/estimation/wording';
import type { Description } from '@/lib/histories/description';
import { MONTHS } from '@/lib/histories/occasions';
import type { HistoryRules } from '@/lib/histories/rules';
import { sum } from '@/lib/numerics/sum';
import { count, spellDate } from '@/lib/wording';
import { doubts, notes, percent, supports, type Evidence, type Finding } from './finding';

const SITES_NAMED = 5;

export function sampling({ description, checks }: Evidence): Finding[] {
  // The states of a file, or sets of sites.
  const apart = checks.faults.flatMap(({ fault, evidence }) =>
    fault === 'sites' ? { ...doubts(evidence), fault } : [],
  );
  if (!description) return apart.length > 0 ? apart : [notes('A file says nothing of sites or effort.')];
  const bySite = mixing(description);
  return [bySite, ...(bySite.fault ? [] : apart), ...effort(description)];
}

function mixing({ exchange }: Description): Finding {
  const sites = [...new Set(exchange.flatMap(({ from, to }) => [from, to]))];
  if (sites.length < 2) return notes('Resightings come from one site at most, so exchange cannot be judged.');

  const { resightings, moves, expected, areApart } = mixingOf(exchange);
  const facts = `${moves} of ${count(resightings, 'resighting')} were at another site than the last; free mixing would give about ${Math.round(expected)}.`;
  if (areApart === null) return notes(`${facts} That is too few to judge.`);
  return areApart
    ? { ...doubts(`Animals keep to their sites: ${facts}`), fault: 'sites' }
    : supports(`The sites share animals: ${facts}`);
}

/** Of all findings, only these name sites. */
export function effort({ places }: Description): Finding[] {
  if (places.every(({ days }) => days.every((some) => some === 0)))
    return [notes('No day of a survey is known, so effort cannot be judged.')];
  const shares = (what: string, days: [name: string, days: number][]): Finding => {
    const all = sum(days, ([, some]) => some);
    const busiest = days.filter(([, some]) => some > 0).sort((a, b) => b[1] - a[1]);
    const named = busiest.slice(0, SITES_NAMED).map(([name, some]) => `${name} ${percent(some, all)}`);
    return notes(
      `Survey days by ${what}: ${named.join(', ')}${busiest.length > SITES_NAMED ? ', and others' : ''}.`,
    );
  };
  return [
    shares(
      'site',
      places.map(({ site, days }) => [site ?? 'not recorded', sum(days, (some) => some)]),
    ),
    shares(
      'month',
      MONTHS.map((name, month) => [name, sum(places, ({ days }) => days[month])]),
    ),
  ];
}

export function populationOf(
  { places, days, composition: { range } }: Description,
  rules: HistoryRules,
): string {
  const sites = places.flatMap(({ site }) => site ?? []);
  const where =
    sites.length > SITES_NAMED ? `the ${sites.length} sites surveyed` : listed(sites) || 'the area surveyed';
  const firstMonth = rules.occasion.unit === 'season' ? rules.occasion.firstMonth - 1 : 0;
  const months = MONTHS.map((_, step) => (firstMonth + step) % 12).flatMap((month) =>
    days.some((date) => Number(date.slice(5, 7)) === month + 1) ? MONTHS[month] : [],
  );
  const who = [listed(rules.maturity), { F: 'females', M: 'males', any: 'animals' }[rules.sex ?? 'any']];
  const sizes = range ? ` of ${range[0].toFixed(1)} to ${range[1].toFixed(1)} m` : '';
  const when = months.length === 12 ? ' all year' : months.length > 0 ? ` in ${listed(months)}` : '';
  return `This describes ${who.join(' ').trim()}${sizes} that used ${where}${when}, from ${spellDate(days[0])} to ${spellDate(days[days.length - 1])}.`;
}
