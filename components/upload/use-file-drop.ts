import { useState, type DragEvent } from 'react';
import { messageOf } from '@/lib/errors';
import { droppedFiles } from './dropped-files';

/** Its `handlers` are for the element that takes the files. */
export function useFileDrop(onFiles: (files: File[]) => void) {
  const [hovering, setHovering] = useState(false);
  const [error, setError] = useState<string | null>(null);
  return {
    handlers: {
      onDrop(event: DragEvent) {
        event.preventDefault();
        setHovering(false);
        setError(null);
        droppedFiles(event.dataTransfer).then(onFiles, (cause: unknown) =>
          setError(
            `The browser could not read what was dropped (${messageOf(cause)}). Choose it with the button.`,
          ),
        );
      },
      onDragOver(event: DragEvent) {
        event.preventDefault();
        setHovering(true);
      },
      onDragLeave: () => setHovering(false),
    },
    colours: hovering ? 'border-accent bg-accent-wash' : 'border-line',
    error,
  };
}
