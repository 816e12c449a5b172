'use client';

import { useState } from 'react';
import type { FileSummary } from '@/lib/exchange/importing/stored';
import type { FileKind } from '@/lib/formats/kind';
import { SHEET_COLUMNS } from '@/lib/formats/sightings/sheet-columns';
import { COLUMN_ROLES, type ColumnRole, type ColumnView } from '@/lib/formats/sightings/types';
import { count } from '@/lib/wording';
import { ActionButton } from '../ui/action-button';
import { ErrorNotice, Notice } from '../ui/notice';
import { Table } from '../ui/table';
import { useAction } from '../ui/use-action';
import { answersAbout, DateOrderChoice, OccasionsForm, type Answering } from './controls';
import { ShapeControls } from './shape-controls';

const OTHER_LABELS = {
  members: 'IDs of the row’s group, in one column or several',
  note: 'Not used: keep as a note',
  drop: 'Not used: drop',
};

const KINDS: Record<FileKind, [kind: string, unit: string, units?: string]> = {
  sightings: ['Sighting sheet', 'row'],
  histories: ['Capture histories', 'history', 'histories'],
  track: ['GPS track', 'point'],
  detections: ['Acoustic detections', 'row'],
  surveys: ['Survey log', 'row'],
  photo: ['Photo', 'photo'],
};

function ColumnRow({
  column: { header, role, samples },
  answer,
}: Pick<Answering, 'answer'> & { column: ColumnView }) {
  const { run, error } = useAction();
  // A choice shows until a preview says something new about the column.
  const [chosen, setChosen] = useState<{ picked: ColumnRole; over: ColumnRole } | null>(null);
  if (chosen && chosen.over !== role) setChosen(null);
  function choose(value: string): void {
    const picked = COLUMN_ROLES.find((one) => one === value) ?? role;
    setChosen({ picked, over: role });
    run(() => answer({ roles: [[header, picked]] }));
  }
  return (
    <tr>
      <th scope="row" className="wrap-anywhere">
        {header}
      </th>
      <td className="text-soft wrap-anywhere">{samples.join(' · ') || 'Empty'}</td>
      <td className="w-64 min-w-52">
        <select
          aria-label={`Read “${header}” as`}
          className="control"
          value={chosen?.picked ?? role}
          onChange={({ target }) => choose(target.value)}
        >
          {COLUMN_ROLES.map((one) => (
            <option key={one} value={one}>
              {one === 'members' || one === 'note' || one === 'drop'
                ? OTHER_LABELS[one]
                : SHEET_COLUMNS[one].label}
            </option>
          ))}
        </select>
        <ErrorNotice error={error} />
      </td>
    </tr>
  );
}

export function FileCard({ file, isOpen, ...answering }: Answering & { file: FileSummary; isOpen: boolean }) {
  const { name, kind, rows, columns, leftOut } = file;
  const { leaveOut = false, dateOrder } = answersAbout(name, answering.answers);
  const [label, unit, units] = kind ? KINDS[kind] : [];
  const facts = leftOut ? ['Left out'] : [label, unit && rows > 0 && count(rows, unit, units)];
  const unused = columns.filter(({ role }) => role === 'note').map(({ header }) => header);
  return (
    <details open={isOpen} className="border-line bg-card rounded-lg border p-4">
      <summary className="wrap-anywhere">
        <span className="text-base font-semibold">{name}</span>{' '}
        <span className="text-soft ml-2">{facts.filter(Boolean).join(', ')}</span>
      </summary>
      <div className="mt-3 grid grid-cols-1 gap-3">
        {leftOut && <Notice>{leftOut}</Notice>}
        {file.shape && (
          <ShapeControls
            name={name}
            shape={file.shape}
            hasColumns={kind === 'sightings' && columns.length > 0}
            {...answering}
          />
        )}
        {columns.length > 0 && (
          <>
            <p className="text-soft">
              Correct any column that is read wrongly. Your corrections are remembered for the next sheet.
              {unused.length > 0 && ` Kept in each encounter’s notes: ${unused.join(', ')}.`}
            </p>
            <Table columns={['Column', 'First values', 'Read as']}>
              {columns.map((column) => (
                <ColumnRow key={column.header} column={column} answer={answering.answer} />
              ))}
            </Table>
          </>
        )}
        {dateOrder && <DateOrderChoice name={name} {...answering} />}
        {kind === 'histories' && rows > 0 && <OccasionsForm name={name} {...answering} />}
        {(leaveOut || !leftOut) && (
          <div>
            <ActionButton action={() => answering.answer({ files: [{ name, leaveOut: !leaveOut }] })}>
              {leaveOut ? 'Include it again' : 'Leave it out'}
            </ActionButton>
          </div>
        )}
      </div>
    </details>
  );
}
