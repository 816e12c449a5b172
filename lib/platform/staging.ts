import { rm } from 'node:fs/promises';
import { dataPath } from './data-folder';

/** Where an import's uploads wait until it is made or discarded. */
export const stagingFolder = (importId: string): string => dataPath('imports', importId);

export const clearStaging = (importId: string): Promise<void> =>
  rm(stagingFolder(importId), { recursive: true, force: true, maxRetries: 3 });
