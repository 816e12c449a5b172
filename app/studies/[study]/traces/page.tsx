import { openPage, type StudyPageProps } from '@/app/_server/page';
import { FinCard, FinGrid } from '@/components/fins/fin-grid';
import { studyPath } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Page } from '@/components/ui/page';
import { findFins } from '@/lib/catalogue/fins/fins';
import { doubtfulTraces } from '@/lib/catalogue/fins/trace-review';

export const metadata = { title: 'Traces' };

const SHOWN = 120;

export default async function TracesPage(props: StudyPageProps) {
  const { studyId } = await openPage(props);
  const fins = await findFins(doubtfulTraces(studyId), SHOWN);
  const start = fins.length > 0 && (
    <ButtonLink tone="primary" hotkey="Enter" href={studyPath(studyId, 'traces', fins[0].id)}>
      Check them
    </ButtonLink>
  );
  return (
    <Page
      title="Doubtful traces"
      lead="A wrong trace hides a match, and a missed match inflates the estimate."
      actions={start}
    >
      {fins.length === 0 && (
        <Empty
          title="No trace waits for a look"
          action={<ButtonLink href={studyPath(studyId, 'encounters')}>Grade and match</ButtonLink>}
        >
          Any other trace can be corrected from its encounter.
        </Empty>
      )}
      <FinGrid>
        {fins.map((fin) => (
          <FinCard
            key={fin.id}
            fin={fin}
            href={studyPath(studyId, 'traces', fin.id)}
            title={fin.photo.name}
            note={fin.trace ? 'The tracer is unsure' : 'No fin found'}
          />
        ))}
      </FinGrid>
    </Page>
  );
}
