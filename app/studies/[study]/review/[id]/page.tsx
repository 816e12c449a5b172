import { notFound } from 'next/navigation';
import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { Comparison } from '@/components/matching/comparison';
import { NewcomerDesk } from '@/components/matching/newcomer-desk';
import { NewcomerWarning } from '@/components/matching/newcomer-warning';
import { candidateSubject, encounterSubject, individualSubject } from '@/components/matching/subjects';
import { TracingNotice } from '@/components/matching/tracing-notice';
import { VerdictButtons } from '@/components/matching/verdict-buttons';
import { studyPath } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Page } from '@/components/ui/page';
import { findEncounter } from '@/lib/catalogue/encounter-views';
import { findProposals, nextToReview, type ProposalView } from '@/lib/catalogue/identity/proposal-views';
import { findIndividual } from '@/lib/catalogue/individuals';
import { FIRST_CANDIDATES, rankCandidates } from '@/lib/catalogue/matching/candidates';
import { confirmProposal, rejectProposal } from '../actions';

export const metadata = { title: 'Review' };

function questionOf({ encounter, claim, disputed, isMerge }: ProposalView): string {
  if (isMerge) return `Are ${disputed?.code} and ${claim} one animal?`;
  return `Is encounter ${encounter.number} ${claim}${disputed ? `, not ${disputed.code}` : ''}?`;
}

export default async function ReviewPage(props: StudyPageProps) {
  const { member, studyId, id, query } = await openPage(props, 'review');
  const proposal = (await findProposals(studyId, { id })).at(0) ?? notFound();
  const { status, target, proposedBy, disputed, isMerge } = proposal;
  const next = await nextToReview(member, id);
  const skip = next && next !== id && (
    <ButtonLink hotkey="S" href={studyPath(studyId, 'review', next)}>
      Next proposal
    </ButtonLink>
  );
  const consequence = isMerge
    ? ` Confirming gives all of ${disputed?.code}’s encounters to ${proposal.claim}.`
    : '';
  const heading = {
    wide: true,
    title: questionOf(proposal),
    lead: `Proposed by ${proposedBy.name}. No single notch proves a match.${consequence}`,
    actions: skip,
  };
  if (status !== 'pending' || proposedBy.id === member.userId) {
    return (
      <Page {...heading}>
        <Empty
          title={status === 'pending' ? 'You proposed this' : `This proposal is ${status}`}
          action={<ButtonLink href={studyPath(studyId, 'review')}>Back to the queue</ButtonLink>}
        >
          {status === 'pending'
            ? 'A second member has to decide on it.'
            : 'There is nothing left to decide here.'}
        </Empty>
      </Page>
    );
  }

  const encounter = (await findEncounter(studyId, proposal.encounter.id)) ?? notFound();
  const selection = target
    ? { limit: 1, only: target }
    : { limit: wholeNumber(query.limit, FIRST_CANDIDATES), search: query.search };
  const ranking = await rankCandidates(studyId, encounter.id, selection);
  const verdicts = {
    confirm: confirmProposal.bind(null, studyId, id, ranking.stamp),
    reject: rejectProposal.bind(null, studyId, id),
  };
  if (!target) {
    return (
      <Page key={id} {...heading}>
        <TracingNotice studyId={studyId} encounter={encounter} untraced={ranking.untraced} />
        <NewcomerWarning candidates={ranking.candidates} disputedId={disputed?.id} />
        <NewcomerDesk {...{ studyId, encounter, ranking, query, verdicts }} />
      </Page>
    );
  }

  // The score stays hidden here, so that the second opinion is the reviewer's own.
  const candidate = ranking.candidates.at(0);
  const merged = isMerge && disputed ? await findIndividual(member.study, { id: disputed.id }) : null;
  const finId = candidate?.match?.queryFinId;
  return (
    <Page key={id} {...heading}>
      <Comparison
        studyId={studyId}
        left={
          merged ? individualSubject(studyId, merged, finId) : encounterSubject(studyId, encounter, finId)
        }
        right={candidate && candidateSubject(studyId, candidate)}
        instead={
          <Empty title="That animal is no candidate any more">
            It has been graded C, or it shares a photo with this one. Reject the proposal.
          </Empty>
        }
      >
        <VerdictButtons {...verdicts} claim="the same animal" />
      </Comparison>
    </Page>
  );
}
