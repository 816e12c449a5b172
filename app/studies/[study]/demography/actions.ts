'use server';

import { action } from '@/app/_server/action';
import { keepLifeHistory } from '@/lib/catalogue/study/life-history';

export const keepLife = action('edit', keepLifeHistory);
