import type { EncounterView } from '@/lib/catalogue/encounters/views';
import { Badge } from '../ui/badge';
import { STAGE_NAMES } from './facts';

export function StageBadge({ encounter: { stage, individual } }: { encounter: EncounterView }) {
  if (stage === 'identified') return <Badge tone="accent">{individual?.code}</Badge>;
  return <Badge tone={stage === 'in-review' ? 'caution' : 'plain'}>{STAGE_NAMES[stage]}</Badge>;
}
