// A receiver's log as rows under a header, whichever program wrote it, and what has to be asked about it.
import { InputError } from '@/lib/errors';
import { Doubt } from '../doubt';
import { openingOf, type InputFile } from '../input-file';
import type { TableRow } from '../table/grid';
import { rowsBelow, type LogOptions } from '../table/log';
import { firstRows } from '../table/stream';
import { parseZone, type Zone } from '../table/zone';
import { decodeText } from '../text';
import { findLayout, LAYOUT_SEARCH_ROWS, type DetectionLayout } from './columns';
import { isLotekText, LOTEK_HEADER, lotekRows } from './lotek';

/** Each counts only where the file itself does not say. */
export interface DetectionOptions extends LogOptions {
  /** Its serial number. */
  receiver?: string;
  /** An offset from UTC, or a place. */
  zone?: string;
}

export interface DetectionSource {
  layout: DetectionLayout;
  /** From the top at each call. */
  rows: () => AsyncIterable<TableRow[]>;
  /** A receiver's own log, whose clock was set from someone's computer, and which may not name the receiver. */
  isUnlabelled: boolean;
}

const ZONE_ADVICE = '--zone with an offset from UTC such as -5, or a place such as America/Halifax';

export async function openDetections(file: InputFile): Promise<DetectionSource> {
  const isLotek = isLotekText(decodeText(await openingOf(file)));
  const layout = findLayout(
    isLotek ? [{ row: 0, cells: LOTEK_HEADER }] : await firstRows(file, LAYOUT_SEARCH_ROWS),
  );
  if (!layout) {
    throw new InputError(
      `${file.name} has no header that names a time, a transmitter and a receiver. Export the detections again.`,
    );
  }
  return {
    layout,
    rows: () => (isLotek ? lotekRows(file) : rowsBelow(file, layout.header)),
    isUnlabelled: isLotek || layout.columns.receiver === undefined,
  };
}

export const zoneDoubt = (name: string, finding: string): Doubt =>
  new Doubt('zone', name, finding, `Give ${ZONE_ADVICE}.`);

export function givenZone(name: string, zone: string): Zone {
  const parsed = parseZone(zone);
  if (parsed) return parsed;
  throw zoneDoubt(name, `"${zone}" is neither an offset from UTC nor a known place`);
}

export function receiverDoubt(name: string, { lacksZone }: { lacksZone: boolean }): Doubt {
  const finding = `it does not say which receiver it is from${lacksZone ? ', or in which time zone its clock was' : ''}`;
  const advice = `Give --receiver with its serial number${lacksZone ? `, and ${ZONE_ADVICE}` : ''}.`;
  return new Doubt('receiver', name, finding, advice);
}
