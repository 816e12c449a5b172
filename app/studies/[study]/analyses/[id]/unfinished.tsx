import { ActionButton } from '@/components/ui/action-button';
import { KeepFresh } from '@/components/ui/keep-fresh';
import { Notice } from '@/components/ui/notice';
import { Progress } from '@/components/ui/progress';
import type { Heading } from '@/lib/analysis/views';
import { cancel, resume } from '../../spatial/actions';

/** An analysis that is running, was cancelled, or failed. */
export function Unfinished({ studyId, job, doing }: { studyId: string; job: Heading; doing: string }) {
  const { id, progress, failure } = job;
  if (progress === null) {
    const again = <ActionButton action={resume.bind(null, studyId, id)}>Start again</ActionButton>;
    return (
      <Notice tone={failure ? 'danger' : 'info'} action={again}>
        {failure ?? 'Cancelled. Its data and settings are kept.'}
      </Notice>
    );
  }
  return (
    <div className="grid gap-2">
      <Notice action={<ActionButton action={cancel.bind(null, studyId, id)}>Cancel</ActionButton>}>
        {doing}: {Math.round(100 * progress)}%. You can leave this page: the work goes on, even after a
        restart.
      </Notice>
      <Progress share={progress} label={doing} />
      <KeepFresh />
    </div>
  );
}
