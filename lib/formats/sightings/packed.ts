// Packed, a long sheet takes a twentieth of the memory of its objects, and crosses from a thread at once.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { SheetRow } from './types';

export interface PackedSightings {
  batches: Uint8Array[];
  /** Every photo that a row names, as it is written. */
  photoNames: string[];
}

const BATCH_ROWS = 500;

/** For JSON.stringify: PostgreSQL cannot store a NUL, nor half of a surrogate pair. */
export const storable = (_: string, value: unknown): unknown =>
  typeof value === 'string' ? value.replace(/[\0\p{Cs}]/gu, '') : value;

export class SightingPacker {
  private readonly batches: Uint8Array[] = [];
  private readonly photoNames = new Set<string>();
  private waiting: SheetRow[] = [];

  add(sighting: SheetRow): void {
    for (const name of sighting.files) this.photoNames.add(name);
    if (this.waiting.push(sighting) === BATCH_ROWS) this.flush();
  }

  get packed(): PackedSightings {
    this.flush();
    return { batches: this.batches, photoNames: [...this.photoNames] };
  }

  private flush(): void {
    if (this.waiting.length === 0) return;
    const text = JSON.stringify(this.waiting);
    const sound = /\\u(0000|d)/.test(text) ? JSON.stringify(this.waiting, storable) : text;
    this.batches.push(new Uint8Array(deflateRawSync(sound, { level: 1 })));
    this.waiting = [];
  }
}

export function unpackSightings(batch: Uint8Array): SheetRow[] {
  return JSON.parse(inflateRawSync(batch).toString()) as SheetRow[];
}
