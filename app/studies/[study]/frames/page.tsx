import { redirect } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { FrameDesk } from '@/components/frames/frame-desk';
import { framePath, studyPath } from '@/components/paths';
import { FollowUndo } from '@/components/review/follow-undo';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { KeepFresh } from '@/components/ui/keep-fresh';
import { Page } from '@/components/ui/page';
import { lastUndoneAnswer } from '@/lib/catalogue/frames/answer';
import { countUnsettledFrames, nextFrame } from '@/lib/catalogue/frames/claims';
import { findFrame } from '@/lib/catalogue/frames/view';
import { count } from '@/lib/wording';
import { addFinToFrame, answerAndOpenNext } from './actions';

export const metadata = { title: 'Shared frames' };

export default async function FramesPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const frame = query.photo ? await findFrame(studyId, query.photo) : null;
  const next = await nextFrame(studyId, frame?.photo.id);
  // With its own address, a frame stays on show when tracing puts another before it.
  if (!frame && next) redirect(framePath(studyId, next));
  const [unsettled, undone] = [await countUnsettledFrames(studyId), await lastUndoneAnswer(member)];
  const isTracing = frame ? frame.photo.tracing === 'waiting' : unsettled > 0;
  const left = unsettled > 0 ? `${count(unsettled, 'frame')} to settle` : 'Every frame is settled';
  return (
    <Page
      wide
      title="Shared frames"
      lead={
        frame && `${frame.photo.name}. ${left}. A fin counts for no animal until it is known whose it is.`
      }
      actions={
        next && (
          <ButtonLink hotkey="S" href={framePath(studyId, next)}>
            Next frame
          </ButtonLink>
        )
      }
    >
      <FollowUndo eventId={undone?.id} href={undone ? framePath(studyId, undone.subjectId) : undefined} />
      {isTracing ? (
        <Empty title={`${frame ? 'This frame is' : count(unsettled, 'frame is', 'frames are')} being traced`}>
          What the rows do not settle is asked here as soon as the fins are found.
          <KeepFresh pauseMs={2000} />
        </Empty>
      ) : frame ? (
        <FrameDesk
          key={JSON.stringify(
            frame.animals.map(({ encounterId, finId, isOpen }) => [
              frame.photo.id,
              encounterId,
              finId,
              isOpen,
            ]),
          )}
          frame={frame}
          answer={answerAndOpenNext.bind(null, studyId, frame.photo.id)}
          addFin={addFinToFrame.bind(null, studyId, frame.siblingId)}
        />
      ) : (
        <Empty
          title="No frame waits for an answer"
          action={<ButtonLink href={studyPath(studyId, 'encounters')}>Grade and match</ButtonLink>}
        >
          Where an import names several animals in one photo, you say here which fin is whose.
        </Empty>
      )}
    </Page>
  );
}
