import type { ProposalView } from '@/lib/catalogue/identity/proposal-views';
import { Card } from '../ui/page';

export function claimText({ claim, disputed, isMerge }: ProposalView): string {
  if (!disputed) return claim;
  return isMerge ? `${disputed.code} is ${claim}` : `${claim}, not ${disputed.code}`;
}

export function ProposalLog({ proposals }: { proposals: ProposalView[] }) {
  if (proposals.length === 0) return null;
  return (
    <Card title="Who decided what">
      <ol className="grid gap-1">
        {proposals.map((proposal) => (
          <li key={proposal.id}>
            {proposal.proposedBy.name} proposed: {claimText(proposal)}.{' '}
            <span className="text-soft inline-block first-letter:uppercase">
              {proposal.status}
              {proposal.review && ` by ${proposal.review.by}`}
              {proposal.review?.reason && `: “${proposal.review.reason}”`}.
            </span>
          </li>
        ))}
      </ol>
    </Card>
  );
}
