import Link from 'next/link';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { claimText } from '@/components/encounters/proposal-log';
import { studyPath } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Notice } from '@/components/ui/notice';
import { Page } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { findProposals } from '@/lib/catalogue/identity/proposal-views';
import { count, spellDate } from '@/lib/wording';
import { withdrawProposal } from '../encounters/actions';

export const metadata = { title: 'Review' };

export default async function ReviewQueuePage(props: StudyPageProps) {
  const { member, studyId } = await openPage(props);
  const proposals = await findProposals(studyId, { status: 'pending' });
  const toDecide = proposals.filter(({ proposedBy }) => proposedBy.id !== member.userId);
  const own = proposals.length - toDecide.length;
  const start = toDecide.length > 0 && (
    <ButtonLink tone="primary" hotkey="Enter" href={studyPath(studyId, 'review', toDecide[0].id)}>
      Start reviewing
    </ButtonLink>
  );
  const invite = !member.study.simulation && member.role === 'owner' && (
    <ButtonLink href={studyPath(studyId, 'settings')}>Invite a colleague</ButtonLink>
  );
  return (
    <Page
      title="Review"
      lead="Nothing enters the catalogue until a second person has confirmed it."
      actions={start}
    >
      {own > 0 && (
        <Notice action={invite}>
          Someone else has to decide on your own {count(own, 'proposal')}.
          {member.study.simulation && ' In this demo, switch roles with the button above.'}
        </Notice>
      )}
      {proposals.length === 0 ? (
        <Empty
          title="No proposal waits for review"
          action={<ButtonLink href={studyPath(studyId, 'catalogue')}>Open the catalogue</ButtonLink>}
        >
          Confirmed matches are in the catalogue and the capture histories.
        </Empty>
      ) : (
        <Table columns={['Encounter', 'Date', 'Proposed as', 'By', 'Action']}>
          {proposals.map((proposal) => (
            <tr key={proposal.id}>
              <td>
                <Link
                  href={studyPath(studyId, 'encounters', proposal.encounter.id)}
                  prefetch={false}
                  className="link"
                >
                  Encounter {proposal.encounter.number}
                </Link>
              </td>
              <td>{spellDate(proposal.encounter.date)}</td>
              <td className="font-medium">{claimText(proposal)}</td>
              <td>{proposal.proposedBy.name}</td>
              <td className="py-1!">
                {toDecide.includes(proposal) ? (
                  <ButtonLink href={studyPath(studyId, 'review', proposal.id)}>Review</ButtonLink>
                ) : (
                  <ActionButton action={withdrawProposal.bind(null, studyId, proposal.id)}>
                    Withdraw
                  </ActionButton>
                )}
              </td>
            </tr>
          ))}
        </Table>
      )}
    </Page>
  );
}
