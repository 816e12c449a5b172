'use server';

import { action } from '@/app/_server/action';
import { saveOutline, saveSizes } from '@/lib/catalogue/surveys/tracks/layout';

export const saveLayout = action('edit', saveSizes);

export const dropOutline = action('edit', (member) => saveOutline(member, null));
