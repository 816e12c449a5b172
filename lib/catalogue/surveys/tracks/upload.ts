import { InputError } from '@/lib/errors';
import type { LogOptions } from '@/lib/formats/table/log';
import { runInThread } from '@/lib/platform/threads/pool';
import { count } from '@/lib/wording';
import { changeStudy, type Actor } from '../../change';
import { addTracks, type AddedTracks } from './add';

export interface TrackReceipt extends AddedTracks {
  /** Why nothing was read: the file does not show whether day or month comes first. */
  doubt?: string;
}

/** Reads a GPX file or a table of positions, and attaches it. */
export async function uploadTrack(
  actor: Actor,
  file: { bytes: Uint8Array; name: string } & LogOptions,
  surveyId?: string,
): Promise<TrackReceipt> {
  const { name } = file;
  const read = await runInThread('readTrackFile', file, 'interactive');
  if ('doubt' in read) return { added: [], known: 0, warnings: [], ...read };
  const { track } = read;
  const faults = track.problems.slice(0, 1).map(({ row, message }) => {
    return `${count(track.faulty, 'faulty point')} left out, the first in line ${row}. ${message}`;
  });
  if (track.segments.length === 0 && faults.length > 0) throw new InputError(`${name}: ${faults[0]}`);
  const outcome = await changeStudy(actor, (change) => addTracks(change, { name, track }, { surveyId }));
  const remarks = [...faults, ...track.warnings].map((remark) => `${name}: ${remark}`);
  return { ...outcome, warnings: [...outcome.warnings, ...remarks] };
}
