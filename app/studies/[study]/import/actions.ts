'use server';

import { action, goTo, quietAction } from '@/app/_server/action';
import * as drafts from '@/lib/exchange/importing/drafts';
import { undoImport } from '@/lib/exchange/importing/undo';

export const begin = quietAction('edit', drafts.createDraft);
export const preview = action('edit', drafts.previewDraft);
export const commit = action('edit', drafts.commitDraft);
export const cancel = action('edit', drafts.cancelRun);

export const discard = action('edit', async (member, id: string) => {
  await drafts.discardDraft(member, id);
  goTo(member, 'import');
});

export const undo = action('edit', undoImport);
