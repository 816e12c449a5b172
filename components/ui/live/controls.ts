// A form's fields as the page holds them. Check boxes that share a name are one field, a list with commas.
type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export const controlsOf = (form: HTMLFormElement, name?: string): Control[] =>
  [...form.querySelectorAll<Control>('input[name], textarea[name], select[name]')].filter(
    (control) => name === undefined || control.name === name,
  );

const isTicked = (control: Control): control is HTMLInputElement =>
  ['checkbox', 'radio'].includes(control.type);

/** Chosen, not typed, so there is no need to wait until it is left. */
export const isChoice = (control: Control): boolean =>
  isTicked(control) || control instanceof HTMLSelectElement;

/** What the server last drew. React does not pass a new default on to a list, nor to a number in use, hence `data-saved`. */
export function savedText(form: HTMLFormElement, name: string): string | undefined {
  const controls = controlsOf(form, name);
  if (controls.every(isTicked))
    return controls.flatMap((box) => (box.defaultChecked ? box.value : [])).join();
  const [control] = controls;
  return control.dataset.saved ?? ('defaultValue' in control ? control.defaultValue : undefined);
}

export function showText(form: HTMLFormElement, name: string, text: string): void {
  for (const control of controlsOf(form, name)) {
    if (isTicked(control)) control.checked = text.split(',').includes(control.value);
    else if (control.value !== text || control.validity.badInput) control.value = text;
  }
}

/** Whether someone typed into it before the page's script took over. */
export function wasTypedInto(control: Control): boolean {
  const flat = (text: string): string => text.replace(/\s/g, '');
  return (
    !isChoice(control) && 'defaultValue' in control && flat(control.value) !== flat(control.defaultValue)
  );
}

export interface FieldDescription {
  label: string;
  /** What goes between two people's texts. Null where only one value can stand. */
  joint: string | null;
  /** The words for each value of a list. */
  options: Partial<Record<string, string>>;
}

export function describeField(control: Control): FieldDescription {
  const options = control instanceof HTMLSelectElement ? [...control.options] : [];
  return {
    label: (!isTicked(control) && (control.labels?.[0]?.textContent ?? control.ariaLabel)) || control.name,
    joint: control.type === 'textarea' ? '\n' : control.type === 'text' ? '; ' : null,
    options: Object.fromEntries(options.map(({ value, text }) => [value, text])),
  };
}
