'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useTransition } from 'react';

const PAUSE_MS = 1000;

/** Draws the page again and again, for as long as it waits for a background job. */
export function KeepFresh() {
  const router = useRouter();
  const [refreshing, startTransition] = useTransition();
  useEffect(() => {
    if (refreshing) return;
    const timer = setInterval(() => startTransition(() => router.refresh()), PAUSE_MS);
    return () => clearInterval(timer);
  }, [refreshing, router]);
  return null;
}
