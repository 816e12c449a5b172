import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import { AccountFields } from '@/components/accounts/account-fields';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { Card } from '@/components/ui/page';
import { hasAccounts } from '@/lib/catalogue/access/accounts';
import { isLocal } from '@/lib/platform/gate/site';
import { becomeOwner } from '../actions';

export const metadata = { title: 'Welcome' };

export default async function WelcomePage({ searchParams }: { searchParams: Promise<{ token?: string }> }) {
  if (await hasAccounts()) redirect('/');
  return (
    <Card
      alone
      title="Create the owner’s account"
      lead="It exists on this computer only. Colleagues join later, by your invitation."
    >
      <Form action={becomeOwner} submit="Create account">
        <AccountFields />
        {!isLocal(await headers()) && (
          <Field
            label="Setup token"
            name="token"
            defaultValue={(await searchParams).token}
            autoComplete="off"
            hint="Others can reach this Finmark, so show that you run it. Started with --host or --url, it prints a link that ends in the token."
            required
          />
        )}
      </Form>
    </Card>
  );
}
