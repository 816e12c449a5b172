import { requireUser } from '@/app/_server/session';
import { NewPasswordField } from '@/components/accounts/account-fields';
import { Field } from '@/components/ui/field';
import { Card, Page } from '@/components/ui/page';
import { memberOf, rolesOf } from '@/lib/catalogue/access/members';
import { PasswordForm } from './password-form';
import { Tokens } from './tokens';

export const metadata = { title: 'Your account' };

export default async function AccountPage() {
  const { id, name, email } = await requireUser();
  const members = await Promise.all([...(await rolesOf(id)).keys()].map((studyId) => memberOf(studyId, id)));
  return (
    <Page title="Your account" lead={`${name} · ${email}`}>
      <Card title="Password" lead="Changing it signs you out everywhere else, and ends your API tokens.">
        <PasswordForm>
          <Field
            label="Current password"
            name="current"
            type="password"
            autoComplete="current-password"
            required
          />
          <NewPasswordField label="New password" />
        </PasswordForm>
      </Card>
      {members.map((member) => member && <Tokens key={member.studyId} member={member} />)}
    </Page>
  );
}
