// Rows that have photos and no date take their day and time from the camera.
import { groupBy } from '@/lib/collections';
import { FROM_CAMERA, type SheetRow } from '@/lib/formats/sightings/types';
import { plainName } from '@/lib/formats/surveys/read';
import { clockReading } from '@/lib/histories/camera-clock';
import { daysApart } from '@/lib/histories/dates';
import { checkCameraClock } from '@/lib/histories/plausibility';
import { count } from '@/lib/wording';
import type { PhotosByName } from './late-photos';
import type { SightingList } from './read';
import { problemIn } from './rows';
import type { RowProblem } from './stored';
import type { Writing } from './writing';

/** A photo that an earlier import's row named so, with every ID of that row's animal. */
interface EarlierShot {
  name: string;
  codes: string[];
  recordedAt: string;
}

const TYPE_IT = 'in a column "Date": a year or a month will do.';

export class CameraDates {
  /** By the places of their rows, which are read more than once. */
  private readonly refused = new Map<number, RowProblem>();
  private readonly dated = new Set<number>();

  private constructor(
    private readonly writing: Writing,
    private readonly list: SightingList,
    private readonly inStudy: PhotosByName,
    private readonly earlier: Map<string, EarlierShot[]>,
  ) {}

  /** Photos that came with an earlier import of the same rows need not come again. */
  static async open(writing: Writing, list: SightingList, inStudy: PhotosByName): Promise<CameraDates> {
    const { tx, actor } = writing.change;
    const missing = [...list.photos].flatMap(([name, photo]) => (typeof photo === 'string' ? name : []));
    const shots = await tx.$queryRaw<EarlierShot[]>`
      SELECT named.name, p."recordedAt", ARRAY(
        SELECT code FROM "Individual" i, coalesce(e."individualId", e."formerIndividualId") animal
        WHERE i.id = animal OR i."mergedIntoId" = animal) AS codes
      FROM "ImportedPhoto" named JOIN "Photo" p ON p.id = named."photoId" JOIN "Encounter" e ON e.id = named."encounterId"
      WHERE e."studyId" = ${actor.studyId} AND named.name = ANY(${missing}) AND p."recordedAt" IS NOT NULL`;
    return new CameraDates(
      writing,
      list,
      inStudy,
      groupBy(shots, ({ name }) => name),
    );
  }

  /** The row with its date, or null if it is a problem. */
  date(sighting: SheetRow, place: number): SheetRow | null {
    if (sighting.date !== FROM_CAMERA) return sighting;
    const readings = sighting.files.flatMap((name) => this.readingOf(name, sighting) ?? []);
    const times = readings
      .filter((time) => checkCameraClock(time, this.writing.limits.today).length === 0)
      .sort();
    const days = times.map((time) => time.slice(0, 10));
    // A trip may run past midnight.
    if (days.length > 0 && daysApart(days[0], days[days.length - 1]) <= 1) {
      this.dated.add(place);
      const timed = sighting.time === null && { time: times[0].slice(11), isTimedByCamera: true };
      return { ...sighting, date: days[0], ...timed };
    }
    const cause =
      days.length > 0
        ? `Its photos are from ${days[0]} to ${days.at(-1)}. Give each day a row.`
        : this.whyUndated(sighting, readings);
    this.refused.set(place, problemIn({ file: this.list.file, sighting }, `The row has no date. ${cause}`));
    return null;
  }

  /** Call once the rows have been read. */
  report(): void {
    const { problems, remarks } = this.writing;
    for (const problem of this.refused.values()) problems.push(problem);
    const warning = `${this.list.file}: the camera’s clock gives the day of ${count(this.dated.size, 'row')} without a date. Check that the dates are plausible.`;
    if (this.dated.size > 0) remarks.add(warning, warning);
  }

  private readingOf(name: string, { individual }: SheetRow): string | null {
    const sent = this.list.photos.get(name);
    if (typeof sent === 'object') return clockReading(sent);
    // Cameras repeat their numbers, so the name alone will not do.
    const isOfAnimal = ({ codes }: EarlierShot): boolean =>
      individual === null || codes.some((code) => plainName(code) === plainName(individual));
    return (
      this.earlier.get(name)?.find(isOfAnimal)?.recordedAt ??
      this.inStudy.find(name, FROM_CAMERA)?.takenAt ??
      null
    );
  }

  private whyUndated({ files }: SheetRow, readings: string[]): string {
    const missing = files
      .map((name) => this.list.photos.get(name))
      .find((photo) => typeof photo === 'string');
    if (missing) return `${missing} Import the photo together with the sheet, or type the date ${TYPE_IT}`;
    const [doubt] = readings.flatMap((time) => checkCameraClock(time, this.writing.limits.today));
    return `${doubt?.message ?? 'Its photo has no time from a camera.'} Type the date ${TYPE_IT}`;
  }
}
