import { workbookFormat } from './table/workbooks/format';

/** A file that may be too long to hold in memory. */
export interface InputFile {
  name: string;
  /** Starts from the top at each call: a reader may have to look ahead before it can read the first row. */
  chunks: () => AsyncIterable<Uint8Array>;
  /** All of it, or an InputError if that is too much. */
  bytes: () => Promise<Uint8Array>;
  /** Of a workbook, the only sheets to look at. */
  sheets?: string[];
  /** The tables of its database that came with it, itself among them. */
  related?: InputFile[];
}

const CHUNK_BYTES = 65_536;

export function fileInMemory(bytes: Uint8Array, name: string, chunkBytes = CHUNK_BYTES): InputFile {
  return {
    name,
    bytes: () => Promise.resolve(bytes),
    async *chunks() {
      for (let at = 0; at < bytes.length; at += chunkBytes) yield bytes.subarray(at, at + chunkBytes);
    },
  };
}

/** Enough of the start to tell what kind of file it is. */
export async function openingOf(file: InputFile): Promise<Uint8Array> {
  const chunks = [];
  let length = 0;
  for await (const chunk of file.chunks()) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= CHUNK_BYTES) break;
  }
  return Buffer.concat(chunks);
}

/** An .xlsx, .xls or .ods file, or the HTML or XML that passes for one. */
export function isWorkbook(opening: Uint8Array): boolean {
  return workbookFormat(opening) !== null;
}
