import type { Remedy } from '@/lib/catalogue/telemetry/upload';
import { NO_ANSWER } from '../upload/send';

/** What the server sends while it works on a file, a line of JSON each. */
export type Message = { progress: number } | UploadResult;

export type UploadResult =
  | { summary: string; warnings: string[] }
  /** With a remedy, the file can be sent again: without its faulty rows, or with the order of day and month. */
  | { error: string; remedy?: Remedy };

export interface SendProgress {
  doing: 'Sending' | 'Reading';
  share: number;
}

function latestIn(text: string): Message | null {
  try {
    return JSON.parse(text.trimEnd().split('\n').at(-1) ?? '');
  } catch {
    // Half a line so far, or a proxy's page.
    return null;
  }
}

/** By XMLHttpRequest, which streams the file from disk and tells how much it has sent. */
export function sendFile(
  url: string,
  file: File,
  signal: AbortSignal,
  onStage: (stage: SendProgress) => void,
): Promise<UploadResult> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.upload.onprogress = ({ loaded, total }) =>
      onStage({ doing: 'Sending', share: loaded / total || 0 });
    request.onprogress = () => {
      const message = latestIn(request.responseText);
      if (message && 'progress' in message) onStage({ doing: 'Reading', share: message.progress });
    };
    request.onloadend = () => {
      const message = latestIn(request.responseText);
      if (message && !('progress' in message)) resolve(message);
      else resolve({ error: signal.aborted ? `${file.name} was cancelled.` : `${file.name}: ${NO_ANSWER}` });
    };
    signal.addEventListener('abort', () => request.abort());
    request.send(file);
  });
}
