/** A search depends on its signatures alone, so grading or filtering an encounter need not repeat it. */
import { createHash } from 'node:crypto';
import { perProcess } from '@/lib/platform/per-process';
import { runInThread } from '@/lib/platform/threads/pool';
import type { Ranked } from '@/lib/vision/matching/rank';
import type { Signature } from '@/lib/vision/types';
import { RecentResults } from '../recent-results';

/** The present and the next encounter, for each of several people. */
const MOST_KEPT = 24;

const memory = perProcess('searches', () => ({
  results: new RecentResults<Ranked[]>(MOST_KEPT),
  serials: new WeakMap<Signature, number>(),
  lastSerial: 0,
}));

/** A fin that is traced again is read into a new object, and so gets a new number. */
function serialOf(signature: Signature): number {
  const serial = memory.serials.get(signature) ?? ++memory.lastSerial;
  memory.serials.set(signature, serial);
  return serial;
}

export function searchOnce(input: { query: Signature[]; gallery: Signature[][] }): Promise<Ranked[]> {
  const serials = [input.query, ...input.gallery].map((signatures) => signatures.map(serialOf));
  const key = createHash('sha256').update(JSON.stringify(serials)).digest('base64');
  return memory.results.get(key, () => runInThread('rankGallery', input, 'interactive'));
}
