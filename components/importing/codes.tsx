'use client';

import { useState } from 'react';
import type { StudyScales } from '@/lib/catalogue/study/scales';
import type { FileSummary } from '@/lib/exchange/importing/stored';
import {
  AS_NOTE,
  codeKey,
  isPossible,
  keyOf,
  onScales,
  UNKNOWN_SEX,
  type CodeCount,
  type CodedColumn,
  type CodedField,
} from '@/lib/formats/sightings/codes/meanings';
import { proposeMeanings } from '@/lib/formats/sightings/codes/proposals';
import { possibleQualities, spellQuality, totalFromQuality } from '@/lib/histories/scales/quality';
import { ActionButton } from '../ui/action-button';
import { Badge } from '../ui/badge';
import { ErrorNotice } from '../ui/notice';
import { Card } from '../ui/page';
import { Table } from '../ui/table';
import { useAction, type Outcome } from '../ui/use-action';
import type { Answering } from './controls';

type Props = Answering & { scales: StudyScales };

const SUBJECTS = { sex: 'sex', grade: 'distinctiveness', quality: 'photo quality' };

function choicesFor(field: CodedField, { grades, quality, minQuality }: StudyScales): [string, string][] {
  if (field === 'sex')
    return [
      ['M', 'Male'],
      ['F', 'Female'],
      [UNKNOWN_SEX, 'Unknown'],
    ];
  if (field === 'grade') return grades.map(({ name, meaning }) => [name, `${name}: ${meaning}`]);
  return possibleQualities(quality).map((one) => [
    String(totalFromQuality(one, quality)),
    `${spellQuality(one, quality)}: ${one >= minQuality ? 'passes' : 'too poor to count'}`,
  ]);
}

/** The codes of all the files together, since a meaning holds for them all. */
function columnsIn(files: FileSummary[]): CodedColumn[] {
  const byField = new Map<CodedField, CodedColumn>();
  for (const { field, header, codes } of files.flatMap((file) => (file.leftOut ? [] : (file.codes ?? [])))) {
    const column = byField.get(field) ?? { field, header, codes: [] };
    byField.set(field, column);
    for (const one of codes) {
      const same = column.codes.find(({ code }) => codeKey(code) === codeKey(one.code));
      if (same) same.rows += one.rows;
      else column.codes.push({ ...one });
    }
  }
  return [...byField.values()];
}

interface RowProps {
  header: string;
  count: CodeCount;
  choices: [string, string][];
  note: string | undefined;
  isRemembered: boolean;
  say: (meaning: string) => Promise<Outcome>;
}

function CodeRow({ header, count: { code, rows, meaning }, choices, note, isRemembered, say }: RowProps) {
  const { run, error } = useAction();
  // A choice shows at once, until the answers say something new.
  const [chosen, setChosen] = useState<{ picked: string; over: string | null } | null>(null);
  if (chosen && chosen.over !== meaning) setChosen(null);
  const shown = chosen?.picked ?? meaning;
  function choose(picked: string): void {
    setChosen({ picked, over: meaning });
    run(() => say(picked));
  }
  return (
    <tr>
      <th scope="row" className="w-1/5 wrap-anywhere">
        {code}
      </th>
      <td className="w-20">{rows.toLocaleString('en')}</td>
      <td className="w-2/5 min-w-52">
        <select
          aria-label={`“${code}” in “${header}” means`}
          className="control"
          value={shown ?? ''}
          onChange={({ target }) => choose(target.value)}
        >
          {shown === null && <option value="">Choose…</option>}
          {shown !== null && shown !== AS_NOTE && !choices.some(([value]) => value === shown) && (
            <option>{shown}</option>
          )}
          {choices.map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
          <option value={AS_NOTE}>Keep as a note</option>
        </select>
        <ErrorNotice error={error} />
      </td>
      <td className="text-soft">{isRemembered ? 'As in an earlier import' : shown === null && note}</td>
    </tr>
  );
}

function Column({ column, scales, answers, answer }: Props & { column: CodedColumn }) {
  const { field, header } = column;
  const answered = new Map(
    answers.codes?.filter((one) => isPossible(one, scales)).map((one) => [keyOf(one), one.meaning]),
  );
  const codes = column.codes.map((one) => ({
    ...one,
    meaning: answered.get(keyOf({ field, ...one })) ?? one.meaning,
  }));
  const [choices, proposals] = [choicesFor(field, scales), proposeMeanings({ ...column, codes }, scales)];
  const unsaid = codes.filter(({ meaning }) => meaning === null).length;
  const [startsOpen] = useState(unsaid > 0);
  const say = (meanings: Iterable<[string, string]>): Promise<Outcome> =>
    answer({ codes: [...meanings].map(([code, meaning]) => onScales({ field, code, meaning }, scales)) });
  // Small numbers are ranks, even where they would fit the scale.
  const mayBeTotals =
    field === 'quality' &&
    codes.every(({ code }) => isPossible({ field, code, meaning: codeKey(code) }, scales)) &&
    codes.some(({ code }) => Number(codeKey(code)) > 5);
  return (
    <details open={startsOpen}>
      <summary className="wrap-anywhere">
        <span className="font-medium">{header}</span>{' '}
        <span className="text-soft mx-2">
          {codeKey(header) !== codeKey(SUBJECTS[field]) && SUBJECTS[field]}
        </span>
        {unsaid > 0 ? <Badge tone="caution">{unsaid} without a meaning</Badge> : <Badge>Settled</Badge>}
      </summary>
      <div className="mt-2 grid grid-cols-1 gap-2">
        <Table columns={['Code', 'Rows', 'Means', 'Remark']}>
          {codes.map((one) => {
            const proposal = choices.find(([value]) => value === proposals.get(one.code));
            return (
              <CodeRow
                key={one.code}
                {...{ header, choices }}
                count={one}
                note={proposal && `Perhaps ${field === 'grade' ? proposal[0] : proposal[1].toLowerCase()}`}
                isRemembered={one.meaning !== null && !one.isPlain && !answered.has(keyOf({ field, ...one }))}
                say={(meaning) => say([[one.code, meaning]])}
              />
            );
          })}
        </Table>
        <div className="flex flex-wrap gap-2 empty:hidden">
          {proposals.size > 0 && (
            <ActionButton action={() => say(proposals)}>
              Take {[...proposals].map(([code, meaning]) => `${code} as ${meaning}`).join(', ')}
            </ActionButton>
          )}
          {mayBeTotals && unsaid > 0 && (
            <ActionButton action={() => answer({ roles: [[header, 'quality']] })}>
              They are totals of points on this study’s scale
            </ActionButton>
          )}
        </div>
      </div>
    </details>
  );
}

export function Codes({ files, ...props }: Props & { files: FileSummary[] }) {
  const columns = columnsIn(files);
  if (columns.length === 0) return null;
  return (
    <Card
      title="Codes"
      lead="Say what your own codes mean in this study, which remembers that for the next sheet. A code without a meaning is only kept as a note."
    >
      {columns.map((column) => (
        <Column key={column.field} column={column} {...props} />
      ))}
    </Card>
  );
}
