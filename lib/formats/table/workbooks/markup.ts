// Goes through the XML or HTML of a workbook without building its tree.
import sax from 'sax';

export type Attributes = Partial<Record<string, string>>;

export interface MarkupHandler {
  /** Tags come without their prefix, and attributes with it. */
  open: (tag: string, attributes: Attributes) => void;
  close: (tag: string) => void;
  text: (text: string) => void;
}

/** A bare & in a name, or a line before the declaration, as scripts write them, harms no cell. */
const HARMLESS = /entity|Unencoded|XML declaration|Text data outside/i;
const PIECE_BYTES = 1 << 20;

const unprefixed = (tag: string): string => tag.slice(tag.indexOf(':') + 1);

/** Throws at damaged XML. HTML is taken as it comes. */
export function walkMarkup(language: 'xml' | 'html', pieces: Iterable<string>, handler: MarkupHandler): void {
  const parser = sax.parser(language === 'xml', { lowercase: true });
  parser.onopentag = ({ name, attributes }) => handler.open(unprefixed(name), attributes as Attributes);
  parser.onclosetag = (name) => handler.close(unprefixed(name));
  parser.ontext = parser.oncdata = (text) => handler.text(text);
  parser.onerror = (error) => {
    if (language === 'xml' && !HARMLESS.test(error.message)) throw error;
    parser.resume();
  };
  for (const piece of pieces) parser.write(piece);
  parser.close();
}

/** For a file that may be too long for one string. */
export function* utf8Pieces(bytes: Uint8Array): Generator<string> {
  const decoder = new TextDecoder();
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    yield decoder.decode(bytes.subarray(at, at + PIECE_BYTES), { stream: true });
}

/** An attribute that counts rows or columns. */
export function countIn(attribute: string | undefined, otherwise = 1): number {
  return /^[1-9]\d{0,8}$/.test(attribute ?? '') ? Number(attribute) : otherwise;
}
