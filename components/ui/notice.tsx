import clsx from 'clsx';
import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button';

const TONES = {
  info: { Icon: Info, ground: 'bg-accent-wash', sign: 'text-accent' },
  caution: { Icon: TriangleAlert, ground: 'bg-caution-wash', sign: 'text-caution' },
  danger: { Icon: CircleAlert, ground: 'bg-danger-wash', sign: 'text-danger' },
};

interface Props {
  tone?: keyof typeof TONES;
  /** A screen reader says it at once. */
  urgent?: boolean;
  /** A screen reader says it at its next pause. */
  status?: boolean;
  children: ReactNode;
  action?: ReactNode;
}

export function Notice({ tone = 'info', urgent = tone === 'danger', status, children, action }: Props) {
  const { Icon, ground, sign } = TONES[tone];
  return (
    <div
      role={urgent ? 'alert' : undefined}
      className={clsx('flex w-full flex-wrap items-center gap-x-4 gap-y-2 rounded-md px-3 py-2', ground)}
    >
      <div className="flex min-w-0 flex-1 basis-64 gap-2">
        <Icon className={clsx('mt-0.5 size-4 shrink-0', sign)} />
        <div className="min-w-0 wrap-anywhere">
          {status ? <span role="status">{children}</span> : children}
        </div>
      </div>
      {action}
    </div>
  );
}

export function ErrorNotice({ error, retry }: { error: string | null; retry?: () => void }) {
  const action = retry && <Button onClick={retry}>Try again</Button>;
  return (
    error && (
      <Notice tone="danger" action={action}>
        {error}
      </Notice>
    )
  );
}

export function ListNotice({
  heading,
  items,
  ...notice
}: Omit<Props, 'children'> & { heading: string; items: string[] }) {
  if (items.length === 0) return null;
  return (
    <Notice {...notice}>
      <p className="font-medium">{heading}</p>
      <ul>
        {items.map((item, index) => (
          <li key={index}>{item}</li>
        ))}
      </ul>
    </Notice>
  );
}

export function Warnings({ warnings, heading }: { warnings: readonly string[]; heading?: string }) {
  if (warnings.length === 0) return null;
  return (
    <Notice tone="caution">
      {heading && <p className="font-medium">{heading}</p>}
      <ul className={clsx('grid gap-1', heading && 'mt-1 list-disc pl-4')}>
        {warnings.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
    </Notice>
  );
}
