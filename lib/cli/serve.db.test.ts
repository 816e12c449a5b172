import { expect, it } from 'vitest';
import { createFirstAccount } from '@/lib/catalogue/access/accounts';
import { db } from '@/lib/platform/database/client';
import { serve } from '@/test/command';
import { withOwnInstallation } from '@/test/installation';

const inScratch = withOwnInstallation();

it('adds one demo study with --demo, however often it starts, for the first account to come', async () => {
  for (let start = 0; start < 2; start++)
    await (await serve(inScratch('data'), '--demo', '--no-jobs')).stop();
  const account = { name: 'Owner', email: 'owner@example.org', password: 'a long enough password' };
  const { id: userId } = await createFirstAccount(account);
  expect(await db().study.findMany({ include: { members: true } })).toMatchObject([
    {
      name: 'Simulated white sharks',
      members: expect.arrayContaining([expect.objectContaining({ userId, role: 'owner' })]),
    },
  ]);
});
