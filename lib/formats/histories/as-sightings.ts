/** Turns capture histories back into the sightings that they stand for. */
import { InputError } from '@/lib/errors';
import { countAnimals } from '@/lib/estimation/data';
import { neverSurveyed } from '@/lib/estimation/unsurveyed';
import { count } from '@/lib/wording';
import { quietly } from '../cells/cell';
import { sexNamed } from '../sightings/observations';
import { parseIdentity } from '../sightings/identities';
import { MAX_SHEET_ROWS } from '../sightings/source';
import { NOTHING_OBSERVED, type SheetRow } from '../sightings/types';
import type { Attributes } from './attributes';
import type { TracedHistories } from './fields';
import type { DatedOccasion } from './occasion-dates';

export interface HistoryFindings {
  /** The occasions on which nothing was seen. Without a survey they would drop out of the histories. */
  emptyDates: string[];
  /** For the animals that the file does not name. */
  madeUpIds: string[];
  warnings: string[];
}

export function eachCapture(
  { file, origins }: TracedHistories,
  name: string,
  occasions: DatedOccasion[],
  attributes: Attributes,
  take: (sighting: SheetRow) => void,
): HistoryFindings {
  const captures = file.histories.reduce(
    (total, { captures, frequency }) => total + captures.replaceAll('0', '').length * Math.abs(frequency),
    0,
  );
  if (Math.max(captures, countAnimals(file.histories)) > MAX_SHEET_ROWS) {
    throw new InputError(
      `${name} stands for more than ${count(MAX_SHEET_ROWS, 'sighting')}, the limit of one file. Analyse it as it is, under Analyses.`,
    );
  }
  const stem = name.replace(/^.*[/\\]|\.\w+$/g, '');
  const made: string[] = [];
  const unsurveyed = neverSurveyed(file);
  const empty = new Set(occasions.filter((_, index) => !unsurveyed.includes(index + 1)));
  for (const [index, history] of file.histories.entries()) {
    const { row } = origins[index];
    const { id: written, sex, site, lengthMetres, extra } = attributes.of(origins[index]);
    const id = parseIdentity(written ?? '', quietly);
    const animals = Math.abs(history.frequency);
    const sexOfAll = sex ?? file.groups[history.group].split('.').map(sexNamed).find(Boolean) ?? null;
    for (let animal = 1; animal <= animals; animal++) {
      if (id === null) made.push(`${stem}-${made.length + 1}`);
      const individual = id === null ? made[made.length - 1] : animals > 1 ? `${id}-${animal}` : id;
      for (const [at, code] of [...history.captures].entries()) {
        if (code === '0') continue;
        const { name: occasion, date, isDay, period } = occasions[at];
        empty.delete(occasions[at]);
        take({
          ...NOTHING_OBSERVED,
          row,
          individual,
          ...(period ? { date: period, keyDate: date } : { date }),
          sex: code === '1' ? sexOfAll : sexNamed(code),
          site,
          // Copied to every year, one measurement would say that the animal never grew.
          lengthMetres: at === history.captures.search(/[^0]/) ? lengthMetres : null,
          notes: isDay ? null : `Seen in ${occasion}. The day is not known.`,
          extra,
        });
      }
    }
  }
  const lost = countAnimals(file.histories.filter(({ frequency }) => frequency < 0));
  const vague = occasions.find((one) => !one.isDay && (!one.period || empty.has(one)));
  const warnings = [
    ...attributes.warnings,
    made.length > 0 &&
      `Animals without an ID are named ${[...new Set([made[0], made.at(-1)])].join(' to ')}.`,
    vague && `An occasion without a day is dated by its start: "${vague.name}" becomes ${vague.date}.`,
    lost > 0 &&
      `${count(lost, 'animal')} not released (a negative frequency) will count as released: a catalogue records no losses. To keep them, analyse the file as it is, under Analyses.`,
    empty.size > 0 && `Each occasion without a capture becomes a survey on which nothing was seen.`,
  ];
  return {
    emptyDates: [...empty].map(({ date }) => date),
    madeUpIds: made,
    warnings: warnings.filter((warning) => typeof warning === 'string'),
  };
}
