import { notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { CandidateCard } from '@/components/matching/candidate-card';
import { studyPath } from '@/components/paths';
import { TraceEditor } from '@/components/traces/trace-editor';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { Page } from '@/components/ui/page';
import { findEncounters } from '@/lib/catalogue/encounters/views';
import { rankCandidates } from '@/lib/catalogue/matching/candidates';
import { findFins } from '@/lib/catalogue/fins/fins';
import { findTraceRevision } from '@/lib/catalogue/fins/trace-corrections';
import { acceptAndOpenNext, addMissedFin, saveTrace, snapStroke, traceBox } from '../actions';

export const metadata = { title: 'Trace' };

export default async function TracePage(props: StudyPageProps) {
  const { studyId, id } = await openPage(props);
  // Read first, so that it is never newer than the trace on screen.
  const revision = await findTraceRevision(studyId, id);
  const fins = await findFins({ photo: { studyId, fins: { some: { id } } } });
  const fin = fins.find((one) => one.id === id) ?? notFound();
  const others = fins.filter((one) => one !== fin);
  const encounter = (await findEncounters(studyId, { fins: { some: { id } } })).at(0);
  const candidates = encounter ? (await rankCandidates(studyId, encounter.id, { limit: 4 })).candidates : [];
  const server = {
    save: saveTrace.bind(null, studyId, id),
    snap: snapStroke.bind(null, studyId, id),
    traceWithin: traceBox.bind(null, studyId, id),
    addFin: addMissedFin.bind(null, studyId, id),
  };
  const actions = (
    <>
      {encounter && (
        <ButtonLink href={studyPath(studyId, 'encounters', encounter.id)}>
          Encounter {encounter.number}
        </ButtonLink>
      )}
      <ActionButton tone="primary" hotkey="K" action={acceptAndOpenNext.bind(null, studyId, id)}>
        {fin.trace ? 'The trace is right' : 'Right, there is no fin'}
      </ActionButton>
    </>
  );
  const siblings = others.map((other) => (
    <Link key={other.id} href={other.id} className="link ml-2">
      Fin {other.number}
    </Link>
  ));
  return (
    <Page
      wide
      title={others.length > 0 ? `${fin.photo.name}, fin ${fin.number}` : fin.photo.name}
      lead={others.length > 0 && <>Also in this photo:{siblings}</>}
      actions={actions}
    >
      <div className="grid gap-4 md:grid-cols-[1fr_9rem]">
        <TraceEditor key={`${id} ${fin.photo.tracing}`} {...{ fin, revision, others, server }} />
        <section className="grid content-start gap-2">
          <h2 className="font-semibold">Best candidates</h2>
          {!encounter && <p className="text-soft">They are ranked once this photo is in an encounter.</p>}
          <ol aria-label="Candidates" className="grid grid-cols-2 gap-3 md:grid-cols-1">
            {candidates.map((candidate) => (
              <li key={candidate.animal.id} className="grid grid-cols-1">
                <CandidateCard candidate={candidate} blind={encounter?.stage === 'in-review'} />
              </li>
            ))}
          </ol>
        </section>
      </div>
    </Page>
  );
}
