// A field guide: each individual's best photo and latest cartoon of either side, filed under its main mark.
import { bestFin } from '@/lib/catalogue/fins/best-fin';
import { findCartoon } from '@/lib/catalogue/encounters/cartoons';
import { closeUpOf } from '@/lib/catalogue/photos/close-ups';
import { describeAnimal } from '@/lib/catalogue/individuals/description';
import { findEncounters, type EncounterView } from '@/lib/catalogue/encounters/views';
import type { FinView } from '@/lib/catalogue/fins/fins';
import { kept } from '@/lib/catalogue/kept';
import { WITH_DETAILS, withMergedDetails, type Details } from '@/lib/catalogue/individuals/merged-details';
import { naturalOrder } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { ENCOUNTER_FIELDS } from '@/lib/fields/encounter';
import { INDIVIDUAL_FIELDS } from '@/lib/fields/individual';
import { writeFieldGuide, type GuideEntry, type GuidePicture } from '@/lib/formats/writing/field-guide';
import { todayIn } from '@/lib/histories/dates';
import { attributeLabel, attributesOf } from '@/lib/marks/attributes';
import { cartoonSvg, STAMPS } from '@/lib/marks/cartoon/shapes';
import { SIDES, vocabularyOf, type Side } from '@/lib/marks/vocabulary';
import { readRendition } from '@/lib/catalogue/photos/renditions';
import { db } from '@/lib/platform/database/client';
import { capitalised, count, spellDate } from '@/lib/wording';
import { unlessLost } from './photos';
import { discloseValues } from '@/lib/analysis/sharing/disclosure';
import { SIMULATED } from '@/lib/analysis/sharing/simulated';
import type { Order, Written } from './order';

const NO_MAIN_MARK = 'No main mark yet';
const SEXES = { M: 'Male', F: 'Female', conflict: 'Sex in dispute' };

type Listed = Details & { section: string | null };

export async function exportGuide(order: Order): Promise<Written> {
  const { study, simulated, options, disclosure } = order;
  const listed = await listAnimals(order);
  const since = options.seenSince ? ` seen since ${spellDate(options.seenSince)}` : '';
  if (listed.length === 0)
    throw new InputError(
      `"${study.name}" has no individuals${since}. Confirm some matches, or choose an earlier date.`,
    );

  const notices = [
    `The guide gives no positions${disclosure.details ? '' : ', sites or tags'}, and its photos hold no metadata.`,
  ];
  const warnings: string[] = [];
  const hasCartoons = (await db().cartoon.count({ where: { encounter: kept(study.id) } })) > 0;
  async function* entries(): AsyncGenerator<GuideEntry> {
    for (const animal of listed) {
      const encounters = await findEncounters(study.id, { individualId: animal.id });
      if (encounters.length === 0) continue;
      const pictures = await Promise.all([
        ...SIDES.map((side) => photoOf(encounters, side, warnings)),
        ...(hasCartoons ? SIDES.map((side) => cartoonOf(encounters, side)) : []),
      ]);
      yield {
        ...animal,
        summary: summaryOf(study, encounters),
        facts: factsOf(order, animal, encounters),
        pictures,
      };
    }
  }
  const today = spellDate(todayIn(study.timezone));
  const content = writeFieldGuide({
    title: `${study.name}: field guide`,
    notes: [
      ...(simulated ? [SIMULATED] : []),
      `${count(listed.length, 'individual')}${since}, as of ${today}. Marks change, so note each picture’s date.`,
      ...notices,
    ],
    footer: `${study.name}, ${today}${simulated ? '. Simulated data.' : ''}`,
    key: hasCartoons ? stampKey() : [],
    entries: entries(),
  });
  return { content, notices, warnings };
}

/** An animal is filed under the main mark of its latest encounter that has one. */
async function listAnimals({ study, options, disclosure }: Order): Promise<Listed[]> {
  const individuals = await db().individual.findMany({
    where: {
      studyId: study.id,
      encounters: { some: options.seenSince ? perhapsSince(options.seenSince) : {} },
    },
    select: WITH_DETAILS,
  });
  const marked = await db().encounter.findMany({
    where: { ...kept(study.id), markGroup: { not: null }, individualId: { not: null } },
    select: { individualId: true, markGroup: true },
    orderBy: [{ date: 'asc' }, { number: 'asc' }],
  });
  const vocabulary = vocabularyOf(study);
  const mainMarks = new Map(
    marked.map(({ individualId, markGroup }) => [individualId, attributeLabel(markGroup ?? '', vocabulary)]),
  );
  return individuals
    .map(withMergedDetails)
    .map((animal) => ({
      ...animal,
      ...discloseValues(INDIVIDUAL_FIELDS, animal, disclosure),
      section: mainMarks.size > 0 ? (mainMarks.get(animal.id) ?? NO_MAIN_MARK) : null,
    }))
    .sort(
      (a, b) =>
        Number(!mainMarks.has(a.id)) - Number(!mainMarks.has(b.id)) ||
        naturalOrder(a.section ?? '', b.section ?? '') ||
        naturalOrder(a.code, b.code),
    );
}

/** Here and below, `encounters` come newest first. */
function summaryOf(study: Order['study'], encounters: EncounterView[]): string {
  const { sex, length, maturity } = describeAnimal(study, encounters);
  const [first, last] = [encounters[encounters.length - 1].date, encounters[0].date].map(spellDate);
  const traits = [
    sex ? SEXES[sex] : 'Sex unknown',
    length && `about ${length.mean.toFixed(1)} m in ${length.season}`,
    maturity,
  ];
  const seen = `${count(encounters.length, 'encounter')}, ${first === last ? last : `${first} to ${last}`}`;
  return `${traits.filter(Boolean).join(', ')}. ${seen}.`;
}

function factsOf({ study, disclosure }: Order, { knownBy }: Listed, encounters: EncounterView[]): string[] {
  const marks = encounters.map(attributesOf).find(({ length }) => length > 0) ?? [];
  const told = encounters.map((encounter) => discloseValues(ENCOUNTER_FIELDS, encounter, disclosure));
  const lines = {
    '': marks.map((mark) => attributeLabel(mark, vocabularyOf(study))),
    'Known by: ': [knownBy],
    'Sites: ': told.map(({ site }) => site),
    'Tags: ': told.map(({ tags }) => tags),
  };
  return Object.entries(lines).flatMap(([label, items]) => {
    const distinct = [...new Set(items.filter(Boolean))];
    return distinct.length > 0 ? `${label}${distinct.join('; ')}` : [];
  });
}

async function photoOf(encounters: EncounterView[], side: Side, warnings: string[]): Promise<GuidePicture> {
  const fins = encounters.flatMap((encounter) => encounter.fins);
  // An animal with no fin of a known side, as before tracing, still shows its best photo.
  const standIn = side === 'left' && !bestFin(fins, 'right') ? (bestFin(fins) ?? fins.at(0)) : undefined;
  const fin = bestFin(fins, side) ?? standIn;
  const encounter = fin && encounters.find(({ fins: own }) => own.includes(fin));
  const bytes = encounter && (await unlessLost(pictureOf(fin), encounter.number, warnings));
  if (!bytes) return { caption: `No ${side} photo` };
  const caption = `${fin.side ? capitalised(fin.side) : 'Side unknown'}, ${spellDate(encounter.date)}`;
  return { caption, image: { mediaType: 'image/jpeg', bytes } };
}

async function pictureOf({ photo: { id }, trace, frame }: FinView): Promise<Uint8Array> {
  const photo = await db().photo.findUniqueOrThrow({ where: { id } });
  return trace && frame ? closeUpOf({ photo, trace, frame }, 'small') : readRendition(photo, 'thumbnail');
}

async function cartoonOf(encounters: EncounterView[], side: Side): Promise<GuidePicture> {
  const latest = encounters.find(({ cartoons }) => cartoons.some((cartoon) => cartoon.side === side));
  const cartoon = latest && (await findCartoon(latest.id, side));
  if (!cartoon) return { caption: `No ${side} cartoon` };
  const caption = `${capitalised(side)}, ${spellDate(latest.date)}`;
  return {
    caption,
    image: { mediaType: 'image/svg+xml', bytes: Buffer.from(cartoonSvg(cartoon.drawing, caption)) },
  };
}

const stampKey = () =>
  Object.entries(STAMPS).map(([label, { d, colour, filled }]) => ({
    label,
    svg: `<svg viewBox="-1.2 -1.2 2.4 2.4" aria-hidden="true"><path d="${d}" stroke="${colour}" stroke-width=".2" fill="${filled ? colour : 'none'}" fill-opacity=".4"/></svg>`,
  }));

/** An encounter of that month or year may have been later in it. */
const perhapsSince = (day: string) => ({
  OR: [{ date: { gte: day } }, { date: { in: [day.slice(0, 4), day.slice(0, 7)] } }],
});
