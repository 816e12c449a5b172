/** Bytes 0x80 to 0x9F of Windows-1252. Node 20's own decoder leaves them as Latin-1 control codes. */
const WINDOWS_1252_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without a byte-order mark and with accents composed. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = utf16Encoding(bytes);
  const text = encoding ? new TextDecoder(encoding).decode(bytes) : decodeEightBit(bytes);
  // Files that were joined or saved twice carry further marks.
  return text.replaceAll('\ufeff', '').normalize('NFC');
}

function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';

  // Without a mark: digits and Latin letters leave every second byte zero.
  const start = bytes.subarray(0, 1024);
  const zerosAt = (parity: number): number => start.filter((byte, at) => at % 2 === parity && !byte).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) <= start.length / 4) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeEightBit(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return new TextDecoder('windows-1252')
      .decode(bytes.subarray(marked ? 3 : 0))
      .replace(/[\u0080-\u009f]/g, (code) => WINDOWS_1252_EXTRAS[code.charCodeAt(0) - 0x80]);
  }
}
