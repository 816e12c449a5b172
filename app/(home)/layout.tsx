import type { ReactNode } from 'react';
import { signOut } from '@/app/(entrance)/actions';
import { requireUser } from '@/app/_server/session';
import { Account } from '@/components/shell/account';
import { Brand } from '@/components/shell/brand';

export default async function HomeLayout({ children }: { children: ReactNode }) {
  const { name } = await requireUser();
  return (
    <div className="mx-auto max-w-4xl">
      <header className="flex items-center justify-between p-4 sm:px-6">
        <Brand />
        <Account name={name} signOut={signOut} />
      </header>
      <main>{children}</main>
    </div>
  );
}
