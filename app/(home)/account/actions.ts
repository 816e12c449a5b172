'use server';

import { headers } from 'next/headers';
import { action, attempt } from '@/app/_server/action';
import { requireUser, startSession } from '@/app/_server/session';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import { createToken, revokeToken } from '@/lib/catalogue/access/api-tokens';
import { changePassword } from '@/lib/catalogue/access/passwords';
import { clientAddress } from '@/lib/platform/gate/site';

export async function savePassword(fields: Fields): Promise<Outcome> {
  const user = await requireUser();
  return attempt(async () => {
    await changePassword(user, fields, clientAddress(await headers()));
    await startSession(user.email, fields.password ?? '');
  });
}

export const makeToken = action('enter', createToken);
export const endToken = action('enter', revokeToken);
