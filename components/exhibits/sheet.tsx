'use client';

import clsx from 'clsx';
import { useState, type ReactNode } from 'react';
import { BYTE_ORDER_MARK, cellText, csvOf, filledColumns, type Cell } from '@/lib/exhibits/cells';
import type { Table } from '@/lib/exhibits/section';
import { Link } from '../ui/link';
import { Exhibit, type Captioned } from './exhibit';
import { useProvenance } from './provenance';

type Props = Omit<Table, 'note'> & Captioned;

/** A table that downloads as CSV. */
export function Sheet({ columns, rows, preview = 15, ...caption }: Props) {
  const provenance = useProvenance();
  const [isWhole, setWhole] = useState(false);
  const csv = (): Blob => new Blob([BYTE_ORDER_MARK, csvOf(columns, rows, provenance)], { type: 'text/csv' });
  const shown = filledColumns(columns, rows);
  const hasChoices = rows.some(
    ([name]) => name !== null && typeof name === 'object' && 'href' in name && name.href.startsWith('?'),
  );
  const note = hasChoices ? <>{caption.note} Click a name for its own estimates.</> : caption.note;
  return (
    <Exhibit title={caption.title} note={note} files={{ csv }}>
      <div className="border-line bg-card overflow-x-auto rounded-lg border">
        <table aria-label={caption.title} className="data-table">
          <thead>
            <tr>
              {shown.map(({ column, index, isNumeric }) => (
                <th key={index} scope="col" className={clsx('align-bottom', isNumeric && 'text-right')}>
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {(isWhole ? rows : rows.slice(0, preview)).map((cells, row) => (
              <tr key={row}>
                {shown.map(({ index, isNumeric }) => (
                  <td
                    key={index}
                    className={clsx('py-1.5', isNumeric && 'text-right', index === 0 && 'whitespace-nowrap')}
                  >
                    {cells[index] === null && isNumeric ? (
                      <span className="text-soft/60">–</span>
                    ) : (
                      content(cells[index])
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length > preview && (
        <button type="button" className="link justify-self-start" onClick={() => setWhole(!isWhole)}>
          {isWhole ? `Show the first ${preview}` : `Show all ${rows.length.toLocaleString('en')} rows`}
        </button>
      )}
    </Exhibit>
  );
}

function content(cell: Cell): ReactNode {
  if (cell === null || typeof cell !== 'object' || 'value' in cell) return cellText(cell);
  return (
    <Link href={cell.href} className="link">
      {cell.text}
    </Link>
  );
}
