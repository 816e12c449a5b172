import { create } from 'zustand';
import { mapLimited } from '@/lib/collections';
import { hasPhotoExtension, isSystemLitter } from '@/lib/formats/photo/format';
import { MAX_UPLOAD_BYTES, tooLarge } from '@/lib/formats/upload-limit';
import { outcomeOf, type Outcome } from '../ui/use-action';
import { pathOf } from '../upload/dropped-files';
import { sendFile } from '../upload/send';

export interface Transfer {
  files: number;
  filesDone: number;
  bytes: number;
  bytesSent: number;
  failures: string[];
  /** Null once it is over. */
  stopper: AbortController | null;
}

interface Transfers {
  /** By import. */
  transfers: Partial<Record<string, Transfer>>;
  send: (
    studyId: string,
    importId: string,
    files: File[],
    whenAllAreThere: () => Promise<Outcome>,
  ) => Promise<void>;
}

const PARALLEL_UPLOADS = 3;

interface Arrived {
  name: string;
  bytes: number;
  arrivedAt: number;
}

/**
 * A photo that has arrived is not sent again, unless it was saved since: a new keyword need not change its size.
 * A sheet always is.
 */
async function stillToSend(url: string, files: File[]): Promise<File[]> {
  const there = await fetch(url)
    .then((response) => (response.ok ? (response.json() as Promise<Arrived[]>) : []))
    .catch(() => []);
  const byName = new Map(there.map((one) => [one.name, one]));
  return files.filter((file) => {
    const arrived = hasPhotoExtension(file.name) ? byName.get(pathOf(file)) : undefined;
    return arrived?.bytes !== file.size || file.lastModified > arrived.arrivedAt;
  });
}

/** Outlives the page, so that files keep arriving while someone works elsewhere in the app. */
export const useTransfers = create<Transfers>()((set) => ({
  transfers: {},
  async send(studyId, importId, chosen, whenAllAreThere) {
    const url = `/api/studies/${studyId}/imports/${importId}/files`;
    const stopper = new AbortController();
    const { signal } = stopper;
    const transfer: Transfer = {
      files: chosen.length,
      filesDone: 0,
      bytes: 1,
      bytesSent: 0,
      failures: [],
      stopper,
    };
    const show = (change: Partial<Transfer>): void =>
      set(({ transfers }) => ({
        transfers: { ...transfers, [importId]: { ...Object.assign(transfer, change) } },
      }));
    const fail = (cause: string): void => show({ failures: [...transfer.failures, cause] });
    const askBeforeLeaving = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', askBeforeLeaving);
    show({});

    const files = await stillToSend(
      url,
      chosen.filter((file) => !isSystemLitter(pathOf(file))),
    );
    show({ files: files.length, bytes: files.reduce((sum, { size }) => sum + size, 1) });
    await mapLimited(files, PARALLEL_UPLOADS, async (file) => {
      if (signal.aborted) return;
      if (file.size > MAX_UPLOAD_BYTES) return fail(tooLarge(file.name).message);
      let sent = 0;
      function onSending(share: number): void {
        show({ bytesSent: transfer.bytesSent + (share - sent) * file.size });
        sent = share;
      }
      const answer = await sendFile<object>(url, file, { query: { name: pathOf(file) }, signal, onSending });
      if ('error' in answer && !signal.aborted) fail(String(answer.error));
      show({ filesDone: transfer.filesDone + 1 });
    });
    removeEventListener('beforeunload', askBeforeLeaving);
    const outcome = signal.aborted ? null : await outcomeOf(whenAllAreThere);
    if (outcome && 'error' in outcome) fail(outcome.error);
    show({ stopper: null });
  },
}));
