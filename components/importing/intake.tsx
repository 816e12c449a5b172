'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import type { Answers } from '@/lib/exchange/importing/stored';
import { count } from '@/lib/wording';
import { studyPath } from '../paths';
import { Button } from '../ui/button';
import { ErrorNotice, ListNotice } from '../ui/notice';
import { Progress } from '../ui/progress';
import { useAction, type Outcome } from '../ui/use-action';
import { DropZone } from '../upload/drop-zone';
import { useTransfers } from './store';

interface Props {
  studyId: string;
  preview: (importId: string, answers: Answers) => Promise<Outcome>;
}

const WORDS = { label: 'Add files', choose: 'Choose files' };
const FAILURES_SHOWN = 5;

export function FirstFiles({ studyId, begin, preview }: Props & { begin: () => Promise<Outcome<string>> }) {
  const { run, error } = useAction();
  const [send, router] = [useTransfers((store) => store.send), useRouter()];
  function start(files: File[]): void {
    if (files.length === 0) return;
    run(begin, (id) => {
      void send(studyId, id, files, () => preview(id, {}));
      router.push(studyPath(studyId, 'import', id));
    });
  }
  const hint = 'Add a sheet together with its photos, or add those afterwards.';
  return (
    <>
      <DropZone onFiles={start} words={{ ...WORDS, title: 'Drop sheets, folders or a zip here', hint }} />
      <ErrorNotice error={error} />
    </>
  );
}

export function MoreFiles({ studyId, importId, preview }: Props & { importId: string }) {
  const send = useTransfers((store) => store.send);
  const isSending = useTransfers(({ transfers }) => Boolean(transfers[importId]?.stopper));
  const hint = 'Missing photos, or a corrected sheet: a file replaces the one of the same name.';
  return (
    !isSending && (
      <DropZone
        onFiles={(files) => void send(studyId, importId, files, () => preview(importId, {}))}
        words={{ ...WORDS, title: 'Add more files', hint }}
      />
    )
  );
}

/** Stands in for its children while files are on their way. */
export function Sending({ importId, children }: { importId: string; children: ReactNode }) {
  const transfer = useTransfers(({ transfers }) => transfers[importId]);
  if (!transfer) return children;
  const { files, filesDone, bytes, bytesSent, failures, stopper } = transfer;
  return (
    <>
      {stopper ? (
        <>
          <p className="font-medium tabular-nums">
            Sending {filesDone} of {count(files, 'file')}
          </p>
          <div className="min-w-24 flex-1">
            <Progress share={bytesSent / bytes} label="Files sent" />
          </div>
          <Button onClick={() => stopper.abort()}>Stop</Button>
        </>
      ) : (
        children
      )}
      <ListNotice
        tone="danger"
        heading={`${count(failures.length, 'file')} did not arrive. Add the same files again: photos that are here are not sent twice.`}
        items={failures.slice(0, FAILURES_SHOWN)}
      />
    </>
  );
}
