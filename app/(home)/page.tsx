import Link from 'next/link';
import { requireUser } from '@/app/_server/session';
import { studyPath } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Page } from '@/components/ui/page';
import { presetOf } from '@/lib/catalogue/presets';
import { studiesOf } from '@/lib/catalogue/studies';
import { count } from '@/lib/wording';
import { startDemo } from './actions';

export default async function StudiesPage() {
  const studies = await studiesOf((await requireUser()).id);
  const start = (
    <>
      {!studies.some(({ simulation }) => simulation) && (
        <ActionButton action={startDemo}>Try the demo study</ActionButton>
      )}
      <ButtonLink tone="primary" href="/new-study">
        New study
      </ButtonLink>
    </>
  );
  return (
    <Page title="Your studies" actions={studies.length > 0 && start}>
      {studies.length === 0 && (
        <Empty title="No study yet" action={start}>
          A study holds the photos, catalogue and estimates of one population. Start your own, or first look
          around a simulated one whose true size is known.
        </Empty>
      )}
      <ul className="grid gap-3 sm:grid-cols-2">
        {studies.map((study) => (
          <li key={study.id}>
            <Link
              href={studyPath(study.id)}
              className="border-line bg-card hover:border-accent grid h-full gap-1 rounded-lg border p-4"
            >
              <span className="flex items-center gap-2 text-base font-semibold wrap-anywhere">
                {study.name} {study.simulation && <Badge tone="caution">Simulated</Badge>}
              </span>
              <span className="text-soft">{presetOf(study).name}</span>
              <span className="mt-2">
                {count(study._count.photos, 'photo')} · {count(study._count.encounters, 'encounter')} ·{' '}
                {count(study._count.individuals, 'individual')}
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </Page>
  );
}
