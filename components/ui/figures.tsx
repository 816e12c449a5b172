import type { ReactNode } from 'react';

export interface Figure {
  label: string;
  value: ReactNode;
  note?: ReactNode;
}

export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <dl className="grid grid-cols-[repeat(auto-fit,minmax(9.5rem,1fr))] gap-3">
      {figures.map(({ label, value, note }) => (
        <div key={label} className="border-line bg-card rounded-lg border px-4 py-3">
          <dt className="text-soft">{label}</dt>
          <dd className="text-2xl font-semibold tabular-nums">{value}</dd>
          {note && <dd className="text-soft text-xs tabular-nums">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}
