'use server';

import { redirect } from 'next/navigation';
import { action } from '@/app/_server/action';
import { framePath } from '@/components/paths';
import { answerFrame } from '@/lib/catalogue/frames/answer';
import { nextFrame } from '@/lib/catalogue/frames/claims';
import { addMissedFin } from '@/lib/catalogue/stacks/missed-fin';

export const answerAndOpenNext = action(
  'edit',
  async (member, photoId: string, input: unknown, seen: unknown) => {
    await answerFrame(member, photoId, input, seen);
    redirect(framePath(member.studyId, await nextFrame(member.studyId, photoId)));
  },
);

export const addFinToFrame = action('edit', addMissedFin);
