'use server';

import { quietAction } from '@/app/_server/action';
import { scoreFin } from '@/lib/catalogue/photos/quality';

export const saveScores = quietAction('edit', scoreFin);
