'use server';

import { action } from '@/app/_server/action';
import { binWholePhotos } from '@/lib/catalogue/study/bin';
import { moveToSurvey } from '@/lib/catalogue/surveys/moving/move';

export const moveChosen = action('edit', moveToSurvey);
export const binChosen = action('edit', binWholePhotos);
