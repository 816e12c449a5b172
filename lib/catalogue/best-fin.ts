import type { Side } from '@/lib/marks/vocabulary';
import type { FinView } from './fins';

/** A person's pick comes before a person's score, and that before the tracer's confidence. */
const meritOf = ({ picked, quality, trace }: FinView): number =>
  (picked ? 100 : 0) + (quality ?? 0) + (trace?.confidence ?? -1) / 2;

/** The best photo of the dorsal fin, from one side or from any. */
export function bestFin(fins: readonly FinView[], side?: Side): FinView | undefined {
  return fins
    .filter((fin) => fin.region === 'dorsal' && (!side || fin.side === side))
    .sort((a, b) => meritOf(b) - meritOf(a))
    .at(0);
}
