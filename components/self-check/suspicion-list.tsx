import type { SuspicionView } from '@/lib/catalogue/matching/suspicions';
import { studyPath } from '../paths';
import { Link } from '../ui/link';
import { Card } from '../ui/page';

function textOf({ individual, lookalike, encounter }: SuspicionView): string {
  if (!encounter) return `${individual.code} and ${lookalike?.code}`;
  return `Encounter ${encounter.number} in ${individual.code}${lookalike ? `, more like ${lookalike.code}` : ''}`;
}

export function SuspicionList({ studyId, suspicions }: { studyId: string; suspicions: SuspicionView[] }) {
  const list = (title: string, some: SuspicionView[]) => (
    <Card title={title} lead={some.length > 0 ? 'The strongest case comes first.' : 'None waits for a look.'}>
      <ol aria-label={title} className="grid gap-1 empty:hidden">
        {some.map((suspicion) => (
          <li key={suspicion.id}>
            <Link href={studyPath(studyId, 'matcher', suspicion.id)} className="link">
              {textOf(suspicion)}
            </Link>
          </li>
        ))}
      </ol>
    </Card>
  );
  return (
    <div className="grid gap-4 md:grid-cols-2">
      {list(
        'Individuals that may be one animal',
        suspicions.filter(({ encounter }) => !encounter),
      )}
      {list(
        'Encounters that fit badly',
        suspicions.filter(({ encounter }) => encounter),
      )}
    </div>
  );
}
