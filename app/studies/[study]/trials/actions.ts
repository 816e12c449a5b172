'use server';

import { action, goTo, quietAction, refreshPages } from '@/app/_server/action';
import type { Fields } from '@/components/ui/form';
import type { Sheet } from '@/lib/catalogue/trials/stored';
import { saveSheet, startTrial } from '@/lib/catalogue/trials/trials';

export const drawTrial = action('edit', async (member, fields: Fields) =>
  goTo(member, 'trials', (await startTrial(member, fields)).id),
);

export const saveAnswers = quietAction(
  'review',
  (member, id: string, sheet: unknown, finish: boolean, seen: Sheet) => {
    if (finish) refreshPages();
    return saveSheet(member, id, sheet, finish, seen);
  },
);
