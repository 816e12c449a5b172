'use server';

import { redirect } from 'next/navigation';
import { action } from '@/app/_server/action';
import { deleteDemo, playSecondReviewer } from '@/lib/demo/study';
import { retryFailedTracing } from '@/lib/catalogue/fins/tracing';
import { undoLast } from '@/lib/catalogue/audit/undo';

export const switchRole = action('review', playSecondReviewer);

export const removeDemo = action('manage', async (member) => {
  await deleteDemo(member);
  redirect('/');
});

export const traceAgain = action('edit', retryFailedTracing);
export const undo = action('edit', undoLast);
