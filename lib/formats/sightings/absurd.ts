// A sheet can be read without a fault and still come to something that no fieldwork gives.
import { count, percent } from '@/lib/wording';
import { ColumnDoubt, suggest } from './questions';
import type { SightingTable } from './source';
import { FROM_CAMERA, type SheetRow, type Suggestion } from './types';

/** Fewer days or rows than these show too little, and are taken as they are. */
const FEWEST = { days: 3, rowsWithoutResighting: 30, rowsForOneAnimal: 50, animals: 5 };
const LARGEST_SHARE = 1 / 5;
/** In a small population every animal has a large share. The third is compared, since placeholders come in twos. */
const TIMES_THE_THIRD = 3;

interface Finding {
  field: 'individual' | 'date';
  finding: string;
  remedy?: Suggestion;
}

/** Counts the sightings as they are read, and keeps none. */
export class Outcome {
  readonly animals = new Map<string, { rows: number; firstDate: string; isResighted: boolean }>();
  private readonly days = new Set<string>();
  private identified = 0;
  private withPhotos = 0;

  add({ individual, date, files }: SheetRow): void {
    if (individual === null) return;
    const animal = this.animals.get(individual) ?? { rows: 0, firstDate: date, isResighted: false };
    animal.rows += 1;
    animal.isResighted ||= date !== animal.firstDate;
    this.animals.set(individual, animal);
    if (date !== FROM_CAMERA) this.days.add(date);
    this.identified += 1;
    this.withPhotos += Number(files.length > 0);
  }

  /** What a person has chosen is only warned of. Finmark's own export is what the catalogue holds. */
  review(
    table: SightingTable,
    name: string,
    notAnimals: string[],
  ): { question: ColumnDoubt | null; warnings: string[] } {
    const findings = table.isExport ? [] : [...this.ofDates(table), ...this.ofAnimals(table, notAnimals)];
    const open = findings.find(({ field }) => table.chosen[field] === undefined);
    return {
      question: open ? ask(table, name, open) : null,
      warnings: findings
        .filter(({ field }) => table.chosen[field])
        .map(({ finding }) => `The columns are read as was chosen, but ${finding}.`),
    };
  }

  private ofDates({ judgements }: SightingTable): Finding[] {
    const finding = judgements.date?.contradiction;
    return finding ? [{ field: 'date', finding }] : [];
  }

  private ofAnimals({ header, columns, judgements }: SightingTable, notAnimals: string[]): Finding[] {
    const { animals, identified } = this;
    const [column, ...more] = columns.get('individual') ?? [];
    if (column === undefined || more.length > 0 || this.days.size < FEWEST.days) return [];
    const found = (finding: string, remedy?: Suggestion): Finding[] => [
      { field: 'individual', finding: `by the column "${header[column]}", ${finding}`, remedy },
    ];
    const rows = count(identified, 'sighting');
    const hasRival = judgements.individual?.contradiction !== undefined;

    if (![...animals.values()].some(({ isResighted }) => isResighted)) {
      // A catalogue shows each animal once, with its photo.
      const isCatalogue = this.withPhotos >= 0.9 * identified && !hasRival;
      if (isCatalogue || identified < FEWEST.rowsWithoutResighting) return [];
      return found(`${rows} are of ${count(animals.size, 'animal')}, and none was ever seen on a second day`);
    }
    if (identified < FEWEST.rowsForOneAnimal) return [];
    if (animals.size < FEWEST.animals)
      return hasRival ? found(`${rows} are of only ${count(animals.size, 'animal')}`) : [];
    const [[id, top], , [, third]] = [...animals].sort(([, a], [, b]) => b.rows - a.rows);
    if (top.rows < LARGEST_SHARE * identified || top.rows < TIMES_THE_THIRD * third.rows) return [];
    return found(`the one animal "${id}" has ${percent(top.rows / identified)} of the ${rows}`, {
      label: `"${id}" stands for an unidentified animal`,
      notAnimals: [...notAnimals, id],
    });
  }
}

function ask(
  { header, judgements }: SightingTable,
  name: string,
  { field, finding, remedy }: Finding,
): ColumnDoubt {
  const { choice = [], others = [] } = judgements[field] ?? {};
  const suggestions = [
    ...(remedy ? [remedy] : []),
    ...others.map((other) => suggest(header, other)),
    ...(choice.length > 0 ? [suggest(header, choice, 'It is right as it is')] : []),
  ];
  return new ColumnDoubt('result', name, { finding, suggestions });
}
