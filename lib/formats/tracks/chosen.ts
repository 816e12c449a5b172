import { InputError } from '@/lib/errors';
import { Doubt } from '../doubt';
import type { InputFile } from '../input-file';
import { identifyFile } from '../kind';
import type { LogOptions } from '../table/log';
import { readTrack } from './read';
import { NO_ANIMALS } from './table';
import type { Track } from './track';

const NO_TRACK = {
  surveys: 'is a survey log, not a track. Import it instead.',
  photo: 'is a photo, not a track. Add it to its survey.',
  histories: 'holds capture histories, not a track.',
  detections: 'holds a receiver’s detections, not a track.',
  sightings:
    'does not look like a track. If it is one, keep only its columns of time, latitude and longitude, headed so. If it holds sightings, import it instead.',
};

/** `doubt` is a sentence: the file does not show whether the day or the month comes first. */
export type ChosenTrack = { track: Track } | { doubt: string };

/** A file that someone chose as a track. A sheet of sightings has times and positions too, and must not pass. */
export async function readChosenTrack(file: InputFile, options: LogOptions): Promise<ChosenTrack> {
  const kind = await identifyFile(file);
  if (kind !== 'track') throw new InputError(`${file.name} ${NO_TRACK[kind]}`);
  try {
    const track = await readTrack(file, options);
    return { track: { ...track, warnings: track.warnings.filter((warning) => warning !== NO_ANIMALS) } };
  } catch (error) {
    if (!(error instanceof Doubt) || error.topic !== 'date-order') throw error;
    return { doubt: `${file.name}: ${error.finding}.` };
  }
}
