import type { ComponentProps, ReactNode } from 'react';

/** A radio button as large as what it has to say. */
export function Choice({
  title,
  children,
  ...radio
}: Omit<ComponentProps<'input'>, 'title'> & { title: ReactNode }) {
  return (
    <label className="border-line has-checked:border-accent has-checked:bg-accent-wash hover:bg-sunk flex cursor-pointer items-start gap-2.5 rounded-md border px-3 py-2.5">
      <input type="radio" className="mt-1" {...radio} />
      <span className="grid min-w-0 gap-0.5">
        <span className="flex flex-wrap items-center gap-x-2 font-medium">{title}</span>
        {children && <span className="text-soft">{children}</span>}
      </span>
    </label>
  );
}
