import { useRef, type ChangeEvent, type ComponentProps } from 'react';

/** A hidden input, and the function that opens it. */
export function useFileInput(
  onFiles: (files: File[]) => unknown,
  props: ComponentProps<'input'> & { webkitdirectory?: '' },
) {
  const ref = useRef<HTMLInputElement>(null);

  function take({ target }: ChangeEvent<HTMLInputElement>): void {
    onFiles([...(target.files ?? [])]);
    // Or choosing the same file again would be no change.
    target.value = '';
  }

  const input = <input ref={ref} type="file" hidden onChange={take} {...props} />;
  return [input, () => ref.current?.click()] as const;
}
