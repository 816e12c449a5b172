import clsx from 'clsx';
import { FolderOpen, Images } from 'lucide-react';
import { Button } from '../ui/button';
import { ErrorNotice } from '../ui/notice';
import { useFileInput } from '../ui/use-file-input';
import { useFileDrop } from './use-file-drop';

const FOR_PHOTOS = {
  label: 'Add photos',
  title: 'Drop a folder of photos here',
  hint: 'JPEG, PNG, TIFF, WebP, HEIC or camera RAW. Originals are kept untouched.',
  choose: 'Choose photos',
};

export function DropZone({
  onFiles,
  words = FOR_PHOTOS,
}: {
  onFiles: (files: File[]) => void;
  words?: typeof FOR_PHOTOS;
}) {
  const [folderInput, chooseFolder] = useFileInput(onFiles, { name: 'folder', webkitdirectory: '' });
  const [fileInput, chooseFiles] = useFileInput(onFiles, { name: 'photos', multiple: true });
  const { handlers, colours, error } = useFileDrop(onFiles);

  return (
    <section
      aria-label={words.label}
      {...handlers}
      className={clsx(
        'grid justify-items-center gap-2 rounded-lg border-2 border-dashed px-4 py-8 text-center',
        colours,
      )}
    >
      <p className="text-base font-semibold">{words.title}</p>
      <p className="text-soft max-w-prose">{words.hint}</p>
      <div className="mt-1 flex flex-wrap justify-center gap-2">
        <Button onClick={chooseFolder}>
          <FolderOpen /> Choose a folder
        </Button>
        <Button onClick={chooseFiles}>
          <Images /> {words.choose}
        </Button>
      </div>
      {folderInput}
      {fileInput}
      <ErrorNotice error={error} />
    </section>
  );
}
