// XMP as a tree. Programs write one value as an attribute or as an element, and under any prefix; here it has one form.
import sax from 'sax';

export const NAMESPACES = {
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  dc: 'http://purl.org/dc/elements/1.1/',
  xmp: 'http://ns.adobe.com/xap/1.0/',
  xmpDM: 'http://ns.adobe.com/xmp/1.0/DynamicMedia/',
  exif: 'http://ns.adobe.com/exif/1.0/',
  photoshop: 'http://ns.adobe.com/photoshop/1.0/',
  crs: 'http://ns.adobe.com/camera-raw-settings/1.0/',
  lr: 'http://ns.adobe.com/lightroom/1.0/',
  stArea: 'http://ns.adobe.com/xmp/sType/Area#',
  stDim: 'http://ns.adobe.com/xap/1.0/sType/Dimensions#',
  Iptc4xmpExt: 'http://iptc.org/std/Iptc4xmpExt/2008-02-29/',
  'mwg-rs': 'http://www.metadataworkinggroup.com/schemas/regions/',
  'mwg-kw': 'http://www.metadataworkinggroup.com/schemas/keywords/',
  digiKam: 'http://www.digikam.org/ns/1.0/',
  acdsee: 'http://ns.acdsee.com/iptc/1.0/',
  mediapro: 'http://ns.iview-multimedia.com/mediapro/1.0/',
  MicrosoftPhoto: 'http://ns.microsoft.com/photo/1.0/',
  MP: 'http://ns.microsoft.com/photo/1.2/',
  MPRI: 'http://ns.microsoft.com/photo/1.2/t/RegionInfo#',
  MPReg: 'http://ns.microsoft.com/photo/1.2/t/Region#',
  finmark: 'urn:finmark:xmp:1/',
};

/** A text, a list or a structure. */
export interface XmpValue {
  text: string;
  items: XmpValue[];
  /** By their usual prefixes: `dc:subject`. */
  fields: Map<string, XmpValue>;
}

const withoutEnding = (uri: string): string => uri.replace(/[/#]$/, '');
const USUAL_PREFIXES = new Map(
  Object.entries(NAMESPACES).map(([prefix, uri]) => [withoutEnding(uri), prefix]),
);

const WRAPPER = /^rdf:(RDF|Description|Bag|Seq|Alt)$/;
/** A bare & in a keyword harms no other. */
const HARMLESS = /entity|Unencoded|Text data outside/i;

const valueOf = (text = ''): XmpValue => ({ text, items: [], fields: new Map() });

/** Null if it is damaged or breaks off: half an ID is another animal's. A JPEG's extended XMP is a second document. */
export function parseXmp(text: string): XmpValue | null {
  const [start, end] = [text.indexOf('<rdf:RDF'), text.lastIndexOf('</rdf:RDF>')];
  if (start < 0 || end < start) return /<rdf:RDF[^<>]*\/>/.test(text) ? valueOf() : null;
  const root = valueOf();
  const documents = text.slice(start, end).split('</rdf:RDF>');
  const isSound = documents.every((one) => readInto(root, `${one.slice(one.indexOf('<rdf:RDF'))}</rdf:RDF>`));
  return isSound ? root : null;
}

function readInto(root: XmpValue, document: string): boolean {
  const [parser, open, prefixes] = [sax.parser(true), [root], new Map<string, string>()];
  const usual = (name: string): string => name.replace(/^[^:]+/, (prefix) => prefixes.get(prefix) ?? prefix);
  parser.onopentag = ({ name: written, attributes }) => {
    const given = Object.entries(attributes).map(([name, value]) => [name, String(value)]);
    for (const [name, uri] of given) {
      const prefix = name.startsWith('xmlns:') && USUAL_PREFIXES.get(withoutEnding(uri));
      if (prefix) prefixes.set(name.slice('xmlns:'.length), prefix);
    }
    const [name, parent] = [usual(written), open[open.length - 1]];
    const value = WRAPPER.test(name) ? parent : valueOf();
    if (name === 'rdf:li') parent.items.push(value);
    else if (value !== parent) parent.fields.set(name, value);
    for (const [name, text] of given) value.fields.set(usual(name), valueOf(text));
    open.push(value);
  };
  parser.onclosetag = () => open.pop();
  parser.ontext = parser.oncdata = (text) => (open[open.length - 1].text += text);
  parser.onerror = (error) => {
    if (!HARMLESS.test(error.message)) throw error;
    parser.resume();
  };
  try {
    parser.write(document).close();
    return true;
  } catch {
    return false;
  }
}

type Within = XmpValue | undefined;

export const fieldAt = (within: Within, ...path: string[]): Within =>
  path.reduce((value, name) => value?.fields.get(name), within);

export const itemsAt = (within: Within, ...path: string[]): XmpValue[] =>
  fieldAt(within, ...path)?.items ?? [];

export const tidyLabel = (text: string): string =>
  text
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .replace(/\p{Cs}/gu, '')
    .trim()
    .normalize('NFC');

/** A list's texts. Some programs write a list of one as plain text. */
export function textsAt(within: Within, ...path: string[]): string[] {
  const value = fieldAt(within, ...path);
  return value ? [value, ...value.items].map(({ text }) => tidyLabel(text)).filter(Boolean) : [];
}

/** Of a text in several languages, the first, which is the default. */
export const textAt = (within: Within, ...path: string[]): string => textsAt(within, ...path).at(0) ?? '';

export const numberAt = (within: Within, ...path: string[]): number =>
  Number(textAt(within, ...path).replace(',', '.') || NaN);

export const isTrueAt = (within: Within, name: string): boolean => /^(true|1)$/i.test(textAt(within, name));
