import { spellMoment } from '@/lib/wording';

interface Made {
  models: string | null;
  author: string | null;
  createdAt: Date;
}

/** "POPAN, 2 models: p(., t) · from the catalogue · 3 Oct 2021, 14:05 · its author". */
export function bylineOf(
  { models, author, createdAt }: Made,
  fileName: string | null,
  timeZone: string,
): string {
  return [models, fileName ?? 'from the catalogue', spellMoment(createdAt, timeZone), author]
    .filter(Boolean)
    .join(' · ');
}
