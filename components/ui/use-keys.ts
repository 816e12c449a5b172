import { useEffectEvent, useLayoutEffect } from 'react';
import { isFocusByPointer, watchPointerFocus } from './pointer-focus';

/** The step that each arrow key makes on the screen. */
export const ARROWS: Partial<Record<string, [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const TAKES_TEXT = 'textarea, select, input:not([type=checkbox], [type=radio], [type=file], [type=range])';

/** A button or slider keeps its own keys for whoever tabbed to it. After a click on it, they are still shortcuts. */
function isForFocusedElement({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.matches(TAKES_TEXT)) return true;
  if (isFocusByPointer()) return false;
  if (key === 'Enter' || key === ' ')
    return target.matches(`input, button, summary${key === ' ' ? '' : ', a'}`);
  return key.startsWith('Arrow') && target.matches('[type=range], [type=radio]');
}

/** Page-wide keys by `KeyboardEvent.key`, letters in capitals. They are off while someone types in a field, which Escape leaves. */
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
    // Or the button that was clicked last would be pressed as well, when the key comes up.
    if (key === ' ' && target instanceof HTMLElement) target.blur();
    handler();
  });
  // Before the page is painted, or a quick key meets a button that does not listen yet.
  useLayoutEffect(() => {
    watchPointerFocus();
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}
