import { daysBetween } from '@/lib/histories/dates';
import { range } from '@/lib/numerics/sum';
import { spellDate } from '@/lib/wording';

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
                <span
                  key={date}
                  title={spellDate(date)}
                  className="bg-accent border-card absolute top-0.5 size-3 -translate-x-1/2 rounded-full border"
                  style={{ left: `${daysBetween(`${year}-01-01`, date) / 3.66}%` }}
                />
              ))}
          </div>
        </div>
      ))}
    </div>
  );
}
