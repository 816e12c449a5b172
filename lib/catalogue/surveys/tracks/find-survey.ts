// Which survey a day's track belongs to, and how much of it is new. In doubt it asks, since effort counted twice
// or on the wrong trip would bias every spatial estimate.
import { spanOf, type Segment } from '@/lib/geography/fixes';
import { overlapOf } from '@/lib/geography/overlap';
import { stretchesOf } from '@/lib/geography/stretches';
import { spellDate } from '@/lib/wording';

export interface SurveyTrack {
  surveyId: string;
  onRecord: Segment[];
}

/** Without a `surveyId`, the day needs a survey. */
export type TrackPlacement = { fresh: Segment[]; surveyId?: string } | { refusal: string } | 'known';

const isTimed = (segments: Segment[]): boolean => spanOf(segments.flat()) !== null;
const hasLeg = (segments: Segment[]): boolean =>
  segments.some((segment) => stretchesOf(segment, Infinity).some(({ length }) => length > 1));

/** `sameDay` are all the surveys of the date, of which a person may have `chosen` one. */
export function placeTrack(
  segments: Segment[],
  date: string,
  sameDay: SurveyTrack[],
  chosen?: string,
): TrackPlacement {
  const day = spellDate(date);
  const overlaps = sameDay.map((survey) => ({ ...survey, ...overlapOf(segments, survey.onRecord) }));
  const eligible = overlaps.filter(({ surveyId }) => chosen === undefined || surveyId === chosen);
  const continued = eligible.find(({ shared }) => shared === 'same boat');
  if (continued) return hasLeg(continued.fresh) ? continued : 'known';

  const survey = eligible.at(0);
  const [refusal] = [
    !hasLeg(segments) && `of ${day} it has only stray positions, which make no track.`,
    isTimed(segments) &&
      overlaps.some(({ shared, fresh }) => shared === 'same boat' && !hasLeg(fresh)) &&
      `another survey of ${day} has this track. If it belongs here, move it to the bin there first.`,
    eligible.length > 1 &&
      `${day} has ${eligible.length} surveys. Add the file on the page of the right one.`,
    survey?.shared === 'another boat' &&
      `the survey of ${day} has a track for the same hours, in another place. If this is a second boat, give it a survey of its own and add the file there.`,
    survey !== undefined &&
      survey.onRecord.length > 0 &&
      isTimed(survey.onRecord) !== isTimed(segments) &&
      `the survey of ${day} has a track, and since only one of the two has times, nothing tells whether they overlap. To replace it, move it to the bin first.`,
  ].filter((cause) => cause !== false);
  return refusal ? { refusal } : { fresh: segments, surveyId: survey?.surveyId };
}
