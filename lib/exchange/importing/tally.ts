import { exampleSchema, type Example, type Report } from './stored';

const EXAMPLES = 5;

/** What the new encounters amount to, so that a misread column or date shows before anything is imported. */
export class Tally implements Pick<Report, 'encounters' | 'unidentified' | 'dates' | 'examples'> {
  encounters = 0;
  unidentified = 0;
  dates: Report['dates'] = null;
  examples: Example[] = [];

  add(encounter: Example): void {
    const { individual, date } = encounter;
    this.encounters += 1;
    if (individual === null) this.unidentified += 1;
    const [first, last] = this.dates ?? [date, date];
    this.dates = [date < first ? date : first, date > last ? date : last];
    if (this.examples.length < EXAMPLES) this.examples.push(exampleSchema.parse(encounter));
  }
}
