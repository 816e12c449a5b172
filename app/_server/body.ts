import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { z } from 'zod';
import { InputError, isInputError } from '@/lib/errors';
import { MAX_PHOTO_BYTES } from '@/lib/formats/photo/format';
import { BAD_TEXT } from '@/lib/platform/refusal';

/** For a file of any size. */
export const streamOf = ({ body }: Request): Readable =>
  body ? Readable.fromWeb(body as ReadableStream) : Readable.from([]);

export async function bodyOf(request: Request, name: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Read to the end even when too large: a browser cut off while sending never sees the answer.
  await request.body?.pipeTo(
    new WritableStream<Uint8Array>({
      write(chunk) {
        size += chunk.length;
        if (size <= MAX_PHOTO_BYTES) chunks.push(chunk);
      },
    }),
  );
  if (size > MAX_PHOTO_BYTES)
    throw new InputError(
      `${name} is larger than ${MAX_PHOTO_BYTES / 2 ** 20} MB. If it is a photo, save a smaller copy.`,
    );
  return Buffer.concat(chunks);
}

const MAX_JSON_BYTES = 2 ** 20;

/** JSON can spell half of a surrogate pair, which no database or file can hold. */
function requireText(name: string, value: unknown): unknown {
  if (typeof value === 'string' && /\p{Surrogate}/u.test(value))
    throw new InputError(`${/^\d*$/.test(name) ? 'The body' : `The field "${name}"`} ${BAD_TEXT}`);
  return value;
}

export async function jsonOf(request: Request): Promise<object> {
  const bytes = await bodyOf(request, 'The body');
  if (bytes.length > MAX_JSON_BYTES)
    throw new InputError('The body must be one JSON object, of at most 1 MB.');
  try {
    return z.looseObject({}).parse(JSON.parse(new TextDecoder().decode(bytes), requireText));
  } catch (error) {
    throw isInputError(error) ? error : new InputError('The body must be one JSON object.');
  }
}
