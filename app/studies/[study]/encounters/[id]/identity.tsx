import { wholeNumber, type Query } from '@/app/_server/page';
import { claimText } from '@/components/encounters/proposal-log';
import { Comparison } from '@/components/matching/comparison';
import { MatchDesk } from '@/components/matching/match-desk';
import { encounterSubject } from '@/components/matching/subjects';
import { TracingNotice } from '@/components/matching/tracing-notice';
import { studyPath } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Notice } from '@/components/ui/notice';
import type { EncounterView } from '@/lib/catalogue/encounter-views';
import type { ProposalView } from '@/lib/catalogue/identity/proposal-views';
import { FIRST_CANDIDATES, rankCandidates } from '@/lib/catalogue/matching/candidates';
import type { Member } from '@/lib/catalogue/members';
import { proposeIdentity, withdrawProposal } from '../actions';

interface Props {
  member: Member;
  encounter: EncounterView;
  latest: ProposalView | undefined;
  query: Query;
}

function Standing({
  member: { studyId, userId },
  encounter: { individual, leader, importedId },
  latest,
}: Omit<Props, 'query'>) {
  if (latest?.status === 'pending') {
    const action =
      latest.proposedBy.id === userId ? (
        <ActionButton action={withdrawProposal.bind(null, studyId, latest.id)}>Withdraw</ActionButton>
      ) : (
        <ButtonLink href={studyPath(studyId, 'review', latest.id)}>Review it</ButtonLink>
      );
    return (
      <Empty title={`Proposed: ${claimText(latest)}`} action={action}>
        By {latest.proposedBy.name}. It counts once a second person has confirmed it.
      </Empty>
    );
  }
  if (individual) {
    const actions = (
      <>
        <ButtonLink href={studyPath(studyId, 'catalogue', individual.id)}>Open {individual.code}</ButtonLink>
        <ButtonLink href="?rematch=1">Question this identity</ButtonLink>
      </>
    );
    return (
      <Empty title={`This is ${individual.code}`} action={actions}>
        {importedId && !latest
          ? 'The identity came with an import.'
          : 'One person proposed it, and a second confirmed it.'}
      </Empty>
    );
  }
  if (leader) {
    return (
      <Empty
        title={`The animal of encounter ${leader.number}`}
        action={<ButtonLink href={studyPath(studyId, 'encounters', leader.id)}>Open it</ButtonLink>}
      >
        Both get their ID when that encounter is identified.
      </Empty>
    );
  }
  return (
    <Empty title="Grade C is not matched">
      It counts towards the share of animals that cannot be recognised. To match it, change its grade.
    </Empty>
  );
}

/** The candidates while the encounter needs an identity, and otherwise where it stands. */
export async function Identity({ member, encounter, latest, query }: Props) {
  const { studyId } = member;
  const { id, number, stage, individual } = encounter;
  if (stage !== 'to-match' && !(stage === 'identified' && query.rematch)) {
    return (
      <Comparison
        studyId={studyId}
        left={encounterSubject(studyId, encounter)}
        instead={<Standing member={member} encounter={encounter} latest={latest} />}
      />
    );
  }
  const ranking = await rankCandidates(studyId, id, {
    limit: wholeNumber(query.limit, FIRST_CANDIDATES),
    search: query.search,
  });
  return (
    <>
      {latest?.status === 'rejected' && (
        <Notice tone="caution">
          {latest.review?.by} rejected “{claimText(latest)}”
          {latest.review?.reason ? `: ${latest.review.reason}` : '.'}
        </Notice>
      )}
      <TracingNotice studyId={studyId} encounter={encounter} untraced={ranking.untraced} />
      <MatchDesk
        {...{ studyId, encounter, ranking, query }}
        propose={proposeIdentity.bind(null, studyId, { id, number, disputedId: individual?.id ?? null })}
      />
    </>
  );
}
