'use client';

import { useLinkStatus } from 'next/link';
import { createPortal } from 'react-dom';

/** Shows along the top of the window that a page is on the way. */
export function ArrivalBar() {
  return createPortal(
    <span aria-hidden className="bg-accent animate-arriving fixed inset-x-0 top-0 z-50 h-0.5 origin-left" />,
    document.body,
  );
}

/** Goes inside a link. */
export function LinkPending() {
  return useLinkStatus().pending && <ArrivalBar />;
}
