import { create } from 'zustand';
import { naturalOrder } from '@/lib/collections';
import { isSystemLitter } from '@/lib/formats/photo/format';
import { withoutRawTwins } from '@/lib/formats/photo/pairs';
import { deliverPhoto } from './deliver';
import { pathOf } from './dropped-files';
import type { Receipt } from './send';

type State =
  | { status: 'waiting' }
  /** `share` is null while Finmark cannot be reached. */
  | { status: 'sending'; share: number | null }
  | ({ status: 'done' } & Receipt)
  | { status: 'failed'; error: string };

export interface Upload {
  key: number;
  /** Where it goes, which also tells the survey. */
  url: string;
  /** Shared by the files that were added together. */
  batch: string;
  file: File;
  state: State;
}

interface Uploads {
  uploads: Upload[];
  add: (url: string, files: File[]) => void;
  cancel: () => void;
  /** For when what was said of them no longer holds. */
  forgetFinished: () => void;
}

const PARALLEL_UPLOADS = 3;

export const isUnderWay = ({ state }: Upload): boolean =>
  state.status === 'waiting' || state.status === 'sending';

/** Outlives the survey's page, so that photos keep arriving while the first are being scored. */
export const useUploads = create<Uploads>()((set, get) => {
  let nextKey = 0;
  let stopper = new AbortController();
  const update = (key: number, state: State): void =>
    set(({ uploads }) => ({
      uploads: uploads.map((upload) => (upload.key === key ? { ...upload, state } : upload)),
    }));
  const inStatus = (status: State['status']): Upload[] =>
    get().uploads.filter(({ state }) => state.status === status);

  async function send({ key, url, file, batch }: Upload): Promise<void> {
    const onProgress = (share: number | null): void => update(key, { status: 'sending', share });
    onProgress(0);
    const answer = await deliverPhoto(url, file, { upload: batch }, stopper.signal, onProgress);
    update(key, 'error' in answer ? { status: 'failed', ...answer } : { status: 'done', ...answer });
    proceed();
  }

  function proceed(): void {
    for (const upload of inStatus('waiting').slice(0, PARALLEL_UPLOADS - inStatus('sending').length))
      void send(upload);
    window.onbeforeunload = get().uploads.some(isUnderWay) ? (event) => event.preventDefault() : null;
  }

  return {
    uploads: [],
    add(url, files) {
      const batch = new Date().toISOString();
      const added = withoutRawTwins(files, pathOf)
        .filter((file) => !isSystemLitter(pathOf(file)))
        .sort((a, b) => naturalOrder(a.name, b.name))
        .map((file): Upload => ({ key: nextKey++, url, batch, file, state: { status: 'waiting' } }));
      const kept = get().uploads.some(isUnderWay) ? get().uploads : [];
      set({ uploads: [...kept, ...added] });
      proceed();
    },
    forgetFinished() {
      if (!get().uploads.some(isUnderWay)) set({ uploads: [] });
    },
    cancel() {
      set(({ uploads }) => ({ uploads: uploads.filter((upload) => !isUnderWay(upload)) }));
      stopper.abort();
      stopper = new AbortController();
    },
  };
});
