import type { Block, GlossaryEntry } from '@/lib/exhibits/section';
import { count } from '@/lib/wording';
import type { Cautions } from '../cautions';

export const COULD_CHANGE = 'What could change this answer';

/** `terms` explain the symbols in the notes. */
export function cautionBlocks({ first, more, notes }: Cautions, terms: GlossaryEntry[] = []): Block[] {
  const counts = [
    more.length > 0 && count(more.length, 'more caution'),
    notes.length > 0 && count(notes.length, 'technical note'),
  ];
  const summary = counts.filter(Boolean).join(' and ');
  return [
    { warnings: first, heading: COULD_CHANGE },
    ...(summary ? [{ folded: { summary, items: [...more, ...notes], terms } }] : []),
  ];
}
