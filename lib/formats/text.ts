const SAMPLED_BYTES = 1024;
/** Bytes 0x80 to 0x9F of Windows-1252. Node 20's own decoder leaves them as Latin-1 control codes. */
const WINDOWS_1252_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/**
 * UTF-8 seen as Latin-1, in the forms that true Windows-1252 text never takes: an accented Latin letter,
 * punctuation, an emoji, or two letters of another script. The ß“ of German is left alone.
 */
const UTF8_SEQUENCE =
  /[\xc2-\xc5][\x80-\xbf]|[\xe2\xef][\x80-\xbf]{2}|\xf0[\x80-\xbf]{3}|(?:[\xc6-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}){2,}/;
const NOT_LATIN_1 = new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\x9f]`, 'g');
const [LF, CR] = [0x0a, 0x0d];

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without a byte-order mark and with accents composed. */
export function decodeText(bytes: Uint8Array): string {
  return decodeAs(markedEncoding(bytes), bytes);
}

/** The same text in blocks of whole lines, for files too long to hold. */
export async function* decodeBlocks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let encoding: string | null | undefined;
  let pending: Uint8Array[] = [];
  for await (const chunk of chunks) {
    pending.push(chunk);
    if (!chunk.includes(LF) && !chunk.includes(CR)) continue;
    const bytes = Buffer.concat(pending);
    if (encoding === undefined && bytes.length >= SAMPLED_BYTES) encoding = markedEncoding(bytes);
    const end = encoding === undefined ? 0 : lastLineStart(bytes, encoding);
    if (end > 0) yield decodeAs(encoding ?? null, bytes.subarray(0, end));
    pending = [bytes.subarray(end)];
  }
  const rest = Buffer.concat(pending);
  yield decodeAs(encoding === undefined ? markedEncoding(rest) : encoding, rest);
}

/** No file says which code page it is in, so the user is shown a word to check. */
export function codePageWarning(bytes: Uint8Array): string | null {
  if (utf16Encoding(bytes) || asUtf8(bytes) !== null) return null;
  const [word] = /\p{L}{0,20}\P{ASCII}\p{L}{0,20}/u.exec(decodeText(bytes)) ?? [];
  return `The file is not UTF-8 and is read as Windows-1252. If "${word}" looks wrong, save it as CSV UTF-8.`;
}

function decodeAs(encoding: string | null, bytes: Uint8Array): string {
  // A declaration outlives an editor's change to UTF-8, which no other encoding passes for.
  const utf8 = encoding?.startsWith('utf-16') ? null : asUtf8(bytes);
  const text = utf8 ?? (encoding ? new TextDecoder(encoding).decode(bytes) : asWindows1252(bytes));
  // Files that were joined or saved twice carry further marks.
  return text.replaceAll('\ufeff', '').normalize('NFC');
}

/** Never between CR and LF, which together end one line. */
function lastLineStart(bytes: Buffer, encoding: string | null): number {
  const width = encoding?.startsWith('utf-16') ? 2 : 1;
  const endsLine = (at: number): boolean =>
    [LF, CR].includes(encoding === 'utf-16be' ? bytes.readUInt16BE(at) : bytes.readUIntLE(at, width));
  for (let at = bytes.length - (bytes.length % width) - width; at > 0; at -= width) {
    if (endsLine(at - width) && !endsLine(at)) return at;
  }
  return 0;
}

/** Null leaves the choice between UTF-8 and Windows-1252. */
function markedEncoding(bytes: Uint8Array): string | null {
  return utf16Encoding(bytes) ?? declaredInXml(bytes);
}

function declaredInXml(bytes: Uint8Array): string | null {
  const label = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(
    String.fromCharCode(...bytes.subarray(0, 128)),
  )?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    return /^(utf-|windows-1252)/.test(encoding) ? null : encoding;
  } catch {
    return null;
  }
}

function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';

  // Without a mark: digits and Latin letters leave every second byte zero.
  const start = bytes.subarray(0, SAMPLED_BYTES);
  const zerosAt = (parity: number): number => start.filter((byte, at) => at % 2 === parity && !byte).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) <= start.length / 4) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function asUtf8(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** A file edited on two systems is in both encodings, and one stray byte must not garble the other letters. */
function asWindows1252(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(NOT_LATIN_1, (found) =>
      found.length > 1
        ? Buffer.from(found, 'latin1').toString()
        : WINDOWS_1252_EXTRAS[found.charCodeAt(0) - 0x80],
    );
}
