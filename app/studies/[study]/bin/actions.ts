'use server';

import { action } from '@/app/_server/action';
import { restore, restorePhotos } from '@/lib/catalogue/study/bin';

export const restoreFromBin = action('edit', restore);
export const restorePhotosFromBin = action('edit', restorePhotos);
