'use client';

import { Film } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button } from '../ui/button';
import { Empty } from '../ui/empty';
import { ErrorNotice } from '../ui/notice';
import { NO_ANSWER, useAction, type Outcome } from '../ui/use-action';
import { ClipDesk, type ClipSetting } from './clip-desk';

/** A demo study has a `sampleUrl`. */
export function ClipOpener({ sampleUrl, ...setting }: ClipSetting & { sampleUrl?: string }) {
  const { run, pending, error } = useAction();
  const input = useRef<HTMLInputElement>(null);
  const [file, setFile] = useState<File>();

  async function sample(url: string): Promise<Outcome<File>> {
    const response = await fetch(url);
    const lastModified = Date.parse(`${setting.surveyDate}T14:00:00Z`);
    return response.ok
      ? { value: new File([await response.blob()], 'simulated.webm', { lastModified }) }
      : { error: NO_ANSWER };
  }

  const choices = (
    <>
      <Button hotkey="O" tone={file ? 'plain' : 'primary'} onClick={() => input.current?.click()}>
        <Film /> Open {file ? 'another' : 'a'} clip
      </Button>
      {sampleUrl && !file && (
        <Button disabled={pending} onClick={() => run(() => sample(sampleUrl), setFile)}>
          {pending ? 'Rendering…' : 'Try a simulated clip'}
        </Button>
      )}
    </>
  );
  return (
    <>
      <input
        ref={input}
        type="file"
        name="clip"
        accept="video/*"
        hidden
        onChange={({ target }) => setFile(target.files?.[0] ?? file)}
      />
      {file ? (
        <>
          <ClipDesk key={`${file.name} ${file.lastModified}`} file={file} {...setting} />
          <div>{choices}</div>
        </>
      ) : (
        <Empty title="Open a clip from this computer" action={choices}>
          The clip is not uploaded. Finmark looks at about one frame a second to find the fin, and stores only
          the frames that you keep.
        </Empty>
      )}
      <ErrorNotice error={error} />
    </>
  );
}
