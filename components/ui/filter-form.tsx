'use client';

import { usePathname, useRouter } from 'next/navigation';
import { useRef, type ReactNode } from 'react';
import { withQuery } from '../paths';
import { fieldsOf } from './form';

const TYPING_PAUSE_MS = 300;

/** Puts its fields into the address as they change, so that a view can be bookmarked and shared. */
export function FilterForm({ children, className }: { children: ReactNode; className?: string }) {
  const [router, path] = [useRouter(), usePathname()];
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  function apply(form: HTMLFormElement, delay: number): void {
    clearTimeout(timer.current);
    timer.current = setTimeout(() => {
      if (form.isConnected) router.replace(withQuery(path, fieldsOf(form)), { scroll: false });
    }, delay);
  }
  return (
    <form
      className={className}
      onChange={({ currentTarget }) => apply(currentTarget, TYPING_PAUSE_MS)}
      onSubmit={(event) => {
        event.preventDefault();
        apply(event.currentTarget, 0);
      }}
    >
      {children}
    </form>
  );
}
