import Link from 'next/link';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { studyPath } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Notice } from '@/components/ui/notice';
import { Page } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { Tabs } from '@/components/ui/tabs';
import {
  awaitingReviewBy,
  claimText,
  findProposals,
  inDiscussionWith,
  latestDecisions,
} from '@/lib/catalogue/identity/proposal-views';
import { protocolOf } from '@/lib/catalogue/protocol';
import { count, spellDate } from '@/lib/wording';
import { withdrawProposal } from './actions';

export const metadata = { title: 'Review' };

export default async function ReviewQueuePage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const [toDecide, inDiscussion] = await Promise.all(
    [awaitingReviewBy(member), inDiscussionWith(member)].map((where) => findProposals(studyId, where)),
  );
  const own = await findProposals(studyId, {
    status: 'pending',
    NOT: [awaitingReviewBy(member), inDiscussionWith(member)],
  });
  const views = {
    waiting: { label: 'Waiting', proposals: [...toDecide, ...own], empty: 'No proposal waits for review' },
    discussion: { label: 'In discussion', proposals: inDiscussion, empty: 'Nobody disagrees with you' },
    decided: {
      label: 'Decided lately',
      proposals: query.show === 'decided' ? await latestDecisions(studyId) : [],
      empty: 'Nothing is decided yet',
    },
  };
  const shown = query.show === 'discussion' || query.show === 'decided' ? query.show : 'waiting';
  const start = toDecide.length > 0 && (
    <ButtonLink tone="primary" hotkey="Enter" href={studyPath(studyId, 'review', toDecide[0].id)}>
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
        tabs={Object.entries(views).map(([name, { label, proposals }]) => ({
          label,
          href: `?show=${name}`,
          current: name === shown,
          count: name === 'decided' ? undefined : proposals.length,
        }))}
      />
      {shown === 'waiting' && own.length > 0 && (
        <Notice action={invite}>
          Someone else has to decide on your own {count(own.length, 'proposal')}.
          {member.study.simulation && ' In this demo, switch roles with the button above.'}
        </Notice>
      )}
      {views[shown].proposals.length === 0 ? (
        <Empty
          title={views[shown].empty}
          action={<ButtonLink href={studyPath(studyId, 'catalogue')}>Open the catalogue</ButtonLink>}
        >
          Confirmed matches are in the catalogue and the capture histories.
        </Empty>
      ) : (
        <Table columns={['Encounter', 'Date', 'Proposed as', 'By', 'Action']}>
          {views[shown].proposals.map((proposal) => (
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
              <td className="font-medium">
                {claimText(proposal)}{' '}
                {shown === 'decided' && <span className="text-soft font-normal">({proposal.status})</span>}
              </td>
              <td>{proposal.proposedBy.name}</td>
              <td className="py-1!">
                {own.includes(proposal) ? (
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
    </Page>
  );
}
