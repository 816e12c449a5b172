let byPointer = false;

function onPointerDown(): void {
  byPointer = true;
}

function onKeyDown({ key, target }: KeyboardEvent): void {
  if (key === 'Tab' || target instanceof HTMLSelectElement) byPointer = false;
}

/** A list that kept the focus would take the next shortcut for a choice, and save it. */
function onChange({ target }: Event): void {
  if (byPointer && target instanceof HTMLSelectElement) target.blur();
}

/** Listens for as long as the window lives, however often it is called. */
export function watchPointerFocus(): void {
  addEventListener('pointerdown', onPointerDown, true);
  addEventListener('keydown', onKeyDown, true);
  addEventListener('change', onChange);
}

/** Whether a click put the focus where it is. `:focus-visible` cannot tell, since any key turns it on. */
export const isFocusByPointer = (): boolean => byPointer;
