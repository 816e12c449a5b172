// Writes an import's rows and photos: first what is new, then what the other rows add to the study's encounters.
import { CameraDates } from './camera-dates';
import { Completer } from './completion';
import { EncounterWriter } from './encounters';
import { joinLatePhotos, PhotosByName } from './late-photos';
import type { ImportContents } from './read';
import type { ReadOptions } from './record-files';
import { Recognition } from './recognising';
import { RoundTrip } from './round-trip';
import { RowList } from './row-list';
import { observedIn } from './rows';
import type { Report } from './stored';
import type { Tally } from './tally';
import { passes, type Writing } from './writing';

type Written = Tally &
  Pick<
    Report,
    | 'groups'
    | 'completedGroups'
    | 'knownRows'
    | 'completed'
    | 'missingPhotos'
    | 'changes'
    | 'latePhotos'
    | 'described'
  >;

/** Each row is gone over up to three times, and once in a new study. */
function progressOf({ lists }: ImportContents, onProgress: ReadOptions['onProgress'], passes: number) {
  const total = passes * lists.reduce((sum, { batches }) => sum + batches.length, 0);
  let done = 0;
  return (): Promise<void> => onProgress('Adding sightings', Math.min(1, done++ / total));
}

async function recognise(
  { known, register }: Writing,
  rows: RowList,
  own: Set<number>,
): Promise<Recognition> {
  const recognition = new Recognition(known, (written) => register.find(written));
  if (known.isEmpty) return recognition;
  for await (const batch of rows.batches())
    for (const row of batch)
      if (own.has(row.place)) recognition.reserve(row);
      else if (!row.sighting.group?.isEmpty) recognition.consider(row);
  recognition.settle();
  return recognition;
}

export async function writeSightings(
  writing: Writing,
  contents: ImportContents,
  onProgress: ReadOptions['onProgress'],
): Promise<Omit<Written, 'add'>> {
  const { change, importId, known, groups, photoIndex, register } = writing;
  const [writer, completer, roundTrip] = [
    new EncounterWriter(writing),
    new Completer(writing),
    new RoundTrip(writing),
  ];
  const onBatch = progressOf(contents, onProgress, writing.lastEarlierNumber > 0 ? 3 : 1);
  const notSent = contents.lists.flatMap(({ photos }) =>
    [...photos].flatMap(([name, photo]) => (typeof photo === 'string' ? name : [])),
  );
  const inStudy = await PhotosByName.inStudy(change, notSent);

  const repeating: [RowList, Recognition][] = [];
  for (const list of contents.lists.filter(({ batches }) => batches.length > 0)) {
    const camera = await CameraDates.open(writing, list, inStudy);
    const rows = new RowList(list, inStudy, camera, onBatch);
    await known.load(change, writer.lastNumber);
    const own = list.isOwnExport ? await roundTrip.ownRows(rows.batches()) : new Set<number>();
    if (list.isOwnExport) await groups.adoptNumbers(change);
    const recognition = await recognise(writing, rows, own);
    for await (const batch of rows.batches()) {
      await roundTrip.update(batch.filter(({ place }) => own.has(place)));
      for (const row of batch.filter(({ place }) => !own.has(place))) {
        const encounter = recognition.encounters[row.place];
        if (encounter) completer.accept(row, encounter, recognition);
        else if (!row.sighting.group?.isEmpty) writer.add(row, recognition);
        else if (passes(writing, row, observedIn(row))) groups.add(row, null);
      }
      await writer.save();
    }
    camera.report();
    if (recognition.encounters.length > 0) repeating.push([rows, recognition]);
  }
  const ofGroups = await groups.save(change, importId);
  for (const [rows, recognition] of repeating)
    for await (const batch of rows.batches()) await completer.complete(batch, recognition);
  const created = new Set(register.created.values());
  const described = (await writing.animals.save(change, importId)).filter((id) => !created.has(id));

  const { loosePhotos: photos } = contents;
  const latePhotos = await joinLatePhotos(writing, photos);
  for (const photo of photos) photoIndex.place(photo, null);
  photoIndex.remember(
    photos.map((photo) => ({ name: photo.name, photo })),
    null,
  );
  await photoIndex.save(change, importId);
  return {
    ...writer.tally,
    ...{ ...ofGroups, latePhotos, described: described.length, changes: roundTrip.changes },
    knownRows: completer.knownRows + roundTrip.knownRows,
    completed: completer.completed,
    missingPhotos: writer.missingPhotos,
  };
}
