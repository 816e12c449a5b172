'use client';

import { useLinkStatus } from 'next/link';
import { createPortal } from 'react-dom';

/** Inside a link: shows along the top of the window that its page is on the way. */
export function LinkPending() {
  const { pending } = useLinkStatus();
  return (
    pending &&
    createPortal(
      <span
        aria-hidden
        className="bg-accent animate-arriving fixed inset-x-0 top-0 z-50 h-0.5 origin-left"
      />,
      document.body,
    )
  );
}
