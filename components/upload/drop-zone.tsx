import clsx from 'clsx';
import { FolderOpen, Images } from 'lucide-react';
import { useRef, useState, type ChangeEvent, type DragEvent } from 'react';
import { messageOf } from '@/lib/errors';
import { Button } from '../ui/button';
import { ErrorNotice } from '../ui/notice';
import { droppedFiles } from './dropped-files';

export function DropZone({ onFiles }: { onFiles: (files: File[]) => void }) {
  const folderInput = useRef<HTMLInputElement>(null);
  const fileInput = useRef<HTMLInputElement>(null);
  const [hovering, setHovering] = useState(false);
  const [error, setError] = useState<string | null>(null);

  function drop(event: DragEvent): void {
    event.preventDefault();
    setHovering(false);
    setError(null);
    droppedFiles(event.dataTransfer).then(onFiles, (cause: unknown) =>
      setError(`The browser could not read what was dropped (${messageOf(cause)}). Use “Choose a folder”.`),
    );
  }
  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    onFiles([...(target.files ?? [])]);
    target.value = '';
  }
  return (
    <section
      aria-label="Add photos"
      onDrop={drop}
      onDragOver={(event) => {
        event.preventDefault();
        setHovering(true);
      }}
      onDragLeave={() => setHovering(false)}
      className={clsx(
        'grid justify-items-center gap-2 rounded-lg border-2 border-dashed px-4 py-8 text-center',
        hovering ? 'border-accent bg-accent-wash' : 'border-line',
      )}
    >
      <p className="text-base font-semibold">Drop a folder of photos here</p>
      <p className="text-soft">JPEG, PNG, TIFF, WebP, HEIC or camera RAW. Originals are kept untouched.</p>
      <div className="mt-1 flex flex-wrap justify-center gap-2">
        <Button onClick={() => folderInput.current?.click()}>
          <FolderOpen /> Choose a folder
        </Button>
        <Button onClick={() => fileInput.current?.click()}>
          <Images /> Choose photos
        </Button>
      </div>
      <input
        ref={folderInput}
        type="file"
        name="folder"
        hidden
        onChange={choose}
        {...{ webkitdirectory: '' }}
      />
      <input ref={fileInput} type="file" name="photos" hidden multiple onChange={choose} />
      <ErrorNotice error={error} />
    </section>
  );
}
