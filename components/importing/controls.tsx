'use client';

import { useId, useOptimistic } from 'react';
import type { Answers, FileAnswers } from '@/lib/exchange/importing/stored';
import { ReceiverFields } from '../telemetry/receiver-fields';
import { Field } from '../ui/field';
import { Form } from '../ui/form';
import { ErrorNotice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';

/** Every answer is saved at once, and the import is tried again with it. */
export interface Answering {
  answers: Answers;
  answer: (more: Answers) => Promise<Outcome>;
}

export const answersAbout = (name: string, { files }: Answers): FileAnswers =>
  files?.find((file) => file.name === name) ?? { name };

interface ChoiceProps<Value> {
  legend: string;
  options: [Value, string][];
  value: Value | undefined;
  choose: (value: Value) => Promise<Outcome>;
}

export function Choice<Value>({ legend, options, value, choose }: ChoiceProps<Value>) {
  const [name, { run, error }] = [useId(), useAction()];
  const [shown, show] = useOptimistic(value);
  const pick = (option: Value): void =>
    run(() => {
      show(option);
      return choose(option);
    });
  return (
    <fieldset className="flex flex-wrap gap-x-5 gap-y-1">
      <legend className="mb-1 font-medium">{legend}</legend>
      {options.map(([option, label]) => (
        <label key={label} className="flex min-h-7 items-center gap-2">
          <input type="radio" name={name} checked={shown === option} onChange={() => pick(option)} />
          {label}
        </label>
      ))}
      <ErrorNotice error={error} />
    </fieldset>
  );
}

export function DateOrderChoice({ name, answers, answer }: Answering & { name: string }) {
  return (
    <Choice<FileAnswers['dateOrder']>
      legend="How should a date such as 03/11/19 be read?"
      options={[
        ['dmy', 'Day first: 3 November 2019'],
        ['mdy', 'Month first: 11 March 2019'],
        ['ymd', 'Year first: 19 November 2003'],
      ]}
      value={answersAbout(name, answers).dateOrder}
      choose={(dateOrder) => answer({ files: [{ name, dateOrder }] })}
    />
  );
}

/** Without a `topic` nothing is in doubt, and either answer may be corrected or taken back. */
export function ReceiverForm({
  name,
  topic,
  answers,
  answer,
}: Answering & { name: string; topic?: 'receiver' | 'zone' }) {
  const { receiver, zone } = answersAbout(name, answers);
  // The receivers of one array are mostly set alike.
  const usual = topic && answers.files?.findLast((file) => file.zone)?.zone;
  return (
    <Form submit="Read it so" action={(given) => answer({ files: [{ name, ...given }] })}>
      <ReceiverFields
        key={usual}
        asksReceiver={topic ? topic === 'receiver' : Boolean(receiver)}
        values={{ receiver, zone: zone ?? usual }}
        isOptional={!topic}
      />
    </Form>
  );
}

export function OccasionsForm({ name, answers, answer }: Answering & { name: string }) {
  const own = answersAbout(name, answers);
  const namesIn = (list: string): string[] => list.split(',').flatMap((group) => group.trim() || []);
  return (
    <Form
      submit="Use these"
      action={({ occasions = '', groups = '' }) =>
        answer({ files: [{ name, occasions, groups: namesIn(groups) }] })
      }
    >
      <div className="grid gap-4 sm:grid-cols-[2fr_1fr]">
        <Field
          name="occasions"
          label="When the occasions were"
          hint="A year, month or day for each: 2001..2007, or 2019-05, 2019-06, 2019-09. Leave it empty if the file’s headers say."
          defaultValue={own.occasions}
        />
        <Field
          name="groups"
          label="Groups, if any"
          hint="The columns of frequencies in an .inp file. F, M gives the animals their sex."
          defaultValue={own.groups?.join(', ')}
        />
      </div>
    </Form>
  );
}
