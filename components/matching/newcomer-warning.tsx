import type { Candidate } from '@/lib/catalogue/matching/candidates';
import { Notice } from '../ui/notice';

/** A newcomer met twice is often proposed as new twice. Confirming both would make two animals of it. */
export function NewcomerWarning({
  candidates,
  disputedId,
}: {
  candidates: Candidate[];
  disputedId?: string;
}) {
  const likely = candidates.filter(
    ({ match, animal }) => match?.verdict === 'likely' && animal.id !== disputedId,
  );
  if (likely.length === 0) return null;
  return (
    <Notice tone="caution">
      Ranked again just now, it resembles {likely.map(({ label }) => label).join(' and ')}. Compare them
      before you confirm: one animal under two IDs inflates the estimate.
    </Notice>
  );
}
