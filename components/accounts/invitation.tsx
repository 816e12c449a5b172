'use client';

import { useState } from 'react';
import { Button } from '../ui/button';
import { Field } from '../ui/field';
import { ErrorNotice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';

const LOOPBACK = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/]/;

export function Invitation({ invite, days }: { invite: () => Promise<Outcome<string>>; days: number }) {
  const { run, pending, error } = useAction();
  const [link, setLink] = useState('');
  const reach = LOOPBACK.test(link)
    ? ' It works on this computer only. For a colleague’s own computer, start Finmark with --host 0.0.0.0 and put this computer’s address in the link.'
    : '';
  return (
    <div className="grid justify-items-start gap-3">
      <Button
        disabled={pending}
        onClick={() => {
          setLink('');
          run(invite, (token) => setLink(`${location.origin}/join/${token}`));
        }}
      >
        Invite a colleague
      </Button>
      <ErrorNotice error={error} />
      {link && (
        <Field
          key={link}
          label="Invitation link"
          className="w-full"
          hint={`It admits one person, within ${days} days.${reach}`}
          value={link}
          readOnly
          autoFocus
          onFocus={({ target }) => target.select()}
        />
      )}
    </div>
  );
}
