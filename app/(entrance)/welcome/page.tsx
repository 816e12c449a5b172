import { redirect } from 'next/navigation';
import { AccountFields } from '@/components/accounts/account-fields';
import { Form } from '@/components/ui/form';
import { Card } from '@/components/ui/page';
import { hasAccounts } from '@/lib/catalogue/accounts';
import { becomeOwner } from '../actions';

export const metadata = { title: 'Welcome' };

export default async function WelcomePage() {
  if (await hasAccounts()) redirect('/');
  return (
    <Card
      title="Create the owner’s account"
      lead="It exists on this computer only. Colleagues join later, by your invitation."
    >
      <Form action={becomeOwner} submit="Create account">
        <AccountFields />
      </Form>
    </Card>
  );
}
