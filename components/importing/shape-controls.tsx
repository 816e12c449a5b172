'use client';

import { useOptimistic } from 'react';
import {
  SEPARATORS,
  type RowKind,
  type Separator,
  type ShapeView,
} from '@/lib/formats/sightings/shapes/choices';
import { ErrorNotice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';
import { answersAbout, Choice, type Answering } from './controls';

const SEPARATOR_LABELS: Record<Separator, string> = {
  comma: 'Comma',
  semicolon: 'Semicolon',
  slash: 'Slash',
  space: 'Space',
  line: 'New line',
  bar: 'Upright bar',
  and: '&, + or “and”',
};

interface TicksProps<Value> {
  legend: string;
  options: { value: Value; label: string; remark?: string | null }[];
  ticked: Value[];
  /** The last tick cannot be taken off. */
  needsOne?: boolean;
  choose: (ticked: Value[]) => Promise<Outcome>;
}

function Ticks<Value>({ legend, options, ticked, needsOne = false, choose }: TicksProps<Value>) {
  const { run, error } = useAction();
  const [shown, show] = useOptimistic(ticked);
  const toggle = (value: Value): void =>
    run(() => {
      const next = shown.includes(value) ? shown.filter((one) => one !== value) : [...shown, value];
      show(next);
      return choose(next);
    });
  return (
    <fieldset className="flex flex-wrap gap-x-5 gap-y-1">
      <legend className="mb-1 font-medium">{legend}</legend>
      {options.map(({ value, label, remark }) => (
        <label key={label} className="flex min-h-7 items-center gap-2 wrap-anywhere">
          <input
            type="checkbox"
            checked={shown.includes(value)}
            disabled={needsOne && shown.length === 1 && shown.includes(value)}
            onChange={() => toggle(value)}
          />
          <span>
            {label}
            {remark && <span className="text-soft"> ({remark})</span>}
          </span>
        </label>
      ))}
      <ErrorNotice error={error} />
    </fieldset>
  );
}

/** Which sheets are read, how tables are joined, and what a row stands for. */
export function ShapeControls({
  name,
  shape: { sheets, joins, ...read },
  hasColumns,
  answers,
  answer,
}: Answering & { name: string; shape: ShapeView; hasColumns: boolean }) {
  const own = answersAbout(name, answers);
  const rowsAre = own.rowsAre ?? read.rowsAre;
  return (
    <>
      {sheets && (
        <Ticks
          legend="Sheets to read"
          options={sheets.map(({ title, remark }) => ({ value: title, label: title, remark }))}
          ticked={own.sheets ?? sheets.filter(({ isRead }) => isRead).map(({ title }) => title)}
          needsOne
          choose={(titles) => answer({ files: [{ name, sheets: titles }] })}
        />
      )}
      {joins && (
        <div>
          <p className="mb-1 font-medium">Related tables</p>
          <ul className="list-disc pl-5 wrap-anywhere">
            {joins.map((join) => (
              <li key={join}>{join}</li>
            ))}
          </ul>
        </div>
      )}
      {hasColumns && !joins && (
        <Choice<RowKind>
          legend="Each row is"
          options={[
            ['animals', 'One animal'],
            ['groups', 'A group, with any number of IDs'],
          ]}
          value={rowsAre}
          choose={(kind) => answer({ files: [{ name, rowsAre: kind }] })}
        />
      )}
      {rowsAre === 'groups' && read.idSeparators && (
        <Ticks
          legend="Between the IDs in a cell"
          options={SEPARATORS.map((value) => ({ value, label: SEPARATOR_LABELS[value] }))}
          ticked={own.idSeparators ?? read.idSeparators}
          choose={(idSeparators) => answer({ files: [{ name, rowsAre, idSeparators }] })}
        />
      )}
    </>
  );
}
