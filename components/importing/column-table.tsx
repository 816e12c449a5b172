'use client';

import { useState } from 'react';
import { ErrorNotice } from '../ui/notice';
import { Table } from '../ui/table';
import { useAction, type Outcome } from '../ui/use-action';

interface Column<Role> {
  header: string;
  role: Role;
  samples: string[];
  reason?: string;
}

interface Choosing<Role> {
  /** Every role, with its label. */
  roles: [Role, string][];
  choose: (header: string, role: Role) => Promise<Outcome>;
}

function ColumnRow<Role extends string>({
  column: { header, role, samples, reason },
  roles,
  choose,
}: Choosing<Role> & { column: Column<Role> }) {
  const { run, error } = useAction();
  // A choice shows until a preview says something new about the column.
  const [chosen, setChosen] = useState<{ picked: Role; over: Role } | null>(null);
  if (chosen && chosen.over !== role) setChosen(null);
  function pick(value: string): void {
    const picked = roles.find(([one]) => one === value)?.[0] ?? role;
    setChosen({ picked, over: role });
    run(() => choose(header, picked));
  }
  return (
    <tr>
      <th scope="row" className="min-w-32 wrap-anywhere">
        {header}
      </th>
      <td className="wrap-anywhere">
        <span className="text-soft">{samples.join(' · ') || 'Empty'}</span>
        {reason && <p>{reason}</p>}
      </td>
      <td className="w-64 min-w-52">
        <select
          aria-label={`Read “${header}” as`}
          className="control"
          value={chosen?.picked ?? role}
          onChange={({ target }) => pick(target.value)}
        >
          {roles.map(([one, label]) => (
            <option key={one} value={one}>
              {label}
            </option>
          ))}
        </select>
        <ErrorNotice error={error} />
      </td>
    </tr>
  );
}

export function ColumnTable<Role extends string>({
  columns,
  ...choosing
}: Choosing<Role> & { columns: Column<Role>[] }) {
  return (
    <Table columns={['Column', 'First values', 'Read as']}>
      {columns.map((column) => (
        <ColumnRow key={column.header} column={column} {...choosing} />
      ))}
    </Table>
  );
}
