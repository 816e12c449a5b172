import { MIN_PASSWORD_LENGTH } from '@/lib/catalogue/access/accounts';
import { Field } from '../ui/field';

export function NewPasswordField({ label }: { label: string }) {
  return (
    <Field
      label={label}
      name="password"
      type="password"
      autoComplete="new-password"
      hint={`At least ${MIN_PASSWORD_LENGTH} characters.`}
      minLength={MIN_PASSWORD_LENGTH}
      required
    />
  );
}

export function AccountFields() {
  return (
    <>
      <Field
        label="Your name"
        name="name"
        autoComplete="name"
        hint="Shown beside the matches that you propose or confirm."
        required
        autoFocus
      />
      <Field
        label="E-mail"
        name="email"
        type="email"
        autoComplete="username"
        hint="Only for signing in. Finmark sends no mail."
        required
      />
      <NewPasswordField label="Password" />
    </>
  );
}
