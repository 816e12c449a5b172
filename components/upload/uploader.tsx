'use client';

import { useRouter } from 'next/navigation';
import { memo, useEffect } from 'react';
import { count } from '@/lib/wording';
import { studyPath } from '../paths';
import { Button, ButtonLink } from '../ui/button';
import { Notice } from '../ui/notice';
import { Progress } from '../ui/progress';
import { DropZone } from './drop-zone';
import { PhotoTile } from './photo-tile';
import { isUnderWay, useUploads, type Upload } from './store';

const UploadTile = memo(function UploadTile({ upload: { file, state } }: { upload: Upload }) {
  switch (state.status) {
    case 'waiting':
      return <PhotoTile name={file.name} note="Waiting" />;
    case 'sending':
      return (
        <PhotoTile name={file.name} share={state.share} note={state.share < 1 ? 'Sending' : 'Reading'} />
      );
    case 'done':
      return (
        <PhotoTile
          name={file.name}
          photoId={state.photoId}
          note={state.isNew ? 'Added' : 'Already in the study'}
        />
      );
    case 'failed':
      return null;
  }
});

function Summary({ studyId, uploads }: { studyId: string; uploads: Upload[] }) {
  const cancel = useUploads((store) => store.cancel);
  const finished = uploads.length - uploads.filter(isUnderWay).length;
  if (finished < uploads.length) {
    return (
      <div className="flex items-center gap-4 whitespace-nowrap tabular-nums">
        {finished} of {count(uploads.length, 'file')}
        <Progress share={finished / uploads.length} label="All files" />
        <Button onClick={cancel}>Cancel</Button>
      </div>
    );
  }
  const receipts = uploads.flatMap(({ state }) => (state.status === 'done' ? state : []));
  const added = receipts.filter(({ isNew }) => isNew).length;
  const next = (
    <ButtonLink tone="primary" href={studyPath(studyId, 'quality')}>
      Score their quality
    </ButtonLink>
  );
  return (
    <Notice action={added > 0 && next}>
      <span role="status">
        {count(added, 'photo')} added.
        {receipts.length > added && ` ${receipts.length - added} already in the study.`}
      </span>
    </Notice>
  );
}

interface Props {
  studyId: string;
  surveyId: string;
  photos: { id: string; name: string; note: string }[];
}

export function Uploader({ studyId, surveyId, photos }: Props) {
  const url = `/api/studies/${studyId}/surveys/${surveyId}/photos`;
  const { uploads: all, add } = useUploads();
  const uploads = all.filter((upload) => upload.url === url);
  const failures = uploads.flatMap(({ key, state }) => (state.status === 'failed' ? { key, ...state } : []));
  const justSent = new Set(uploads.map(({ state }) => state.status === 'done' && state.photoId));

  const router = useRouter();
  const isSettled = uploads.length > 0 && !uploads.some(isUnderWay);
  useEffect(() => {
    if (isSettled) router.refresh();
  }, [isSettled, router]);

  return (
    <>
      <DropZone onFiles={(files) => add(url, files)} />
      {uploads.length > 0 && <Summary studyId={studyId} uploads={uploads} />}
      {failures.length > 0 && (
        <Notice tone="danger">
          <p className="font-medium">{count(failures.length, 'file')} could not be added:</p>
          <ul>
            {failures.map(({ key, error }) => (
              <li key={key}>{error}</li>
            ))}
          </ul>
        </Notice>
      )}
      <ul aria-label="Photos" className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-3">
        {uploads.map((upload) => (
          <UploadTile key={upload.key} upload={upload} />
        ))}
        {photos.map(
          ({ id, name, note }) =>
            !justSent.has(id) && <PhotoTile key={id} photoId={id} name={name} note={note} />,
        )}
      </ul>
    </>
  );
}
