'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import type { UploadResult } from '@/lib/catalogue/telemetry/upload';
import { Button } from '../ui/button';
import { Field } from '../ui/field';
import { fieldsOf } from '../ui/form';
import { Notice } from '../ui/notice';
import { Progress } from '../ui/progress';
import { DATE_ORDERS, sendFile } from '../upload/send';
import { ReceiverFields } from './receiver-fields';

type Answers = Record<string, string>;

interface Sent {
  file: File;
  answers: Answers;
  result: UploadResult;
}

/** Sends the chosen files one after another, and says what became of each. */
export function FilePicker({ url, label, hint }: { url: string; label: string; hint: string }) {
  const router = useRouter();
  const [cancel, setCancel] = useState<AbortController | null>(null);
  const [current, setCurrent] = useState<{ name: string; doing: string; share: number } | null>(null);
  const [sent, setSent] = useState<Sent[]>([]);

  async function send(files: File[], answers: Answers = {}): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    setCancel(controller);
    setSent((all) => all.filter(({ file }) => files.every(({ name }) => name !== file.name)));
    for (const file of files) {
      if (signal.aborted) break;
      const { name } = file;
      setCurrent({ name, doing: 'Sending', share: 0 });
      const result = await sendFile<UploadResult>(url, file, {
        query: answers,
        signal,
        onSending: (share) => setCurrent({ name, doing: 'Sending', share }),
        onReading: (share) => setCurrent({ name, doing: 'Reading', share }),
      });
      setSent((all) => [...all, { file, answers, result }]);
    }
    setCurrent(null);
    router.refresh();
  }

  function remedies({ file, answers, result }: Sent) {
    if (!('remedy' in result)) return null;
    if (result.remedy === 'receiver' || result.remedy === 'zone') {
      // The receivers of one array are mostly set alike.
      const zone = answers.zone ?? sent.findLast((other) => other.answers.zone)?.answers.zone;
      return (
        // Not a Form, which would hold back the progress and its Cancel until the file is in.
        <form
          className="grid w-full gap-4"
          onSubmit={(event) => {
            event.preventDefault();
            void send([file], { ...answers, ...fieldsOf(event.currentTarget) });
          }}
        >
          <ReceiverFields asksReceiver={result.remedy === 'receiver'} values={{ zone }} />
          <div>
            <Button type="submit" tone="primary" disabled={current !== null}>
              Add the file
            </Button>
          </div>
        </form>
      );
    }
    const choices: [Answers, string][] =
      result.remedy === 'skip'
        ? [[{ skipProblems: 'yes' }, 'Import without those rows']]
        : DATE_ORDERS.map(([dateOrder, text]) => [{ dateOrder }, text]);
    return choices.map(([answer, text]) => (
      <Button key={text} disabled={current !== null} onClick={() => send([file], { ...answers, ...answer })}>
        {text}
      </Button>
    ));
  }

  return (
    <div className="grid gap-2">
      <Field
        {...{ label, hint }}
        type="file"
        multiple
        disabled={current !== null}
        className="[&_input]:file:bg-sunk [&_input]:file:mr-3 [&_input]:file:rounded [&_input]:file:px-2.5 [&_input]:file:py-1 [&_input]:file:font-medium"
        onChange={({ target }) => {
          void send([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      {current && (
        <div className="flex items-center gap-3">
          <span className="max-w-1/2 shrink-0 truncate">
            {current.doing} {current.name}
          </span>
          <Progress share={current.share} label={`${current.doing} ${current.name}`} />
          <Button onClick={() => cancel?.abort()}>Cancel</Button>
        </div>
      )}
      <div aria-live="polite" className="grid gap-2 empty:hidden">
        {sent.map((one) =>
          'error' in one.result ? (
            <Notice key={one.file.name} tone="danger" action={remedies(one)}>
              {one.result.error}
            </Notice>
          ) : (
            <Notice key={one.file.name} tone={one.result.warnings.length > 0 ? 'caution' : 'info'}>
              <p>{one.result.summary}</p>
              {one.result.warnings.map((warning) => (
                <p key={warning}>{warning}</p>
              ))}
            </Notice>
          ),
        )}
      </div>
    </div>
  );
}
