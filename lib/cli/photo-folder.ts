import { folderHasThePhotos } from '@/lib/catalogue/integrity/totals';
import { InputError } from '@/lib/errors';
import { dataPath } from '@/lib/platform/data-folder';

/** On the wrong folder, new photos would land where no other process finds them, and queued ones would fail. */
export async function requireThePhotos(): Promise<void> {
  // An embedded database lies in its folder, so the two cannot be mismatched.
  if (!process.env.DATABASE_URL || (await folderHasThePhotos())) return;
  throw new InputError(
    `${dataPath()} does not hold this database’s photos. Give --data the app’s folder, or put them back with "finmark restore BACKUP --photos-only".`,
  );
}
