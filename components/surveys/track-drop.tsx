'use client';

import clsx from 'clsx';
import { Route } from 'lucide-react';
import { Button } from '../ui/button';
import { ErrorNotice, Notice, Warnings } from '../ui/notice';
import { useFileInput } from '../ui/use-file-input';
import { DATE_ORDERS } from '../upload/send';
import { useFileDrop } from '../upload/use-file-drop';
import { useTrackUpload, type TrackUpload } from './use-track-upload';

export function TrackNotices({ tally, send }: TrackUpload) {
  return (
    <>
      {tally.errors.length > 0 && (
        <Notice tone="danger">
          {tally.errors.map((error, index) => (
            <p key={index}>{error}</p>
          ))}
        </Notice>
      )}
      {tally.waiting === 0 && tally.doubtful.length > 0 && (
        <Notice
          tone="caution"
          action={DATE_ORDERS.map(([order, text]) => (
            <Button
              key={order}
              onClick={() =>
                send(
                  tally.doubtful.map(({ file }) => file),
                  order,
                )
              }
            >
              {text}
            </Button>
          ))}
        >
          {tally.doubtful.map(({ doubt }, index) => (
            <p key={index}>{doubt}</p>
          ))}
        </Notice>
      )}
      <Warnings warnings={[...new Set(tally.warnings)]} />
    </>
  );
}

export function TrackDrop({ studyId, surveyId }: { studyId: string; surveyId?: string }) {
  const upload = useTrackUpload(studyId, surveyId);
  const { tally, summary, send, stop } = upload;
  const [input, choose] = useFileInput(send, { name: 'tracks', multiple: true });
  const { handlers, colours, error } = useFileDrop((files) => {
    if (tally.waiting === 0) void send(files.filter(({ name }) => !name.startsWith('.')));
  });

  return (
    <section
      aria-label="Add tracks"
      {...handlers}
      className={clsx('grid grid-cols-1 gap-2 rounded-lg border-2 border-dashed px-4 py-3', colours)}
    >
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <p className="min-w-0 flex-1 basis-64">
          <span className="font-semibold">Drop GPS tracks here.</span>{' '}
          <span className="text-soft">
            GPX, or a table of times and positions.
            {!surveyId && ' Each goes to the survey of its day, which is made if there is none.'}
          </span>{' '}
          <span role="status" className="block font-medium">
            {summary}
          </span>
        </p>
        {tally.waiting > 0 ? (
          <Button onClick={stop}>Stop</Button>
        ) : (
          <Button onClick={choose}>
            <Route /> Choose tracks
          </Button>
        )}
      </div>
      {input}
      <ErrorNotice error={error} />
      <TrackNotices {...upload} />
    </section>
  );
}
