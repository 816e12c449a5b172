import { Invitation } from '@/components/accounts/invitation';
import { MemberRow } from '@/components/accounts/member-row';
import { studyPath } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { RESET_HOURS } from '@/lib/catalogue/access/passwords';
import { ROLES } from '@/lib/catalogue/access/roles';
import { INVITATION_DAYS, openInvitations } from '@/lib/catalogue/access/invitations';
import { listMembers, may, type Member } from '@/lib/catalogue/access/members';
import { spellDay } from '@/lib/wording';
import { dismiss, giveRole, inviteColleague, makeResetLink, uninvite } from './actions';

export async function Members({ member }: { member: Member }) {
  const { studyId } = member;
  const isOwner = may(member, 'manage');
  return (
    <Card
      title="Members"
      actions={<ButtonLink href={studyPath(studyId, 'animals')}>See what a viewer sees</ButtonLink>}
    >
      <Table columns={['Name', 'E-mail', 'Role', ...(isOwner ? ['Access'] : [])]}>
        {(await listMembers(studyId)).map((listed) =>
          isOwner ? (
            <MemberRow
              key={listed.id}
              member={listed}
              resetHours={RESET_HOURS}
              giveRole={giveRole.bind(null, studyId, listed.id)}
              makeResetLink={makeResetLink.bind(null, studyId, listed.id)}
              dismiss={dismiss.bind(null, studyId, listed.id)}
            />
          ) : (
            <tr key={listed.id}>
              <td className="font-medium">{listed.name}</td>
              <td>{listed.email}</td>
              <td>{ROLES[listed.role].name}</td>
            </tr>
          ),
        )}
      </Table>
    </Card>
  );
}

export async function Invitations({ member: { studyId, study } }: { member: Member }) {
  const open = await openInvitations(studyId);
  return (
    <Card title="Invitations">
      <Invitation invite={inviteColleague.bind(null, studyId)} days={INVITATION_DAYS} />
      {open.length > 0 && (
        <Table columns={['Unused link for', 'Expires', 'Action']}>
          {open.map(({ tokenHash, role, expiresAt }) => (
            <tr key={tokenHash}>
              <td>{ROLES[role].name}</td>
              <td>{spellDay(expiresAt, study.timezone)}</td>
              <td className="py-1!">
                <ActionButton action={uninvite.bind(null, studyId, tokenHash)}>Withdraw</ActionButton>
              </td>
            </tr>
          ))}
        </Table>
      )}
    </Card>
  );
}
