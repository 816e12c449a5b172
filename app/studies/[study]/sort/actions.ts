'use server';

import { action } from '@/app/_server/action';
import { binPhotos } from '@/lib/catalogue/study/bin';
import { createEncounters } from '@/lib/catalogue/encounters/sorting';

export const acceptRows = action('edit', createEncounters);
export const binUnsorted = action('edit', binPhotos);
