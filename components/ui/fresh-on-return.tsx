'use client';

import { useRouter } from 'next/navigation';
import { startTransition, useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import { ArrivalBar } from './link-pending';
import { savesEnded } from './saving';

const keepFromPage = (event: Event): void => event.stopImmediatePropagation();

/**
 * Back and Forward bring a page as it was first drawn, and a form or editor would save on top of that. So the page
 * stays hidden and takes no keys until the server has drawn it again, and then starts afresh.
 */
export function FreshOnReturn({ children }: { children: ReactNode }) {
  const router = useRouter();
  const [returns, setReturns] = useState(0);
  const [drawnFor, setDrawnFor] = useState(0);
  const isStale = drawnFor < returns;

  useEffect(() => {
    const count = (): void => setReturns((before) => before + 1);
    // A jump to a place within the page has no state.
    const onPop = ({ state }: PopStateEvent): void => state && count();
    const onShow = ({ persisted }: PageTransitionEvent): unknown => persisted && count();
    addEventListener('popstate', onPop);
    addEventListener('pageshow', onShow);
    return () => {
      removeEventListener('popstate', onPop);
      removeEventListener('pageshow', onShow);
    };
  }, []);

  useLayoutEffect(() => {
    if (!isStale) return;
    addEventListener('keydown', keepFromPage, true);
    // After Next has handled the same event: its step back would discard a refresh that had begun.
    const timer = setTimeout(async () => {
      await savesEnded();
      startTransition(() => {
        router.refresh();
        setDrawnFor(returns);
      });
    });
    return () => {
      clearTimeout(timer);
      removeEventListener('keydown', keepFromPage, true);
    };
  }, [isStale, returns, router]);

  return (
    <div key={drawnFor} aria-busy={isStale || undefined} className="aria-busy:[&_main]:invisible">
      {isStale && <ArrivalBar />}
      {children}
    </div>
  );
}
