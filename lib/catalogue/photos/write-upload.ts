import { mkdir, open } from 'node:fs/promises';
import path from 'node:path';
import { MAX_UPLOAD_BYTES, tooLarge } from '@/lib/formats/upload-limit';

/** Streams an upload into a new file, and returns its size. The file is closed by the time that this fails. */
export async function writeReceived(
  file: string,
  name: string,
  content: AsyncIterable<Uint8Array>,
): Promise<number> {
  await mkdir(path.dirname(file), { recursive: true });
  const handle = await open(file, 'wx');
  let bytes = 0;
  try {
    for await (const chunk of content) {
      bytes += chunk.length;
      if (bytes > MAX_UPLOAD_BYTES) throw tooLarge(name);
      await handle.appendFile(chunk);
    }
    await handle.sync();
    return bytes;
  } finally {
    await handle.close();
  }
}
