import type { ListedAnalysis } from '@/lib/analysis/list';
import { Badge } from '../ui/badge';

export function StateBadge({ analysis, isOutOfDate }: { analysis: ListedAnalysis; isOutOfDate: boolean }) {
  const { models, progress, failure, sentence } = analysis;
  if (models === null) return <Badge>Waiting for its models</Badge>;
  if (progress !== null) return <Badge tone="accent">Fitting, {Math.round(100 * progress)}%</Badge>;
  if (failure) return <Badge tone="caution">Failed</Badge>;
  if (!sentence) return <Badge>Cancelled</Badge>;
  return isOutOfDate && <Badge tone="caution">Out of date</Badge>;
}
