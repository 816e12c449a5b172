import { currentUser } from '@/app/_server/session';
import { AccountFields } from '@/components/accounts/account-fields';
import { withQuery } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { Card } from '@/components/ui/page';
import { ROLES } from '@/lib/catalogue/access/roles';
import { findInvitation } from '@/lib/catalogue/access/invitations';
import { memberOf } from '@/lib/catalogue/access/members';
import { joinAsMyself, joinAsNewcomer } from '../../actions';

export const metadata = { title: 'Join a study' };

export default async function JoinPage({ params }: { params: Promise<{ token: string }> }) {
  const { token } = await params;
  const [invitation, user] = await Promise.all([findInvitation(token), currentUser()]);
  if (!invitation) {
    return (
      <Empty
        alone
        title="This invitation has expired or been used"
        action={<ButtonLink href="/">Go to Finmark</ButtonLink>}
      >
        Ask the study’s owner for a new link.
      </Empty>
    );
  }
  const { study } = invitation;
  const { name, can } = ROLES[invitation.role];
  const role = (
    <p>
      <strong className="font-semibold">Your role: {name}.</strong> {can}
    </p>
  );
  // A member may be handing the laptop to the colleague whom they have just invited.
  if (user && !(await memberOf(study.id, user.id))) {
    return (
      <Card alone title={`Join ${study.name}`}>
        {role}
        <ActionButton tone="primary" action={joinAsMyself.bind(null, token)}>
          Join as {user.name}
        </ActionButton>
      </Card>
    );
  }
  const signIn = (
    <Link className="link" href={withQuery('/sign-in', { invitation: token })}>
      sign in
    </Link>
  );
  return (
    <Card alone title={`Join ${study.name}`} lead={<>Create your account, or {signIn} if you have one.</>}>
      {role}
      <Form action={joinAsNewcomer.bind(null, token)} submit="Join the study">
        <AccountFields />
      </Form>
    </Card>
  );
}
