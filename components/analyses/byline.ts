import { describeModels } from '@/lib/analysis/design/description';
import type { Plan } from '@/lib/analysis/design/plan';
import { spellMoment } from '@/lib/wording';

interface Made {
  plan: Plan | null;
  author: string | null;
  createdAt: Date;
}

/** "POPAN, 2 models: p(., t) · from the catalogue · 3 Oct 2021, 14:05 · its author". */
export function bylineOf(
  { plan, author, createdAt }: Made,
  fileName: string | null,
  timeZone: string,
): string {
  return [
    plan && describeModels(plan),
    fileName ?? 'from the catalogue',
    spellMoment(createdAt, timeZone),
    author,
  ]
    .filter(Boolean)
    .join(' · ');
}
