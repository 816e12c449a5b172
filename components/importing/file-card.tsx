'use client';

import type { FileSummary } from '@/lib/exchange/importing/stored';
import type { FileKind } from '@/lib/formats/kind';
import { mayBeAnyTable, TABLE_KINDS } from '@/lib/formats/surveys/roles';
import { count } from '@/lib/wording';
import { ActionButton } from '../ui/action-button';
import { Notice } from '../ui/notice';
import {
  answersAbout,
  Choice,
  DateOrderChoice,
  OccasionsForm,
  ReceiverForm,
  type Answering,
} from './controls';
import { ShapeControls } from './shape-controls';
import { SheetColumns } from './sheet-columns';
import { LogColumns } from './survey-log';

const KINDS: Record<FileKind, [kind: string, unit: string, units?: string]> = {
  sightings: ['Sighting sheet', 'row'],
  histories: ['Capture histories', 'history', 'histories'],
  track: ['GPS track', 'point'],
  detections: ['Acoustic detections', 'row'],
  surveys: ['Survey log', 'row'],
  photo: ['Photo', 'photo'],
};

function KindChoice({ file: { name, kind }, answer }: Answering & { file: FileSummary }) {
  return (
    <details>
      <summary>Read it as another kind of file</summary>
      <div className="mt-2">
        <Choice
          legend="What this file holds"
          options={TABLE_KINDS.map((one) => [one, KINDS[one][0]])}
          value={TABLE_KINDS.find((one) => one === kind)}
          choose={(chosen) => answer({ files: [{ name, kind: chosen }] })}
        />
      </div>
    </details>
  );
}

export function FileCard({ file, isOpen, ...answering }: Answering & { file: FileSummary; isOpen: boolean }) {
  const { name, kind, rows, columns, leftOut } = file;
  const { leaveOut = false, dateOrder, zone } = answersAbout(name, answering.answers);
  const isRelated = file.shape?.joins && columns.length === 0;
  const [label, unit, units] = isRelated ? ['Related table'] : kind ? KINDS[kind] : [];
  const facts = leftOut ? ['Left out'] : [label, unit && rows > 0 && count(rows, unit, units)];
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
        {columns.length > 0 && <SheetColumns file={file} answer={answering.answer} />}
        {file.logColumns && <LogColumns columns={file.logColumns} answer={answering.answer} />}
        {dateOrder && <DateOrderChoice name={name} {...answering} />}
        {kind === 'detections' && rows > 0 && (
          <details open={Boolean(zone)}>
            <summary className="font-medium">Where the file does not say</summary>
            <div className="mt-2">
              <ReceiverForm name={name} {...answering} />
            </div>
          </details>
        )}
        {kind === 'histories' && rows > 0 && <OccasionsForm name={name} {...answering} />}
        {kind && mayBeAnyTable(name) && <KindChoice file={file} {...answering} />}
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
