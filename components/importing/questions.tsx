'use client';

import type { Answers, ImportQuestion, Report } from '@/lib/exchange/importing/stored';
import type { Suggestion } from '@/lib/formats/sightings/types';
import { ActionButton } from '../ui/action-button';
import { Notice } from '../ui/notice';
import { Card } from '../ui/page';
import { Choice, DateOrderChoice, OccasionsForm, ReceiverForm, type Answering } from './controls';

type Props = Answering & { report: Report };

function SimilarIds({ answers, answer }: Answering) {
  return (
    <Choice<Answers['similarIds']>
      legend="Are IDs that differ only in case or spacing the same animal?"
      options={[
        ['same', 'The same animal'],
        ['different', 'Different animals'],
      ]}
      value={answers.similarIds}
      choose={(similarIds) => answer({ similarIds })}
    />
  );
}

function Suggestions({ suggestions, answer }: Pick<Answering, 'answer'> & { suggestions: Suggestion[] }) {
  if (suggestions.length === 0) return <p>Choose the right one among the file’s columns, below.</p>;
  return (
    <div className="flex flex-wrap items-center gap-2">
      {suggestions.map(({ label, ...answers }) => (
        <ActionButton key={label} action={() => answer(answers)}>
          {label}
        </ActionButton>
      ))}
      <p className="text-soft">Or choose among the file’s columns, below.</p>
    </div>
  );
}

function Control({
  question: { topic, file: name, suggestions = [] },
  ...answering
}: Answering & { question: ImportQuestion }) {
  switch (topic) {
    case 'date-order':
      return <DateOrderChoice name={name} {...answering} />;
    case 'occasions':
      return <OccasionsForm name={name} {...answering} />;
    case 'receiver':
    case 'zone':
      return <ReceiverForm {...{ name, topic }} {...answering} />;
    case 'similar-ids':
      return <SimilarIds {...answering} />;
    case 'result':
    case 'columns':
      return <Suggestions suggestions={suggestions} answer={answering.answer} />;
    case 'file':
      return (
        name && (
          <div>
            <ActionButton action={() => answering.answer({ files: [{ name, leaveOut: true }] })}>
              Leave this file out
            </ActionButton>
          </div>
        )
      );
  }
}

export function Questions({ report: { questions }, ...answering }: Props) {
  const isSettled = answering.answers.similarIds && !questions.some(({ topic }) => topic === 'similar-ids');
  if (questions.length === 0 && !isSettled) return null;
  return (
    <Card
      title="Questions"
      lead={questions.length > 0 && 'Finmark does not guess where a file can be read in two ways.'}
    >
      {questions.map((question) => {
        const { topic, file, finding } = question;
        const namesFile = topic !== 'file' && topic !== 'similar-ids';
        return (
          <div key={topic + file} className="grid gap-2">
            <Notice tone="caution">{namesFile ? `${file}: ${finding}.` : finding}</Notice>
            <Control question={question} {...answering} />
          </div>
        );
      })}
      {isSettled && <SimilarIds {...answering} />}
    </Card>
  );
}

export function MissingPhotos({ answers, answer }: Answering) {
  return (
    <Choice
      legend="Rows whose photo is missing or unreadable"
      options={[
        [false, 'Skip them'],
        [true, 'Import them without it: the photo can follow in a later import'],
      ]}
      value={answers.withoutMissingPhotos ?? false}
      choose={(withoutMissingPhotos) => answer({ withoutMissingPhotos })}
    />
  );
}
