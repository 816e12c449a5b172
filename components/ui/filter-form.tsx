'use client';

import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useRef, useState, type ReactNode } from 'react';
import { withQuery } from '../paths';
import { fieldsOf } from './form';

const TYPING_PAUSE_MS = 300;

/** Puts its fields into the address as they change, so that a view can be bookmarked and shared. */
export function FilterForm({ children, className }: { children: ReactNode; className?: string }) {
  const [router, path] = [useRouter(), usePathname()];
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  // Its fields start afresh when something else, such as a link or the Back button, has changed the address.
  const address = useSearchParams().toString();
  const [{ start, own }, setAddresses] = useState({ start: 0, own: [address] });
  if (!own.includes(address)) setAddresses({ start: start + 1, own: [address] });
  else if (own[0] !== address) setAddresses({ start, own: own.slice(own.indexOf(address)) });

  function apply(form: HTMLFormElement, delay: number): void {
    clearTimeout(timer.current);
    timer.current = setTimeout(() => {
      if (!form.isConnected) return;
      const fields = fieldsOf(form);
      setAddresses((now) => ({ ...now, own: [...now.own, new URLSearchParams(fields).toString()] }));
      router.replace(withQuery(path, fields), { scroll: false });
    }, delay);
  }
  return (
    <form
      key={start}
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
