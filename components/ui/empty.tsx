import type { ReactNode } from 'react';

/** An ordinary state with nothing to show, and what to do next. */
export function Empty({
  title,
  children,
  action,
}: {
  title: string;
  children: ReactNode;
  action?: ReactNode;
}) {
  return (
    <div className="border-line grid content-center justify-items-center gap-2 rounded-lg border border-dashed px-6 py-12 text-center">
      <h2 className="text-base font-semibold">{title}</h2>
      <p className="text-soft max-w-prose">{children}</p>
      {action && <div className="mt-2 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
