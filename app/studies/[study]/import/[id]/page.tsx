import { notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { UnsettledFrames } from '@/components/frames/notices';
import { bylineOf, StateBadge } from '@/components/importing/byline';
import { Additions, Findings } from '@/components/importing/report';
import { framePath, studyPath } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Card, Page } from '@/components/ui/page';
import { countUnsettledFrames } from '@/lib/catalogue/frames/claims';
import { scalesOf } from '@/lib/catalogue/study/scales';
import { findImport, type ImportView } from '@/lib/exchange/importing/views';
import { addsNothing, describeOutcome } from '@/lib/exchange/importing/wording';
import { capitalised, count } from '@/lib/wording';
import { discard, undo } from '../actions';
import { Draft } from './draft';

export const metadata = { title: 'Import' };

const UNDO_QUESTION =
  'Take everything that this import brought out of the study? What another import holds too, or someone has worked on since, will stay.';

async function Finished({ studyId, made: { id, state, report } }: { studyId: string; made: ImportView }) {
  if (!report) return null;
  const next = state === 'done' && report.encounters > 0 ? 'catalogue' : null;
  const frames = state === 'done' ? await countUnsettledFrames(studyId, id) : 0;
  return (
    <>
      <Notice
        status
        action={
          next && (
            <ButtonLink tone="primary" href={studyPath(studyId, next)}>
              Open the catalogue
            </ButtonLink>
          )
        }
      >
        {state === 'done'
          ? addsNothing(report)
            ? 'Nothing was new. What these files hold now stays if an earlier import is undone.'
            : `${capitalised(describeOutcome(report, 'imported', 'made'))}.`
          : 'This import was undone.'}
        {state === 'done' && report.photos > 0 && ' Fins are traced in the background.'}
        {Boolean(report.heldByOthers) &&
          ` Kept, because another import has them too: ${count(report.heldByOthers ?? 0, 'encounter')}.`}
        {Boolean(report.keptByUndo) &&
          ` Kept, because someone had worked on them: ${count(report.keptByUndo ?? 0, 'encounter')}.`}
      </Notice>
      {frames > 0 && (
        <UnsettledFrames href={framePath(studyId)}>
          {`In ${count(frames, 'photo')} it is not yet known which fin is whose. Until it is, those fins count for no animal.`}
        </UnsettledFrames>
      )}
      <Card title="What it brought">
        <Additions report={report} />
      </Card>
      <Findings report={report} skippedUrl={`/api/studies/${studyId}/imports/${id}/skipped`} />
    </>
  );
}

export default async function OneImportPage(props: StudyPageProps) {
  const { member, studyId, id } = await openPage(props, 'edit');
  const one = (await findImport(studyId, id)) ?? notFound();
  const isFinished = one.state === 'done' || one.state === 'undone';
  const title = (
    <>
      {one.source} <StateBadge state={one.state} />
    </>
  );
  const actions = (
    <>
      <ButtonLink href={studyPath(studyId, 'import')}>All imports</ButtonLink>
      {one.state === 'done' && (
        <ActionButton tone="danger" question={UNDO_QUESTION} action={undo.bind(null, studyId, id)}>
          Undo this import
        </ActionButton>
      )}
      {!isFinished && (
        <ActionButton
          tone="danger"
          question="Discard this draft, with its uploads and answers?"
          action={discard.bind(null, studyId, id)}
        >
          Discard
        </ActionButton>
      )}
    </>
  );
  return (
    <Page title={title} lead={bylineOf(one, member.study.timezone)} actions={actions}>
      {isFinished ? (
        <Finished studyId={studyId} made={one} />
      ) : (
        <Draft studyId={studyId} draft={one} scales={scalesOf(member.study)} />
      )}
    </Page>
  );
}
