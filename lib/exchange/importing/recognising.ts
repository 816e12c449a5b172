// Decides which of a file's rows are encounters that the study has already.
import { folded } from '@/lib/formats/cells/cell';
import type { KnownEncounter, KnownEncounters } from './known-encounters';
import { isTimedByCamera, type Row } from './rows';

/** How far apart two records of one sighting can be. An encounter that was sorted here has its first photo's time and place. */
const LEEWAY = {
  imported: { minutes: 0, degrees: 0.001 },
  sorted: { minutes: 60, degrees: 0.05 },
};
const DAY = 24 * 60;

/** The lower, the surer. Among sightings on one day, the minutes between them are added. */
const RANKS = { version: -2, photo: -1, day: 0 };

interface Resemblance {
  place: number;
  key: string;
  encounter: KnownEncounter;
  rank: number;
}

const minutesOf = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5));

/** Null if their times, sites or positions make them two sightings of the animal on that day. */
function minutesApart(row: Row, known: KnownEncounter): number | null {
  const { time, site, latitude, longitude } = row.sighting;
  const { minutes, degrees } = LEEWAY[known.isImported ? 'imported' : 'sorted'];
  const isFar = (one: number | null, other: number | null): boolean =>
    one !== null && other !== null && Math.abs(one - other) > degrees;
  if (site && known.site && folded(site) !== folded(known.site)) return null;
  if (!known.isPlacedByCamera && (isFar(latitude, known.latitude) || isFar(longitude, known.longitude)))
    return null;
  if (!time || !known.time) return DAY;
  const apart = Math.abs(minutesOf(time) - minutesOf(known.time));
  return apart <= minutes || known.isTimedByCamera || isTimedByCamera(row) ? apart : null;
}

/** The encounters of one file's rows. No two rows get the same, unless their keys say so. */
export class Recognition {
  /** By the row's place in the file. */
  readonly encounters: (KnownEncounter | undefined)[] = [];
  /** The places of rows that no import has brought in this form. */
  readonly newlyMatched = new Set<number>();
  private readonly claimed = new Set<KnownEncounter>();
  private resemblances: Resemblance[] = [];

  constructor(
    private readonly known: KnownEncounters,
    private readonly individualOf: (written: string) => string | undefined,
  ) {}

  isClaimed = (encounter: KnownEncounter): boolean => this.claimed.has(encounter);

  /** A row of the study's own export keeps its encounter from every other row. */
  reserve({ sighting: { exported } }: Row): void {
    const encounter = this.known.numbered(exported?.number ?? 0);
    if (encounter) this.claimed.add(encounter);
  }

  reject(place: number): void {
    this.encounters[place] = undefined;
  }

  private claim(place: number, encounter: KnownEncounter): void {
    this.encounters[place] = encounter;
    this.claimed.add(encounter);
  }

  consider(row: Row): void {
    const { place, key } = row;
    const exact = this.known.withKey(key) ?? this.exportedAs(row);
    if (exact) return this.claim(place, exact);
    for (const [encounter, rank] of this.resembling(row))
      this.resemblances.push({ place, key, encounter, rank });
  }

  /** Call once every row has had its chance to claim an encounter by its key. */
  settle(): void {
    for (const { place, key, encounter } of this.resemblances.sort((a, b) => a.rank - b.rank)) {
      if (this.encounters[place] || this.isClaimed(encounter)) continue;
      this.claim(place, encounter);
      this.newlyMatched.add(place);
      this.known.addKey(key, encounter);
    }
    this.resemblances = [];
  }

  private idOf({ sighting: { individual } }: Row): string | null | undefined {
    return individual === null ? null : this.individualOf(individual);
  }

  /** An export of version 0.1.0 has only the encounter's number, which another study uses too. */
  private exportedAs(row: Row): KnownEncounter | undefined {
    const { exported, date, time } = row.sighting;
    const known = exported?.number && !exported.record ? this.known.numbered(exported.number) : undefined;
    const agrees = known?.date === date && known.time === time && known.individualId === this.idOf(row);
    return agrees ? known : undefined;
  }

  private *resembling(row: Row): Generator<[KnownEncounter, number]> {
    const { known } = this;
    const { individual, date, files } = row.sighting;
    const individualId = this.idOf(row);
    // Without an ID or a photo, other details may mean another animal.
    if (individual === null && files.length === 0) return;
    for (const version of known.versionsOf(row.key)) yield [version, RANKS.version];
    for (const home of new Set([...known.withPhotos(row.photos), ...known.missing(files, date)])) {
      const isOpen = home.individualId === null && !known.isInReview(home);
      if (home.date !== date) continue;
      if (home.individualId === individualId) yield [home, RANKS.photo];
      else if (individual === null || isOpen) yield [home, RANKS.photo / 2];
    }
    if (!individualId || row.namedAfter) return;
    for (const other of known.onDay(individualId, date)) {
      const apart = minutesApart(row, other);
      if (apart !== null) yield [other, RANKS.day + apart];
    }
  }
}
