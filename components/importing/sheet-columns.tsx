'use client';

import type { FileSummary } from '@/lib/exchange/importing/stored';
import { SHEET_COLUMNS } from '@/lib/formats/sightings/sheet-columns';
import { COLUMN_ROLES, type ColumnRole } from '@/lib/formats/sightings/types';
import { Field } from '../ui/field';
import { Form } from '../ui/form';
import { ColumnTable } from './column-table';
import type { Answering } from './controls';

const OTHER_LABELS = {
  members: 'IDs of the group’s animals',
  note: 'Not used: keep as a note',
  drop: 'Not used: drop',
};

const ROLES = COLUMN_ROLES.map((role): [ColumnRole, string] => [
  role,
  role === 'members' || role === 'note' || role === 'drop' ? OTHER_LABELS[role] : SHEET_COLUMNS[role].label,
]);

function NotAnimals({ ids, answer }: Pick<Answering, 'answer'> & { ids: string[] }) {
  const list = ids.join(', ');
  return (
    <details>
      <summary>IDs that stand for no animal{list && `: ${list}`}</summary>
      <div className="mt-2">
        <Form
          key={list}
          submit="Use these"
          action={({ ids = '' }) => answer({ notAnimals: ids.split(',').flatMap((id) => id.trim() || []) })}
        >
          <Field
            name="ids"
            label="What your team writes for an unidentified animal"
            hint="With commas between them: 999, UIS. Finmark already knows the likes of XXX, unknown and poor photo."
            defaultValue={list}
          />
        </Form>
      </div>
    </details>
  );
}

export function SheetColumns({
  file: { kind, columns, notAnimals = [] },
  answer,
}: Pick<Answering, 'answer'> & { file: FileSummary }) {
  const unused = columns.filter(({ role }) => role === 'note').map(({ header }) => header);
  return (
    <>
      <p className="text-soft">
        Correct any column that is read wrongly. Your corrections are remembered for the next sheet.
        {unused.length > 0 && ` Kept in each encounter’s notes: ${unused.join(', ')}.`}
      </p>
      <ColumnTable
        columns={columns}
        roles={ROLES}
        choose={(header, role) => answer({ roles: [[header, role]] })}
      />
      {kind === 'sightings' && <NotAnimals ids={notAnimals} answer={answer} />}
    </>
  );
}
