import type { CloseUpSize } from '@/lib/catalogue/photos/close-ups';
import { boxKey, type Box } from '@/lib/catalogue/fins/frame';

/** The frame is in the address so that a corrected trace does not get the old picture from the cache. */
export function closeUpUrl(finId: string, frame: Box, size: CloseUpSize): string {
  return `/api/fins/${finId}/close-up?size=${size}&frame=${boxKey(frame)}`;
}
