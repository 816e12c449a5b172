// The rows of one file. They stay packed, and are unpacked for each pass over them.
import { unpackSightings } from '@/lib/formats/sightings/packed';
import type { SheetRow } from '@/lib/formats/sightings/types';
import type { CameraDates } from './camera-dates';
import { storeFinHint } from '@/lib/catalogue/frames/stored-hint';
import type { PhotosByName } from './late-photos';
import type { SightingList } from './read';
import { rowKeys, type Row } from './rows';

export class RowList {
  private readonly keys: string[] = [];
  private readonly keyOf = rowKeys();
  private readonly madeUp: Set<string | null>;

  constructor(
    private readonly list: SightingList,
    private readonly inStudy: PhotosByName,
    private readonly camera: CameraDates,
    private readonly onBatch: () => Promise<void>,
  ) {
    this.madeUp = new Set(list.madeUpIds);
  }

  async *batches(): AsyncGenerator<Row[]> {
    let place = 0;
    for (const batch of this.list.batches) {
      await this.onBatch();
      yield unpackSightings(batch).flatMap((written) => {
        const sighting = this.camera.date(written, place++);
        return sighting ? this.rowOf(sighting, place - 1) : [];
      });
    }
  }

  private rowOf(sighting: SheetRow, place: number): Row {
    const { file, photos } = this.list;
    const found = sighting.files.flatMap((name) => {
      const sent = photos.get(name);
      const photo = typeof sent === 'string' ? (this.inStudy.find(name, sighting.date) ?? sent) : sent;
      return photo === undefined ? [] : { name, photo, isBorrowed: photo !== sent };
    });
    const named = found.map(({ name, photo }) => ({
      name,
      photo: typeof photo === 'string' ? null : photo,
      finHint: storeFinHint(sighting.finHints?.[name]),
    }));
    return {
      ...{ sighting, file, place, named },
      key: (this.keys[place] ??= this.keyOf(sighting)),
      namedAfter: this.madeUp.has(sighting.individual) ? file : null,
      photos: [...new Set(named.flatMap(({ photo }) => photo ?? []))],
      borrowed: found.flatMap(({ name, isBorrowed }) => (isBorrowed ? name : [])),
      faults: found.flatMap(({ photo }) => (typeof photo === 'string' ? photo : [])),
    };
  }
}
