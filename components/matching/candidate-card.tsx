import type { Verdict } from '@/lib/catalogue/matching/calibration';
import type { Candidate } from '@/lib/catalogue/matching/candidates';
import { count } from '@/lib/wording';
import { FinThumbnail } from '../fins/fin-thumbnail';
import { Badge, type BadgeTone } from '../ui/badge';

const VERDICTS: Record<Verdict, [text: string, tone: BadgeTone]> = {
  likely: ['Likely', 'accent'],
  possible: ['Possible', 'caution'],
  unlikely: ['Unlikely', 'plain'],
};

function standingOf({ animal, encounters }: Candidate): string {
  if (animal.kind === 'individual') return count(encounters.length, 'encounter');
  return encounters.some(({ stage }) => stage === 'in-review') ? 'No ID yet, in review' : 'No ID yet';
}

export function CandidateCard({ candidate }: { candidate: Candidate }) {
  const { label, match, encounters } = candidate;
  const fins = encounters.flatMap((encounter) => encounter.fins);
  return (
    <>
      <FinThumbnail fin={fins.find(({ id }) => id === match?.finId) ?? fins[0]} className="w-full" />
      <span className="truncate font-medium" title={label}>
        {match && <span className="text-soft tabular-nums">{match.rank}. </span>}
        {label}
      </span>
      <span className="text-soft truncate text-xs">{standingOf(candidate)}</span>
      <span className="text-soft flex items-center justify-between text-xs tabular-nums">
        {match ? (
          <>
            <Badge tone={VERDICTS[match.verdict][1]}>{VERDICTS[match.verdict][0]}</Badge>
            <span title="The matcher’s score. It is no probability.">{match.score.toFixed(1)}</span>
          </>
        ) : (
          'Not scored'
        )}
      </span>
    </>
  );
}
