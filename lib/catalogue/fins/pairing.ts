import { distance } from '@/lib/vision/geometry/curve';
import type { FinTrace } from '@/lib/vision/types';

/**
 * Says which newly seen fin is which known fin of the same photo, so that tracing again never hands one
 * animal's outline to another's encounter. A known fin without a trace takes the first that is left.
 */
export function pairFins<Seen extends { trace: FinTrace }>(
  known: (FinTrace | null)[],
  seen: Seen[],
): { partners: (Seen | null)[]; unpaired: Seen[] } {
  const unpaired = [...seen];
  const partners = known.map((trace) => {
    if (!trace) return null;
    const reach = distance(trace.tip, trace.trailingEdge.at(-1) ?? trace.tip) / 2;
    const gaps = unpaired.map((fin) => distance(fin.trace.tip, trace.tip));
    const nearest = Math.min(...gaps);
    return nearest <= reach ? unpaired.splice(gaps.indexOf(nearest), 1)[0] : null;
  });
  return {
    partners: partners.map((partner, index) => (known[index] ? partner : (unpaired.shift() ?? null))),
    unpaired,
  };
}
