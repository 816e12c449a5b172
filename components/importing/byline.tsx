import type { ImportView } from '@/lib/exchange/importing/views';
import { spellMoment } from '@/lib/wording';
import { Badge, type BadgeTone } from '../ui/badge';

const STATES: Record<ImportView['state'], [string, BadgeTone]> = {
  draft: ['Not imported yet', 'caution'],
  previewing: ['Not imported yet', 'caution'],
  importing: ['Importing', 'caution'],
  done: ['Imported', 'accent'],
  undone: ['Undone', 'plain'],
};

export function StateBadge({ state }: Pick<ImportView, 'state'>) {
  const [label, tone] = STATES[state];
  return <Badge tone={tone}>{label}</Badge>;
}

export function bylineOf({ createdAt, author }: ImportView, timeZone: string): string {
  return `${spellMoment(createdAt, timeZone)}, by ${author ?? 'the command'}`;
}
