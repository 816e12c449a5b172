import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { studyPath } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { Table } from '@/components/ui/table';
import { Tabs } from '@/components/ui/tabs';
import {
  claimText,
  findProposals,
  latestDecisions,
  nextToReview,
  reviewQueues,
} from '@/lib/catalogue/identity/proposal-views';
import { protocolOf } from '@/lib/catalogue/study/protocol';
import { count, spellDate } from '@/lib/wording';
import { withdrawProposal } from './actions';

export const metadata = { title: 'Review' };

const PAGE_SIZE = 50;

export default async function ReviewQueuePage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const { toDecide, own, inDiscussion } = await reviewQueues(member);
  const views = {
    waiting: { label: 'Waiting', size: toDecide.size + own.size, empty: 'No proposal waits for review' },
    discussion: { label: 'In discussion', size: inDiscussion.size, empty: 'Nobody disagrees with you' },
    decided: { label: 'Decided lately', size: undefined, empty: 'Nothing is decided yet' },
  };
  const shown = query.show === 'discussion' || query.show === 'decided' ? query.show : 'waiting';
  const page = wholeNumber(query.page, 1);
  const skip = (page - 1) * PAGE_SIZE;
  const first =
    shown === 'decided'
      ? await latestDecisions(studyId)
      : await findProposals(studyId, (shown === 'waiting' ? toDecide : inDiscussion).where, {
          skip,
          take: PAGE_SIZE,
        });
  // A person's own proposals follow those that they can decide.
  const rest = { skip: Math.max(0, skip - toDecide.size), take: PAGE_SIZE - first.length };
  const ownShown = shown === 'waiting' ? await findProposals(studyId, own.where, rest) : [];
  const proposals = [...first, ...ownShown];
  const next = await nextToReview(member);
  const start = next && (
    <ButtonLink tone="primary" hotkey="Enter" href={studyPath(studyId, 'review', next)}>
      Start reviewing
    </ButtonLink>
  );
  const invite = !member.study.simulation && member.role === 'owner' && (
    <ButtonLink href={studyPath(studyId, 'settings')}>Invite a colleague</ButtonLink>
  );
  const lead =
    protocolOf(member.study).reviewers === 1
      ? 'This study works with one reviewer. Its analyses and exports say so.'
      : 'Nothing enters the catalogue until a second person has confirmed it.';
  return (
    <Page title="Review" lead={lead} actions={start}>
      <Tabs
        tabs={Object.entries(views).map(([name, { label, size }]) => ({
          label,
          href: `?show=${name}`,
          current: name === shown,
          count: size,
        }))}
      />
      {shown === 'waiting' && own.size > 0 && (
        <Notice action={invite}>
          Someone else has to decide on your own {count(own.size, 'proposal')}.
          {member.study.simulation && ' In this demo, switch roles with the button above.'}
        </Notice>
      )}
      {proposals.length === 0 ? (
        <Empty
          title={views[shown].empty}
          action={<ButtonLink href={studyPath(studyId, 'catalogue')}>Open the catalogue</ButtonLink>}
        >
          Confirmed matches are in the catalogue and the capture histories.
        </Empty>
      ) : (
        <Table columns={['Encounter', 'Date', 'Proposed as', 'By', 'Action']}>
          {proposals.map((proposal) => (
            <tr key={proposal.id}>
              <td>
                <Link href={studyPath(studyId, 'encounters', proposal.encounter.id)} className="link">
                  Encounter {proposal.encounter.number}
                </Link>
              </td>
              <td>{spellDate(proposal.encounter.date)}</td>
              <td className="font-medium">
                {claimText(proposal)}{' '}
                {shown === 'decided' && <span className="text-soft font-normal">({proposal.status})</span>}
              </td>
              <td>{proposal.proposedBy.name}</td>
              <td className="py-1!">
                {ownShown.includes(proposal) ? (
                  <ActionButton action={withdrawProposal.bind(null, studyId, proposal.id)}>
                    Withdraw
                  </ActionButton>
                ) : (
                  <ButtonLink href={studyPath(studyId, 'review', proposal.id)}>
                    {{ waiting: 'Review', discussion: 'Discuss', decided: 'Open' }[shown]}
                  </ButtonLink>
                )}
              </td>
            </tr>
          ))}
        </Table>
      )}
      <Pager query={query} page={page} pageSize={PAGE_SIZE} total={views[shown].size ?? 0} />
    </Page>
  );
}
