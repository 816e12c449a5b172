'use client';

import { Button, type ButtonProps } from './button';
import { ErrorNotice } from './notice';
import { useAction, type Outcome } from './use-action';

interface Props extends ButtonProps {
  action: () => Promise<Outcome>;
  /** Asked first, before a step that cannot be undone. */
  question?: string;
}

export function ActionButton({ action, question, disabled, ...button }: Props) {
  const { run, pending, error } = useAction();
  const press = (): void => {
    if (!question || confirm(question)) run(action);
  };
  return (
    <>
      <Button {...button} disabled={disabled || pending} onClick={press} />
      <ErrorNotice error={error} />
    </>
  );
}
