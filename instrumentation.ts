import type { Instrumentation } from 'next';
import { messageOf, referenceOf } from '@/lib/errors';

/** Next calls this with whatever a page or an action throws. The route's pattern is logged, since an address may hold a token. */
export const onRequestError: Instrumentation.onRequestError = async (error, { method }, { routePath }) => {
  // Node's word for a browser that left while it was sending, which is no failure.
  if (messageOf(error) === 'aborted') return;
  // Next also compiles this file for a runtime that has no files.
  if (process.env.NEXT_RUNTIME === 'nodejs') {
    const { logFailure } = await import('@/lib/platform/failure-log');
    logFailure(`${method} ${routePath}`, error, referenceOf(error) ?? undefined);
  }
};
