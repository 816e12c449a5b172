import { useEffectEvent, useLayoutEffect } from 'react';

const TAKES_TEXT = 'textarea, select, input:not([type=checkbox], [type=radio], [type=file], [type=range])';

function isForFocusedElement({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (key === 'Enter' || key === ' ')
    return target.matches(`${TAKES_TEXT}, input, button, summary${key === ' ' ? '' : ', a'}`);
  return target.matches(key.startsWith('Arrow') ? `${TAKES_TEXT}, [type=range]` : TAKES_TEXT);
}

/** Page-wide keys by `KeyboardEvent.key`, letters in capitals. They rest while someone types in a field, which Escape leaves. */
export function useKeys(handlers: Record<string, (() => void) | undefined>): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { key, repeat, ctrlKey, metaKey, altKey, shiftKey, target } = event;
    if (key === 'Escape' && target instanceof HTMLElement) target.blur();
    const handler = handlers[key.length === 1 ? key.toUpperCase() : shiftKey ? `Shift+${key}` : key];
    // A key held too long must not confirm the next match as well.
    const mayRepeat = key.startsWith('Arrow');
    if (!handler || ctrlKey || metaKey || altKey || (repeat && !mayRepeat) || isForFocusedElement(event))
      return;
    event.preventDefault();
    handler();
  });
  // Before the page is painted, or a quick key meets a button that does not listen yet.
  useLayoutEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}
