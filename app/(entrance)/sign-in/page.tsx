import { redirect } from 'next/navigation';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { Card } from '@/components/ui/page';
import { hasAccounts } from '@/lib/catalogue/access/accounts';
import { signIn } from '../actions';

export const metadata = { title: 'Sign in' };

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<{ next?: string; invitation?: string }>;
}) {
  if (!(await hasAccounts())) redirect('/welcome');
  const { next, invitation } = await searchParams;
  const destination = invitation ? `/join/${encodeURIComponent(invitation)}` : next;
  return (
    <Card alone title="Sign in" lead="No account yet? Ask a study’s owner for an invitation link.">
      <Form action={signIn.bind(null, destination)} submit="Sign in">
        <Field label="E-mail" name="email" type="email" autoComplete="username" required autoFocus />
        <Field label="Password" name="password" type="password" autoComplete="current-password" required />
      </Form>
      <p className="text-soft text-xs">
        Forgot your password? Your study’s owner can make you a reset link, and so can whoever runs this
        Finmark, with <code className="whitespace-nowrap">finmark reset-password</code>.
      </p>
    </Card>
  );
}
