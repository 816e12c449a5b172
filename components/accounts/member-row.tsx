'use client';

import { useState } from 'react';
import { ROLE_KEYS, ROLES } from '@/lib/catalogue/access/roles';
import type { ListedMember } from '@/lib/catalogue/access/members';
import { Button } from '../ui/button';
import { ErrorNotice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';
import { Secret } from './secret';

interface Props {
  member: ListedMember;
  resetHours: number;
  giveRole: (role: string) => Promise<Outcome>;
  makeResetLink: () => Promise<Outcome<string>>;
  dismiss: () => Promise<Outcome>;
}

/** A member as an owner sees them. */
export function MemberRow({
  member: { name, email, role },
  resetHours,
  giveRole,
  makeResetLink,
  dismiss,
}: Props) {
  const { run, pending, error } = useAction();
  const [token, setToken] = useState('');
  // Arrow keys pass through the roles one by one, so a choice must not take effect by itself.
  const [chosen, setChosen] = useState<string | null>(null);
  const remove = (): void => {
    if (confirm(`Remove ${name} from this study? Their access ends at once, and their work stays.`))
      run(dismiss);
  };
  return (
    <>
      <tr>
        <td className="font-medium">{name}</td>
        <td>{email}</td>
        <td className="py-1!">
          <div className="flex gap-2">
            <select
              aria-label={`Role of ${name}`}
              className="control w-36!"
              value={chosen ?? role}
              onChange={({ target }) => setChosen(target.value)}
            >
              {ROLE_KEYS.map((key) => (
                <option key={key} value={key}>
                  {ROLES[key].name}
                </option>
              ))}
            </select>
            {chosen && chosen !== role && (
              <Button
                tone="primary"
                disabled={pending}
                onClick={() =>
                  run(
                    () => giveRole(chosen),
                    () => setChosen(null),
                  )
                }
              >
                Change role
              </Button>
            )}
          </div>
        </td>
        <td className="py-1!">
          <div className="flex gap-2">
            <Button disabled={pending} onClick={() => run(makeResetLink, setToken)}>
              Reset password
            </Button>
            <Button tone="danger" disabled={pending} onClick={remove}>
              Remove
            </Button>
          </div>
        </td>
      </tr>
      {(error || token) && (
        <tr>
          <td colSpan={4}>
            <ErrorNotice error={error} />
            {!error && (
              <Secret
                label="Reset link"
                value={`${location.origin}/reset/${token}`}
                hint={`Give it to ${name} only: it opens their account once, within ${resetHours} hours.`}
              />
            )}
          </td>
        </tr>
      )}
    </>
  );
}
