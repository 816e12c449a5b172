import { ActionButton } from '@/components/ui/action-button';
import { KeepFresh } from '@/components/ui/keep-fresh';
import { Notice } from '@/components/ui/notice';
import { Card } from '@/components/ui/page';
import { Progress } from '@/components/ui/progress';
import type { Analysis } from '@/lib/analysis/views';
import { cancel, repeat, resume } from '../actions';

/** An analysis that is running, was cancelled, or failed. */
export function Unfinished({
  studyId,
  analysis,
}: {
  studyId: string;
  analysis: Analysis<'capture-recapture'>;
}) {
  const { id, progress, failure } = analysis;
  if (progress === null) {
    const again = <ActionButton action={resume.bind(null, studyId, id)}>Start again</ActionButton>;
    return (
      <Notice tone={failure ? 'danger' : 'info'} action={again}>
        {failure ? `The models could not be fitted. ${failure}` : 'Cancelled. Its data and models are kept.'}
      </Notice>
    );
  }
  return (
    <Card
      title="Fitting the models"
      lead="You can leave this page: the work goes on, even after a restart."
      actions={<ActionButton action={cancel.bind(null, studyId, id)}>Cancel</ActionButton>}
    >
      <Progress share={progress} label="Models fitted" />
      <KeepFresh />
    </Card>
  );
}

export function OutOfDate({ studyId, id, changes }: { studyId: string; id: string; changes: string[] }) {
  const update = (
    <ActionButton action={repeat.bind(null, studyId, id, 'current')}>Run on today’s catalogue</ActionButton>
  );
  return (
    <Notice tone="caution" action={update}>
      <p className="font-medium">The catalogue has changed since these data were frozen.</p>
      <ul>
        {changes.map((change) => (
          <li key={change}>{change}</li>
        ))}
      </ul>
    </Notice>
  );
}
