import type { Elsewhere } from '@/lib/catalogue/surveys/moving/known-photo';

export interface Receipt {
  photoId: string;
  /** False if the study had these bytes already. */
  isNew: boolean;
  /** Where it is, unless on the survey that it was sent to. */
  elsewhere?: Elsewhere;
  /** Doubts about its camera's clock. */
  warnings?: string[];
}

export const NO_ANSWER = 'Finmark did not answer. Check that it is running, then add this file again.';

/** By XMLHttpRequest, since `fetch` cannot tell how much it has sent. */
export function sendFile<Answer = Receipt>(
  url: string,
  file: File,
  circumstances: Record<string, string>,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Answer | { error: string }> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    const abort = (): void => request.abort();
    request.open('POST', `${url}?${new URLSearchParams({ name: file.name, ...circumstances })}`);
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress(total > 0 ? loaded / total : 1);
    request.onloadend = () => {
      signal.removeEventListener('abort', abort);
      resolve(
        (request.response as Answer | { error: string } | null) ?? { error: `${file.name}: ${NO_ANSWER}` },
      );
    };
    signal.addEventListener('abort', abort);
    request.send(file);
  });
}
