import { ActionButton } from '@/components/ui/action-button';
import { KeepFresh } from '@/components/ui/keep-fresh';
import { Notice } from '@/components/ui/notice';
import { Progress } from '@/components/ui/progress';
import type { Analysis } from '@/lib/analysis/views';
import { cancel, resume } from '../actions';

/** An analysis that is running, was cancelled, or failed. */
export function Unfinished({ analysis, doing }: { analysis: Analysis; doing: string }) {
  const { id, studyId, progress, failure, result } = analysis;
  if (result) return null;
  if (progress === null) {
    const again = <ActionButton action={resume.bind(null, studyId, id)}>Start again</ActionButton>;
    return (
      <Notice tone={failure ? 'danger' : 'info'} action={again}>
        {failure ? `${doing} failed. ${failure}` : 'Cancelled. Its data and settings are kept.'}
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
