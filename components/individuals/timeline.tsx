import type { CSSProperties } from 'react';
import { daysBetween } from '@/lib/histories/dates';
import { range } from '@/lib/numerics/sum';
import { firstDayOf, hasDay, lastDayOf } from '@/lib/partial-dates';
import { spellDate } from '@/lib/wording';

/** A dot for a day, and a pale band over a month or a year. */
function markOf(date: string): { className: string; style: CSSProperties } {
  const along = (day: string): number => daysBetween(`${date.slice(0, 4)}-01-01`, day) / 3.66;
  const left = along(firstDayOf(date));
  return hasDay(date)
    ? {
        className: 'bg-accent border-card absolute top-0.5 z-1 size-3 -translate-x-1/2 rounded-full border',
        style: { left: `${left}%` },
      }
    : {
        className: 'bg-accent/35 absolute top-1 h-2 rounded-full',
        style: { left: `${left}%`, width: `${along(lastDayOf(date)) - left}%` },
      };
}

/** A row for each year, so that a seasonal visitor's habit shows. */
export function Timeline({ dates }: { dates: string[] }) {
  const years = dates.map((date) => Number(date.slice(0, 4)));
  return (
    <div
      role="img"
      aria-label={`Seen on ${dates.map(spellDate).join(', ')}`}
      className="text-soft grid grid-cols-[auto_1fr] items-center gap-x-3 gap-y-1 text-xs tabular-nums"
    >
      <div className="col-start-2 grid grid-cols-12 text-center">
        {[...'JFMAMJJASOND'].map((month, index) => (
          <span key={index}>{month}</span>
        ))}
      </div>
      {range(Math.min(...years), Math.max(...years)).map((year) => (
        <div key={year} className="contents">
          {year}
          <div className="bg-sunk relative h-4 rounded-full">
            {[...new Set(dates)]
              .filter((date) => date.startsWith(String(year)))
              .map((date) => (
                <span key={date} title={spellDate(date)} {...markOf(date)} />
              ))}
          </div>
        </div>
      ))}
    </div>
  );
}
