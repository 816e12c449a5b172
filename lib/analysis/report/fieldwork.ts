/** What a reviewer asks of the data: the effort, what was rejected and why, and who checked the matches. */
import { wilsonInterval } from '@/lib/estimation/intervals';
import { rounded, type Cell } from '@/lib/exhibits/cells';
import type { FlowStep } from '@/lib/exhibits/charts/flow';
import type { Part, Passage } from '@/lib/exhibits/paper';
import type { Table } from '@/lib/exhibits/section';
import type { Histories } from '@/lib/histories/build';
import { hoursIn } from '@/lib/histories/dataset';
import type { Description } from '@/lib/histories/description';
import { EXCLUSIONS, scalesIn, type Exclusion } from '@/lib/histories/rules';
import { spellExclusion } from '@/lib/histories/rules-text';
import { spellQuality } from '@/lib/histories/scales/quality';
import { sum } from '@/lib/numerics/sum';
import { count } from '@/lib/wording';
import type { CatalogueInput } from '../data/input';
import { effortSection } from '../sections/effort';
import { occasionsSection } from '../sections/occasions';
import { confirmationsOf, countedIn } from './field-methods';
import { cite } from './sources';

export function fieldworkParts(
  input: CatalogueInput,
  histories: Histories,
  description: Description,
): Part[] {
  const effort = effortSection(description);
  const occasions = occasionsSection(histories, input.rules);
  const stages = [...photoStages(input), ...encounterStages(input, histories)];
  const note =
    'Photos are those of the whole study. Encounters are formed from rejected and unscored photos too, and from imported records; each is as good as its best photo, and is left out for the first reason that applies.';
  return [
    ...(occasions ? [occasions] : []),
    { ...effort, blocks: [{ table: byOccasion(histories) }, ...effort.blocks] },
    {
      title: 'From photos to histories',
      blocks: [{ figures: [{ kind: 'flow', title: 'What was kept, and what was left out', note, stages }] }],
    },
    { title: 'How matches were confirmed', blocks: [confirmations(input, histories), trials(input)] },
  ];
}

function byOccasion({ occasions, effort, animals }: Histories): Table {
  return {
    title: 'Effort by occasion',
    columns: ['Occasion', 'Survey days', 'Hours', 'Encounters counted', 'Animals', 'New animals'],
    rows: effort.map((own, t) => [
      `${t + 1}: ${occasions[t]}`,
      own.days.length || null,
      rounded(hoursIn(own), 1),
      sum(animals, ({ sightings }) => sightings[t].length),
      animals.filter(({ captures }) => captures[t] === '1').length,
      animals.filter(({ captures }) => captures.indexOf('1') === t).length,
    ]),
  };
}

const losses = (...reasons: [amount: number, why: string][]): string[] =>
  reasons.filter(([amount]) => amount > 0).map(([amount, why]) => `${why}: ${amount.toLocaleString('en')}`);

/** Every photo is accounted for. One that nobody scored is neither accepted nor rejected. */
function photoStages({ photos, rules }: CatalogueInput): FlowStep[] {
  const { taken, setAside, scored, rejected, faults, unscored } = photos;
  if (taken === 0) return [];
  const scale = scalesIn(rules).quality;
  const rejections = losses(
    [
      rejected,
      `Rejected, with quality ${scale.better === 'higher' ? 'under' : 'over'} ${spellQuality(rules.minQuality, scale)}`,
    ],
    ...scale.criteria.map(({ key, name }): [number, string] => [
      faults[key],
      `\u2003of which marked down for ${name.toLowerCase()}`,
    ]),
  );
  const accepted = { label: `${count(scored - rejected, 'photo')} accepted`, losses: [] };
  const label = `${count(taken, 'photo')} taken`;
  if (taken === scored) return [{ label, losses: rejections }, accepted];
  const { withoutFin = 0, unsorted = 0, needless = 0, untried = taken - setAside - scored } = unscored ?? {};
  const passedOver = losses(
    [setAside, 'Set aside'],
    [withoutFin, 'No fin found'],
    [unsorted, 'Not sorted into an encounter'],
    [needless, 'Not scored, as another of the encounter passed'],
    [untried, 'Not scored'],
  );
  return [
    { label, losses: passedOver },
    { label: `${count(scored, 'photo')} scored`, losses: rejections },
    accepted,
  ];
}

function encounterStages(
  { sightings, rules }: CatalogueInput,
  { leftOut, counted, animals, occasions }: Histories,
): FlowStep[] {
  const reasons = Object.keys(EXCLUSIONS) as Exclusion[];
  const captures = sum(animals, (animal) => animal.captures.replaceAll('0', '').length);
  return [
    {
      label: count(sightings.length, 'encounter'),
      losses: losses(
        ...reasons.map((reason): [number, string] => [leftOut[reason], spellExclusion(reason, rules)]),
      ),
    },
    {
      label: `${count(counted, 'encounter')} counted`,
      losses: losses([counted - captures, 'Of an animal already seen on that occasion']),
    },
    { label: `${count(captures, 'capture')} on ${count(occasions.length, 'occasion')}`, losses: [] },
    { label: `${count(animals.length, 'individual')}, a history each`, losses: [] },
  ];
}

function confirmations({ pending, suspected }: CatalogueInput, histories: Histories): Passage {
  const { checked, alone, imported } = confirmationsOf(countedIn(histories));
  const rows: Cell[][] = [
    ['Proposed by one person, and confirmed by a second', checked],
    ['Proposed and confirmed by the same person', alone],
    ['Imported with its identity', imported],
  ];
  const note = `The software confirms none. Unsettled, and not counted: ${count(pending.length, 'match', 'matches')} awaiting review, and ${suspected.length} that the matcher suspects.`;
  return {
    table: {
      title: 'The identities of the counted encounters',
      note,
      columns: ['Identity', 'Encounters'],
      rows,
    },
  };
}

function trials({ trials }: CatalogueInput): Passage {
  if (!trials)
    return { text: 'No blind trial has been run, so the rates of false and missed matches are unknown.' };
  const judges = [
    ['People', trials.people],
    ['Software alone', trials.software],
  ] as const;
  const kinds = [
    ['missedMatches', 'Missed a true pair'],
    ['falseMatches', 'Matched two animals'],
  ] as const;
  const rows = judges.flatMap(([judge, rates]) =>
    kinds
      .filter(([kind]) => rates[kind].pairs > 0)
      .map(([kind, error]) => {
        const { errors, pairs } = rates[kind];
        const { lower, upper } = wilsonInterval(errors, pairs);
        return [
          judge,
          error,
          errors,
          pairs,
          ...[errors / pairs, lower, upper].map((share) => rounded(100 * share, 1)),
        ];
      }),
  );
  const note = `Photos of known animals were sorted without their IDs. Limits are 95% score intervals ${cite('wilson')}; pairs share photos, so they are somewhat too narrow.`;
  const columns = ['Judge', 'Error', 'Errors', 'Pairs', 'Rate, %', 'From', 'To'];
  return { table: { title: 'Errors in blind trials', note, columns, rows } };
}
