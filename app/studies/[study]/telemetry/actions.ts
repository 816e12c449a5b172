'use server';

import { action, goTo, liveAction } from '@/app/_server/action';
import { correctDeployment, deployTag, removeDeployment } from '@/lib/catalogue/telemetry/deployments';
import { removeDetectionFile } from '@/lib/catalogue/telemetry/detections';
import {
  addClockPeriod,
  markReceivers,
  placeReceiver,
  removeClockPeriod,
} from '@/lib/catalogue/telemetry/receivers';

export const deploy = action('edit', deployTag);
export const correct = liveAction(correctDeployment);

export const removeTag = action('edit', async (member, id: string) => {
  await removeDeployment(member, id);
  goTo(member, 'telemetry', 'tags');
});

export const mark = action('edit', markReceivers);
export const place = action('edit', placeReceiver);
export const addClock = action('edit', addClockPeriod);
export const removeClock = action('edit', removeClockPeriod);
export const removeFile = action('edit', removeDetectionFile);
