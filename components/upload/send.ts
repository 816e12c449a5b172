import type { Elsewhere } from '@/lib/catalogue/surveys/moving/known-photo';
import { withQuery } from '../paths';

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

/** The answers for a file whose dates can be read in two ways. */
export const DATE_ORDERS = [
  ['dmy', 'The day comes first'],
  ['mdy', 'The month comes first'],
] as const;

interface Options {
  query?: Record<string, string | undefined>;
  signal?: AbortSignal;
  onSending?: (share: number) => void;
  /** For a route that reports its progress, in a line of JSON each, before it answers. */
  onReading?: (share: number) => void;
}

function lastLineOf<Answer>(text: string): Answer | { progress: number } | null {
  try {
    return JSON.parse(text.trimEnd().split('\n').at(-1) ?? '');
  } catch {
    // Half a line so far, or a proxy's page.
    return null;
  }
}

/** By XMLHttpRequest: a server action takes only a megabyte, and `fetch` cannot tell how much it has sent. */
export function sendFile<Answer extends object = Receipt>(
  url: string,
  file: File,
  { query, signal, onSending, onReading }: Options = {},
): Promise<Answer | { error: string }> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    const abort = (): void => request.abort();
    request.open('POST', withQuery(url, { name: file.name, ...query }));
    request.upload.onprogress = ({ loaded, total }) => onSending?.(total > 0 ? loaded / total : 1);
    request.onprogress = () => {
      const line = lastLineOf<Answer>(request.responseText);
      if (line && 'progress' in line) onReading?.(line.progress);
    };
    request.onloadend = () => {
      signal?.removeEventListener('abort', abort);
      const line = lastLineOf<Answer>(request.responseText);
      if (line && !('progress' in line)) resolve(line);
      else resolve({ error: signal?.aborted ? `${file.name} was cancelled.` : `${file.name}: ${NO_ANSWER}` });
    };
    signal?.addEventListener('abort', abort);
    request.send(file);
  });
}
