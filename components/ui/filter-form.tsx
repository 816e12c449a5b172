'use client';

import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useRef, useState, useTransition, type ReactNode } from 'react';
import { withQuery } from '../paths';
import { fieldsOf } from './form';

const TYPING_PAUSE_MS = 300;

interface Props {
  children: ReactNode;
  className?: string;
  /** The page's links and buttons carry these values on, so they wait until the page has caught up. */
  holdsLinks?: boolean;
  /** Leaves the rest of the address as it is, where other forms have their values. */
  shares?: boolean;
}

/** Puts its fields into the address as they change, so that a view can be bookmarked and shared. */
export function FilterForm({ children, className, holdsLinks, shares }: Props) {
  const [isTyping, setIsTyping] = useState(false);
  const [isLoading, startLoading] = useTransition();
  const [router, path] = [useRouter(), usePathname()];
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  // Its fields start afresh when something else, such as a link or the Back button, has changed the address.
  const address = useSearchParams().toString();
  const [{ start, own }, setAddresses] = useState({ start: 0, own: [address] });
  if (!own.includes(address)) setAddresses({ start: start + 1, own: [address] });
  else if (own[0] !== address) setAddresses({ start, own: own.slice(own.indexOf(address)) });

  function apply(form: HTMLFormElement, delay: number): void {
    clearTimeout(timer.current);
    setIsTyping(true);
    timer.current = setTimeout(() => {
      setIsTyping(false);
      if (!form.isConnected) return;
      const others = [...new URLSearchParams(shares ? location.search : '')].filter(
        ([name]) => !form.elements.namedItem(name),
      );
      const fields = { ...Object.fromEntries(others), ...fieldsOf(form) };
      setAddresses((now) => ({ ...now, own: [...now.own, new URLSearchParams(fields).toString()] }));
      startLoading(() => router.replace(withQuery(path, fields), { scroll: false }));
    }, delay);
  }
  return (
    <form
      key={start}
      className={className}
      data-holds-links={holdsLinks && (isTyping || isLoading) ? '' : undefined}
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
