'use client';

import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useEffect, useRef } from 'react';

/** A page that is opened without filters gets back those that it last had in this tab of the browser. */
export function LastFilters() {
  const [router, path, filters] = [useRouter(), usePathname(), useSearchParams().toString()];
  const isOpening = useRef(true);
  useEffect(() => {
    const last = sessionStorage.getItem(path);
    if (isOpening.current && !filters && last) router.replace(`${path}?${last}`);
    else sessionStorage.setItem(path, filters);
    isOpening.current = false;
  }, [router, path, filters]);
  return null;
}
