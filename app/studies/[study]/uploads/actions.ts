'use server';

import { action, goTo } from '@/app/_server/action';
import type { Fields } from '@/components/ui/form';
import { bringHere } from '@/lib/catalogue/surveys/moving/known-photo';
import type { Replies } from '@/lib/catalogue/objections';
import { createSurvey } from '@/lib/catalogue/surveys/surveys';

export const startUpload = action('upload', async (member, fields: Fields, replies: Replies = {}) =>
  goTo(member, 'uploads', (await createSurvey(member, fields, replies)).id),
);

export const bringPhotos = action('upload', bringHere);
