import type { Ranking } from '@/lib/catalogue/matching/candidates';
import { count } from '@/lib/wording';
import { studyPath } from '../paths';
import { Link } from '../ui/link';

const SUGGESTIONS = { likely: 'A likely match.', possible: 'A possible match.', unlikely: 'Probably new.' };

export function StrengthLine({
  studyId,
  ranking: { best, calibratedOn },
}: {
  studyId: string;
  ranking: Ranking;
}) {
  if (!best) return <p className="text-soft">Without traced fins on both sides outlines cannot be ranked.</p>;
  return (
    <p className="text-soft">
      <strong className="text-ink font-semibold">{SUGGESTIONS[best]}</strong> A suggestion only,{' '}
      <Link href={studyPath(studyId, 'matcher')} className="link">
        {calibratedOn ? `calibrated on ${count(calibratedOn, 'resighting')}` : 'uncalibrated'}
      </Link>
      .
    </p>
  );
}
