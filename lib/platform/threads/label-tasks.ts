import { isInputError } from '@/lib/errors';
import type { LabelChoice, LabelOffer } from '@/lib/formats/labels/choice';
import { offerOf } from '@/lib/formats/labels/offer';
import { chosenIds } from '@/lib/formats/labels/places';
import type { Labels } from '@/lib/formats/labels/types';
import { readEmbedded, readSidecar, type Embedded, type Sidecar } from '@/lib/formats/labels/read';
import { openStored, type StoredFile } from '../stored-file';

/** Null if the file cannot be opened, which whoever wants its pixels will report. */
export function readEmbeddedLabels({ file }: { file: StoredFile }): Promise<Embedded | null> {
  return readEmbedded(openStored(file)).catch((error: unknown) =>
    isInputError(error) ? null : Promise.reject(error),
  );
}

/** The sidecar, or why it is none. */
export function readSidecarFile({ file }: { file: StoredFile }): Promise<Sidecar | string> {
  return readSidecar(openStored(file)).catch((error: unknown) =>
    isInputError(error) ? error.message : Promise.reject(error),
  );
}

/** `known` are the study's IDs. */
export function judgeLabels(order: { photos: Labels[]; choice: LabelChoice; known: string[] }): {
  offer?: Omit<LabelOffer, 'totals'>;
  ids: string[][];
} {
  const [{ photos, choice }, known] = [order, new Set(order.known)];
  return { offer: offerOf(photos, choice, known), ids: chosenIds(photos, choice, known) };
}
