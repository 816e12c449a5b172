import { useEffect, useEffectEvent } from 'react';

const TAKES_TEXT = 'textarea, select, input:not([type=checkbox], [type=radio], [type=file])';

function isForFocusedElement({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  return target.matches(TAKES_TEXT) || (key === 'Enter' && target.matches('a, button, summary'));
}

/** Page-wide keys by `KeyboardEvent.key`, letters in capitals. They rest while someone types in a field. */
export function useKeys(handlers: Record<string, (() => void) | undefined>): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { key, repeat, ctrlKey, metaKey, altKey } = event;
    const handler = handlers[key.length === 1 ? key.toUpperCase() : key];
    // A key held too long must not confirm the next match as well.
    const mayRepeat = key.startsWith('Arrow');
    if (!handler || ctrlKey || metaKey || altKey || (repeat && !mayRepeat) || isForFocusedElement(event))
      return;
    event.preventDefault();
    handler();
  });
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}
