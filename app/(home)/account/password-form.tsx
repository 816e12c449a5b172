'use client';

import { useState, type ReactNode } from 'react';
import { Form, type Fields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import type { Outcome } from '@/components/ui/use-action';
import { savePassword } from './actions';

/** Tells only how the latest try ended. */
export function PasswordForm({ children }: { children: ReactNode }) {
  const [isChanged, setChanged] = useState(false);
  async function change(fields: Fields): Promise<Outcome> {
    setChanged(false);
    const outcome = await savePassword(fields);
    setChanged(!('error' in outcome));
    return outcome;
  }
  return (
    <Form action={change} submit="Change password" clears>
      <div className="grid gap-3 sm:grid-cols-2" onInput={() => setChanged(false)}>
        {children}
      </div>
      {isChanged && <Notice>Your password is changed.</Notice>}
    </Form>
  );
}
