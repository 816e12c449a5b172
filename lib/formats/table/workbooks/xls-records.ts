// The records of an .xls file, and the text in them. The source is Microsoft's [MS-XLS].
import { decodeText } from '../../text';

const HEADER_BYTES = 4;
/** Carries on a record that is too long for one. */
const CONTINUE = 0x3c;
export const [BEGIN, END] = [0x809, 0x0a];
const [WIDE, PHONETIC, RICH] = [1, 4, 8];
const CODE_PAGES: Partial<Record<number, string>> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10000: 'macintosh',
  32768: 'macintosh',
};

export interface XlsRecord {
  type: number;
  data: Buffer;
  continuations: Buffer[];
}

/** Those of the workbook's settings, or of one sheet, without the charts that lie within it. */
export function* recordsFrom(stream: Buffer, start: number): Generator<XlsRecord> {
  let at = start;
  function take(): Buffer {
    const from = at + HEADER_BYTES;
    at = from + stream.readUInt16LE(at + 2);
    if (at > stream.length) throw new Error('A record breaks off.');
    return stream.subarray(from, at);
  }
  if (stream.readUInt16LE(at) !== BEGIN) throw new Error('No sheet begins here.');
  let depth = 0;
  do {
    const record: XlsRecord = { type: stream.readUInt16LE(at), data: take(), continuations: [] };
    if (record.type === BEGIN) depth += 1;
    if (record.type === END) depth -= 1;
    while (depth > 0 && stream.readUInt16LE(at) === CONTINUE) record.continuations.push(take());
    if (depth === 1) yield record;
  } while (depth > 0);
}

/** Reads one text after another from a record and its continuations. */
export class TextReader {
  private readonly blocks: Buffer[];
  private block = 0;

  /** Only Excel 5 and 95 have a `codePage`; later files are in Unicode. */
  constructor(
    { data, continuations }: XlsRecord,
    private at: number,
    private readonly codePage: number | null,
  ) {
    this.blocks = [data, ...continuations];
  }

  get isDone(): boolean {
    return this.block === this.blocks.length - 1 && this.at >= this.blocks[this.block].length;
  }

  /** A text opens with its length, in one byte or two. */
  next(lengthBytes: 1 | 2): string {
    const length = this.number(lengthBytes);
    if (this.codePage !== null) return fromCodePage(this.bytes(length), this.codePage);
    let flags = length === 0 && this.isDone ? 0 : this.number(1);
    const styling = (flags & RICH ? 4 * this.number(2) : 0) + (flags & PHONETIC ? this.number(4) : 0);
    let text = '';
    while (text.length < length) {
      // Each continuation says again how wide its letters are.
      if (this.left === 0) flags = this.number(1);
      const width = flags & WIDE ? 2 : 1;
      const letters = Math.min(length - text.length, Math.ceil(this.left / width));
      text += this.bytes(letters * width).toString(width === 2 ? 'utf16le' : 'latin1');
    }
    this.bytes(styling);
    return text;
  }

  private get left(): number {
    return this.blocks[this.block].length - this.at;
  }

  private number(size: number): number {
    return this.bytes(size).readUIntLE(0, size);
  }

  private bytes(size: number): Buffer {
    const pieces = [];
    for (let wanted = size; wanted > 0;) {
      if (this.isDone) throw new Error('A text breaks off.');
      if (this.left <= 0) [this.block, this.at] = [this.block + 1, 0];
      const piece = this.blocks[this.block].subarray(this.at, this.at + wanted);
      pieces.push(piece);
      this.at += piece.length;
      wanted -= piece.length;
    }
    return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
  }
}

function fromCodePage(bytes: Buffer, codePage: number): string {
  const isWindows = codePage === 874 || (codePage >= 1250 && codePage <= 1258 && codePage !== 1252);
  const encoding = isWindows ? `windows-${codePage}` : CODE_PAGES[codePage];
  return encoding ? new TextDecoder(encoding).decode(bytes) : decodeText(bytes);
}
