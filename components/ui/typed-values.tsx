'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from './button';

const stored = (name: string): Record<string, string> => JSON.parse(sessionStorage.getItem(name) ?? '{}');

const inputsIn = (frame: HTMLElement | null): HTMLInputElement[] => [
  ...(frame?.querySelectorAll('input') ?? []),
];

/** Keeps what is typed into its fields for as long as the browser's tab is open. The others keep following their defaults. */
export function TypedValues({ name, children }: { name: string; children: ReactNode }) {
  const frame = useRef<HTMLDivElement>(null);
  const [hasAny, setHasAny] = useState(false);
  useEffect(() => {
    const typed = stored(name);
    const restored = inputsIn(frame.current).filter((input) => input.name in typed);
    for (const input of restored) input.value = typed[input.name];
    setHasAny(restored.length > 0);
  }, [name]);

  function keep(input: EventTarget): void {
    if (!(input instanceof HTMLInputElement)) return;
    sessionStorage.setItem(name, JSON.stringify({ ...stored(name), [input.name]: input.value }));
    setHasAny(true);
  }
  function forget(): void {
    sessionStorage.removeItem(name);
    inputsIn(frame.current).at(0)?.form?.reset();
    setHasAny(false);
  }
  return (
    <div ref={frame} onInput={({ target }) => keep(target)} className="grid gap-4">
      {children}
      <Button onClick={forget} disabled={!hasAny} className="justify-self-start">
        Put back the suggested values
      </Button>
    </div>
  );
}
