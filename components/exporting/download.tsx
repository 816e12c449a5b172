'use client';

import { Download as DownloadIcon } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { withQuery } from '../paths';
import { Button } from '../ui/button';
import { fieldsOf } from '../ui/form';
import { ErrorNotice, Notice, Warnings } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';

interface Receipt {
  name: string;
  notices: string[];
  warnings: string[];
}

interface Props {
  title: string;
  /** The kind of file, on the button. */
  kind: string;
  path: string;
  /** Sent along with the fields of the form that it stands in. */
  query?: Record<string, string>;
  /** Those that only this file heeds. */
  fields?: ReactNode;
  children: ReactNode;
}

const FIELDS = 'grid grid-cols-[repeat(auto-fill,minmax(15rem,1fr))] gap-3';

/** Asks before it downloads: a browser would show a refusal only as "failed", and warnings not at all. */
export function Download({ title, kind, path, query, fields, children }: Props) {
  const { run, pending, error } = useAction();
  const [receipt, setReceipt] = useState<Receipt | null>(null);
  const link = useRef<HTMLAnchorElement>(null);

  function start(form: HTMLFormElement | null): void {
    if (pending) return;
    const choices = { ...query, ...(form && fieldsOf(form)) };
    setReceipt(null);
    run(
      async (): Promise<Outcome<Receipt>> => {
        const response = await fetch(withQuery(path, { ...choices, preview: '' })).catch(() => null);
        if (!response || response.status >= 500)
          return { error: 'Finmark could not make this file. Check that it is running, then try again.' };
        return response.ok ? { value: await response.json() } : response.json();
      },
      (answer) => {
        setReceipt(answer);
        link.current?.setAttribute('href', withQuery(path, choices));
        link.current?.click();
      },
    );
  }

  return (
    <li className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-6 py-3 last:pb-0">
      <div>
        <h3 className="font-medium">{title}</h3>
        <p className="text-soft max-w-3xl">{children}</p>
        {fields && <div className={`${FIELDS} mt-3`}>{fields}</div>}
      </div>
      <Button
        aria-busy={pending}
        className="min-w-24 aria-busy:opacity-50"
        onClick={({ currentTarget }) => start(currentTarget.form)}
      >
        <DownloadIcon /> <span className="sr-only">Download {title} as </span>
        {kind}
      </Button>
      <a ref={link} download hidden />
      <div role="status" className="col-span-full grid gap-2 not-empty:mt-2">
        <ErrorNotice error={error} />
        {receipt && (
          <>
            <Notice>{[`“${receipt.name}” goes to your downloads.`, ...receipt.notices].join(' ')}</Notice>
            <Warnings warnings={receipt.warnings} />
          </>
        )}
      </div>
    </li>
  );
}

/** Downloads, and the fields that they share. */
export function Downloads({ fields, children }: { fields?: ReactNode; children: ReactNode }) {
  return (
    <form onSubmit={(event) => event.preventDefault()} className="grid gap-3">
      {fields && <div className={FIELDS}>{fields}</div>}
      <ul className="divide-line border-line divide-y border-t">{children}</ul>
    </form>
  );
}
