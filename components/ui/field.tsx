import clsx from 'clsx';
import { useId, type ComponentProps, type ReactNode } from 'react';

interface Labelling {
  label: string;
  hint?: ReactNode;
  className?: string;
}

type ControlProps = { id: string; className: string; 'aria-describedby'?: string };

function Labelled({
  label,
  hint,
  className,
  control,
}: Labelling & { control: (props: ControlProps) => ReactNode }) {
  const id = useId();
  return (
    <div className={clsx('grid min-w-0 content-start gap-1', className)}>
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      {control({ id, className: 'control', 'aria-describedby': hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} className="text-soft text-xs">
          {hint}
        </p>
      )}
    </div>
  );
}

export function Field({ label, hint, className, ...input }: Labelling & ComponentProps<'input'>) {
  return (
    <Labelled
      {...{ label, hint, className }}
      control={(props) => <input data-saved={input.defaultValue} {...props} {...input} />}
    />
  );
}

export function TextArea({ label, hint, className, ...area }: Labelling & ComponentProps<'textarea'>) {
  return (
    <Labelled
      {...{ label, hint, className }}
      control={(props) => <textarea rows={2} data-saved={area.defaultValue} {...props} {...area} />}
    />
  );
}

type Pairs = readonly (readonly [value: string, text: string])[];
/** The text of each value. Pairs keep their order even where the values are numbers. */
type Options = Record<string, string> | Pairs;

export function Select({
  label,
  hint,
  className,
  options,
  ...select
}: Labelling & ComponentProps<'select'> & { options: Options }) {
  const pairs: Pairs = Array.isArray(options) ? options : Object.entries(options);
  const control = (props: ControlProps): ReactNode => (
    <select data-saved={select.defaultValue} {...props} {...select}>
      {pairs.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
  return <Labelled {...{ label, hint, className, control }} />;
}
