import { useState, type ChangeEvent } from 'react';

/** The props of an input or a list whose value the page has to know as it changes. */
export function useControl(initial: string) {
  const [value, setValue] = useState(initial);
  const onChange = ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => setValue(target.value);
  return { value, onChange };
}
