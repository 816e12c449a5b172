import { Codes } from '@/components/importing/codes';
import type { Answering } from '@/components/importing/controls';
import { FileCard } from '@/components/importing/file-card';
import { MoreFiles, Sending } from '@/components/importing/intake';
import { LabelCard } from '@/components/importing/label-card';
import { PatternCard } from '@/components/importing/pattern-card';
import { MissingPhotos, Questions } from '@/components/importing/questions';
import { Additions, Findings } from '@/components/importing/report';
import { ActionButton } from '@/components/ui/action-button';
import { KeepFresh } from '@/components/ui/keep-fresh';
import { ErrorNotice } from '@/components/ui/notice';
import { Card } from '@/components/ui/page';
import { Progress } from '@/components/ui/progress';
import type { StudyScales } from '@/lib/catalogue/study/scales';
import type { Report } from '@/lib/exchange/importing/stored';
import type { ImportView } from '@/lib/exchange/importing/views';
import { addsNothing, describeOutcome } from '@/lib/exchange/importing/wording';
import { awaitsChoice } from '@/lib/formats/labels/choice';
import { count } from '@/lib/wording';
import { cancel, commit, preview } from '../actions';

interface Props {
  studyId: string;
  draft: ImportView;
}

/** What the import is doing or waiting for, and the one button that moves it on. */
function NextStep({ studyId, draft: { id, state, step, progress, report, revision, answers } }: Props) {
  if (state !== 'draft') {
    const doing = state === 'previewing' ? 'Trying the import' : 'Importing';
    return (
      <>
        <p role="status" className="min-w-0 truncate">
          <span className="font-medium">{doing}…</span> <span className="text-soft">{step}</span>
        </p>
        <div className="min-w-24 flex-1">
          <Progress share={progress} label={doing} />
        </div>
        <ActionButton action={cancel.bind(null, studyId, id)}>Cancel</ActionButton>
        <KeepFresh />
      </>
    );
  }
  if (!report) {
    return (
      <>
        <p className="flex-1">When all the files are here, see what importing them would do.</p>
        <ActionButton tone="primary" action={preview.bind(null, studyId, id, {})}>
          Preview
        </ActionButton>
      </>
    );
  }
  const { problemCount, likelyPattern } = report;
  const questions =
    report.questions.length +
    Number(likelyPattern !== null && answers.pattern === undefined) +
    Number(awaitsChoice(report.labels));
  const isReady = questions === 0 && (!addsNothing(report) || report.holdsKnown);
  const verdict =
    questions > 0
      ? `${count(questions, 'question')} to settle first.`
      : !addsNothing(report)
        ? `This will ${describeOutcome(report, 'add', 'make')}.`
        : `There is nothing new to import.${isReady ? ' Import it all the same, and its rows stay if an earlier import is undone.' : ''}`;
  return (
    <>
      <p role="status" className="flex-1 basis-60 font-medium">
        {verdict}
      </p>
      <ActionButton tone="primary" disabled={!isReady} action={commit.bind(null, studyId, id, revision)}>
        {problemCount > 0 && isReady ? `Import, skipping ${count(problemCount, 'problem')}` : 'Import'}
      </ActionButton>
    </>
  );
}

/** Where labels name the animals, few people need a pattern as well. */
function Paths({ report, ...answering }: Answering & { report: Report }) {
  const { unlistedPhotos, likelyPattern, labels } = report;
  const card = <PatternCard photos={unlistedPhotos} likely={likelyPattern} {...answering} />;
  const isLabelled = awaitsChoice(labels) || Boolean(labels?.used.from?.length);
  if (!isLabelled || likelyPattern || answering.answers.pattern) return card;
  return (
    <details>
      <summary className="font-medium">Also read the photos’ folders and file names</summary>
      <div className="mt-2">{card}</div>
    </details>
  );
}

export function Draft({ studyId, draft, scales }: Props & { scales: StudyScales }) {
  const { id, state, report, answers, failure } = draft;
  const answer = preview.bind(null, studyId, id);
  return (
    <>
      <div className="border-line bg-card sticky top-2 z-10 flex min-h-15 flex-wrap items-center gap-3 rounded-lg border px-4 py-2 shadow-sm">
        <Sending importId={id}>
          <NextStep studyId={studyId} draft={draft} />
        </Sending>
      </div>
      <ErrorNotice error={failure} />
      <fieldset disabled={state === 'importing'} className="grid min-w-0 grid-cols-1 gap-4">
        {report && (
          <>
            <Questions {...{ report, answers, answer }} />
            {report.labels && <LabelCard offer={report.labels} {...{ answers, answer }} />}
            {report.unlistedPhotos.count > 0 && <Paths {...{ report, answers, answer }} />}
            {(report.questions.length === 0 || !addsNothing(report)) && (
              <Card
                title="Preview"
                lead="The import was run in full and then taken back. Nothing in the study has changed."
              >
                <Additions report={report} />
              </Card>
            )}
            <Codes files={report.files} {...{ scales, answers, answer }} />
            <Findings report={report} skippedUrl={`/api/studies/${studyId}/imports/${id}/skipped`}>
              {report.missingPhotos > 0 && <MissingPhotos {...{ answers, answer }} />}
            </Findings>
            {report.files.map((file, at) => (
              <FileCard
                key={file.name}
                isOpen={at === 0 || report.questions.some((question) => question.file === file.name)}
                {...{ file, answers, answer }}
              />
            ))}
          </>
        )}
        <MoreFiles studyId={studyId} importId={id} preview={preview.bind(null, studyId)} />
      </fieldset>
    </>
  );
}
