'use client';

import type { FileSummary, Report } from '@/lib/exchange/importing/stored';
import { LOG_FIELDS, LOG_ROLES, type LogRole } from '@/lib/formats/surveys/roles';
import { spellDate } from '@/lib/wording';
import { Table } from '../ui/table';
import { ColumnTable } from './column-table';
import type { Answering } from './controls';

const LABELS = { ...LOG_FIELDS, note: 'Not used: keep as a note', drop: 'Not used: drop' };
const ROLES = LOG_ROLES.map((role): [LogRole, string] => [role, LABELS[role]]);

export function LogColumns({
  columns,
  answer,
}: Pick<Answering, 'answer'> & { columns: NonNullable<FileSummary['logColumns']> }) {
  return (
    <>
      <p className="text-soft">
        Correct any column that is read wrongly. Your corrections are remembered for the next log. Rows of one
        day, boat and trip make one survey.
      </p>
      <ColumnTable
        columns={columns}
        roles={ROLES}
        choose={(header, role) => answer({ logRoles: [[header, role]] })}
      />
    </>
  );
}

export function LoggedSurveys({ logged: { examples } }: Required<Pick<Report, 'logged'>>) {
  if (examples.length === 0) return null;
  return (
    <>
      <h3 className="font-medium">The first surveys, as they were read</h3>
      <Table columns={['Date', 'Hours', 'Sites', 'Boat', 'Crew', 'Notes']}>
        {examples.map(({ date, hours, sites, boat, crew, notes }, at) => (
          <tr key={at}>
            <td className="font-medium whitespace-nowrap">{spellDate(date)}</td>
            <td>{hours}</td>
            <td>{sites.join('; ')}</td>
            <td>{boat}</td>
            <td>{crew}</td>
            <td className="text-soft max-w-80 truncate" title={notes ?? undefined}>
              {notes?.replaceAll('\n', ' · ')}
            </td>
          </tr>
        ))}
      </Table>
    </>
  );
}
