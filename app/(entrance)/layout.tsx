import type { ReactNode } from 'react';
import { Brand } from '@/components/shell/brand';

export default function EntranceLayout({ children }: { children: ReactNode }) {
  return (
    <main className="mx-auto grid max-w-md grid-cols-1 gap-6 px-4 py-[12vh]">
      <Brand />
      {children}
    </main>
  );
}
