import type { ReactNode } from 'react';
import { signOut } from '@/app/(entrance)/actions';
import { requireUser } from '@/app/_server/session';
import { Account } from '@/components/shell/account';
import { Brand } from '@/components/shell/brand';
import { ButtonLink } from '@/components/ui/button';
import { isAdministrator } from '@/lib/catalogue/access/accounts';

export default async function HomeLayout({ children }: { children: ReactNode }) {
  const { id, name } = await requireUser();
  return (
    <div className="mx-auto max-w-4xl">
      <header className="flex items-center justify-between p-4 sm:px-6">
        <Brand />
        {(await isAdministrator(id)) && (
          <ButtonLink tone="quiet" href="/backups" className="mr-2 ml-auto">
            Backups
          </ButtonLink>
        )}
        <Account name={name} signOut={signOut} />
      </header>
      <main>{children}</main>
    </div>
  );
}
