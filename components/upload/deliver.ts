import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { MAX_PHOTO_BYTES } from '@/lib/formats/photo/format';
import { NO_ANSWER, sendFile, type Receipt } from './send';

const RETRY_MS = 2000;
/** For a file that gets no answer although Finmark does answer otherwise. */
const ATTEMPTS = 3;

async function checksumOf(file: File): Promise<string> {
  // Over plain HTTP, as on a boat's network, a browser withholds its own hashing.
  if (isSecureContext)
    return bytesToHex(new Uint8Array(await crypto.subtle.digest('SHA-256', await file.arrayBuffer())));
  const [hash, reader] = [sha256.create(), file.stream().getReader()];
  for (let part = await reader.read(); !part.done; part = await reader.read()) hash.update(part.value);
  return bytesToHex(hash.digest());
}

/** A refusal counts as "not there": sending the file then gets the reason. */
async function askFor(
  url: string,
  checksum: string,
  signal: AbortSignal,
): Promise<Receipt | null | 'unreachable'> {
  try {
    const response = await fetch(`${url}?sha256=${checksum}`, { signal });
    if (response.status >= 500) return 'unreachable';
    return response.ok ? ((await response.json()) as Receipt | null) : null;
  } catch {
    return 'unreachable';
  }
}

/** Sends a photo unless the study has it, and waits out a lost connection, during which progress is null. */
export async function deliverPhoto(
  url: string,
  file: File,
  query: Record<string, string>,
  signal: AbortSignal,
  onProgress: (share: number | null) => void,
): Promise<Receipt | { error: string }> {
  const send = () => sendFile(url, file, { query, signal, onSending: onProgress });
  if (file.size > MAX_PHOTO_BYTES) return send();
  const checksum = await checksumOf(file).catch(() => null);
  if (!checksum)
    return {
      error: `${file.name} cannot be read. Check that its card or disk is still in, then add it again.`,
    };

  for (let sent = 0; sent < ATTEMPTS && !signal.aborted;) {
    const known = await askFor(url, checksum, signal);
    if (known === 'unreachable') {
      onProgress(null);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      continue;
    }
    // After an attempt of ours, it was only the answer that got lost.
    if (known) return { ...known, isNew: sent > 0 && !known.elsewhere };
    const answer = await send();
    if (!('error' in answer && answer.error.endsWith(NO_ANSWER))) return answer;
    sent++;
  }
  return { error: `${file.name}: ${NO_ANSWER}` };
}
