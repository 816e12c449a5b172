'use client';

import clsx from 'clsx';
import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import { csvOf, numberText, plain, type Cell } from './cells';
import { Exhibit, type Captioned } from './exhibit';
import { useProvenance } from './provenance';

interface Props extends Captioned {
  columns: string[];
  rows: Cell[][];
  /** The rows shown until someone asks for all. The file always has all. */
  preview?: number;
}

/** Without it, Excel takes UTF-8 for a Windows code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** A table that downloads as CSV. On the page it leaves out a column that is empty in every row. */
export function Sheet({ columns, rows, preview = 15, ...caption }: Props) {
  const provenance = useProvenance();
  const [isWhole, setWhole] = useState(false);
  const csv = (): Blob => new Blob([BYTE_ORDER_MARK, csvOf(columns, rows, provenance)], { type: 'text/csv' });
  const shown = columns.flatMap((column, index) => {
    const filled = rows.find((cells) => cells[index] !== null)?.[index];
    return filled === undefined ? [] : { column, index, isNumeric: typeof plain(filled) === 'number' };
  });
  return (
    <Exhibit {...caption} files={{ csv }}>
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
  if (cell === null || typeof cell === 'string') return cell;
  if (typeof cell === 'number') return cell.toLocaleString('en');
  if ('value' in cell) return numberText(cell);
  return (
    <Link href={cell.href} prefetch={false} className="link">
      {cell.text}
    </Link>
  );
}
