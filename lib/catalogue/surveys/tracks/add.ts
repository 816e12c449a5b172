import type { Track } from '@/lib/formats/tracks/track';
import { byLocalDate, spanOf, thinned, type Segment } from '@/lib/geography/fixes';
import { overlapOf } from '@/lib/geography/overlap';
import { packTrack, unpackTrack } from '@/lib/geography/packed-track';
import { spellDate } from '@/lib/wording';
import type { Change } from '../../change';
import { kept } from '../../kept';
import { requireSurvey, studyOf } from '../../rows';
import { placeTrack } from './find-survey';

export interface TrackFile {
  name: string;
  track: Pick<Track, 'segments'>;
}

export interface TrackOrigin {
  importId?: string;
  /** Without it, each day of the track goes to that day's survey, which is made if there is none. */
  surveyId?: string;
  /** Told of each day that goes to a survey which is there already, before any of it is stored. */
  onJoining?: (surveyId: string, segments: Segment[]) => Promise<void>;
}

export interface AddedTracks {
  added: { trackId: string; surveyId: string; date: string; madeSurvey: boolean }[];
  /** Days of the file that the study had already. */
  known: number;
  /** What could not be attached, why, and what to do. Each names the file. */
  warnings: string[];
}

async function store(
  { tx, actor, record }: Change,
  { name, date, importId }: { name: string; date: string; importId?: string },
  { fresh, surveyId: existing }: { fresh: Segment[]; surveyId?: string },
): Promise<AddedTracks['added'][number]> {
  const surveyId =
    existing ?? (await tx.survey.create({ data: { studyId: actor.studyId, date, importId } })).id;
  const [fixes, madeSurvey] = [fresh.flat(), !existing];
  const [startsAt, endsAt] = spanOf(fixes)?.map((time) => new Date(time)) ?? [];
  const { id: trackId } = await tx.track.create({
    data: {
      ...{ surveyId, importId, madeSurvey, name: name.replaceAll('\0', '') },
      ...{ packed: packTrack(fresh), fixes: fixes.length, startsAt, endsAt },
    },
    select: { id: true },
  });
  // An import has one event for all that it brought, and is undone as a whole.
  if (!importId) await record('track.added', surveyId, { trackId, date });
  return { trackId, surveyId, date, madeSurvey };
}

function listDates(dates: string[]): string {
  const [first, ...later] = dates.toSorted().map(spellDate);
  return later.length > 0 ? `${first} to ${later.at(-1)}` : first;
}

/** Attaches a track to surveys by local date. Hours that a survey has on record are not added again. */
export async function addTracks(
  change: Change,
  { name, track }: TrackFile,
  { importId, surveyId, onJoining }: TrackOrigin = {},
): Promise<AddedTracks> {
  const { tx, actor } = change;
  const { timezone } = await studyOf(change);
  const days = byLocalDate(unpackTrack(packTrack(track.segments.map(thinned))), timezone);
  const outcome: AddedTracks = { added: [], known: 0, warnings: [] };
  const warn = (text: string): void => void outcome.warnings.push(`${name}: ${text}`);
  if (days.size === 0) warn('it has no track points. Export the track itself, not its waypoints or a route.');

  async function attach(date: string, segments: Segment[]): Promise<void> {
    const surveys = await tx.survey.findMany({
      where: { date, ...kept(actor.studyId) },
      include: { tracks: { where: { binnedAt: null } } },
    });
    const sameDay = surveys.map(({ id, tracks }) => ({
      surveyId: id,
      onRecord: tracks.flatMap(({ packed }) => unpackTrack(packed)),
    }));
    const placement = placeTrack(segments, date, sameDay, surveyId);
    const joined =
      placement === 'known'
        ? sameDay.find(({ onRecord }) => overlapOf(segments, onRecord).shared === 'same boat')
        : 'fresh' in placement && placement;
    if (joined && joined.surveyId) await onJoining?.(joined.surveyId, segments);
    if (placement === 'known') outcome.known += 1;
    else if ('refusal' in placement) warn(placement.refusal);
    else outcome.added.push(await store(change, { name, date, importId }, placement));
  }

  const untimed = days.get(null) ?? [];
  const dates = [...days.keys()].filter((date) => date !== null).sort();
  if (surveyId === undefined) {
    for (const date of dates) await attach(date, days.get(date) ?? []);
    if (untimed.length > 0) {
      const what = dates.length > 0 ? 'a part of it has' : 'it has';
      warn(
        `${what} no times, so its day is unknown. Add it, as a file of its own, on the page of its survey.`,
      );
    }
    return outcome;
  }

  const { date } = await requireSurvey(change, surveyId);
  const own = days.get(date) ?? [];
  // Beside timed segments, an untimed one is mostly the GPS's saved copy of them.
  const segments = dates.length > 0 ? own : untimed;
  if (segments.length > 0) await attach(date, segments);
  if (dates.length > 0 && untimed.length > 0) warn('a part of it has no times, and is left out.');
  const others = dates.filter((other) => other !== date);
  if (others.length > 0) {
    const when = `${listDates(others)} (${timezone} time)`;
    warn(
      own.length > 0
        ? `what it holds of ${when} is not of this survey. Add the file under “Map and effort” to attach every day.`
        : `it was recorded on ${when}, but this survey is of ${spellDate(date)}. Check the file, the survey’s date and the study’s time zone.`,
    );
  }
  return outcome;
}
