'use client';

import { Field, Select } from '../ui/field';
import type { Fields } from '../ui/form';
import type { Outcome } from '../ui/use-action';
import { Secret, SecretForm } from './secret';

const READ = { read: 'Read' };
const ACCESS = { ...READ, upload: 'Read and upload' };

const LIFETIMES = [
  ['30', '30 days'],
  ['90', '90 days'],
  ['365', 'A year'],
] as const;

export function NewToken({
  create,
  mayUpload,
}: {
  create: (fields: Fields) => Promise<Outcome<string>>;
  mayUpload: boolean;
}) {
  return (
    <SecretForm
      create={create}
      submit="Create token"
      show={(token) => (
        <Secret
          label="New token"
          value={token}
          hint={`Send it as “Authorization: Bearer TOKEN” to ${location.origin}/api/v1/study.`}
        />
      )}
    >
      <div className="grid gap-3 sm:grid-cols-3">
        <Field label="What it is for" name="name" placeholder="R on my laptop" maxLength={80} required />
        <Select label="Access" name="access" options={mayUpload ? ACCESS : READ} />
        <Select label="Lasts" name="days" defaultValue="90" options={LIFETIMES} />
      </div>
    </SecretForm>
  );
}
