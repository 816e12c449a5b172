// A sidecar with a photo's animals, as keywords and as named regions. It holds no position.
import type { Box } from '@/lib/vision/geometry/curve';
import { escapeMarkup, XML_DECLARATION } from '../writing/markup';
import { storedBox, storedSize, type Frame } from './boxes';
import { OWN_BRANCH } from './places';
import { NAMESPACES } from './xmp';

export interface AnimalInPhoto {
  id: string;
  /** Around its fin, in fractions of the upright photo. */
  box: Box | null;
  description: string | null;
}

export interface SidecarFacts extends Frame {
  animals: AnimalInPhoto[];
  /** These tell the photo from its namesakes. */
  bytes: number;
  recordedAt: string | null;
  /** Of its encounter. It has a field of Finmark's own, so that no program changes the photo's time. */
  date: string;
}

const PREFIXES = ['dc', 'lr', 'digiKam', 'mwg-rs', 'stArea', 'stDim', 'finmark'] as const;

/** A bar divides the levels of a keyword, and has no escape. */
export const keywordFor = (id: string): string => id.replaceAll('|', '¦');

const indented = (lines: string[]): string[] => lines.map((line) => ` ${line}`);

function element(name: string, content: string | number | string[] | null, attributes = ''): string[] {
  if (Array.isArray(content)) return [`<${name}${attributes}>`, ...indented(content), `</${name}>`];
  return content === null ? [] : [`<${name}>${escapeMarkup(String(content))}</${name}>`];
}

const structure = (name: string, fields: Record<string, string | number | string[] | null>): string[] =>
  element(
    name,
    Object.entries(fields).flatMap(([field, value]) =>
      Array.isArray(value) ? value : element(field, value),
    ),
    ' rdf:parseType="Resource"',
  );

const list = (name: string, texts: string[], kind = 'rdf:Bag'): string[] =>
  element(
    name,
    element(
      kind,
      texts.flatMap((text) => element('rdf:li', text)),
    ),
  );

/** Photo managers show only the regions that are faces. */
function region({ id, box, description }: AnimalInPhoto, orientation: number): string[] {
  if (!box) return [];
  const { left, top, width, height } = storedBox(box, orientation);
  const [x, y, w, h] = [left + width / 2, top + height / 2, width, height].map((share) => share.toFixed(5));
  return structure('rdf:li', {
    'mwg-rs:Name': keywordFor(id),
    'mwg-rs:Type': 'Face',
    'mwg-rs:Description': description,
    area: structure('mwg-rs:Area', {
      ...{ 'stArea:x': x, 'stArea:y': y, 'stArea:w': w, 'stArea:h': h },
      'stArea:unit': 'normalized',
    }),
  });
}

function regions(facts: SidecarFacts): string[] {
  const items = facts.animals.flatMap((animal) => region(animal, facts.orientation));
  if (items.length === 0) return [];
  const [w, h] = storedSize(facts);
  return structure('mwg-rs:Regions', {
    size: structure('mwg-rs:AppliedToDimensions', { 'stDim:w': w, 'stDim:h': h, 'stDim:unit': 'pixel' }),
    list: element('mwg-rs:RegionList', element('rdf:Bag', items)),
  });
}

export function writeSidecar(facts: SidecarFacts): string {
  const ids = [...new Set(facts.animals.map(({ id }) => keywordFor(id)))];
  const paths = (separator: string): string[] => ids.map((id) => [...OWN_BRANCH, id].join(separator));
  const properties = [
    ...list('dc:subject', ids),
    ...list('lr:hierarchicalSubject', paths('|')),
    // digiKam's own list has no room for a slash.
    ...(ids.some((id) => id.includes('/')) ? [] : list('digiKam:TagsList', paths('/'), 'rdf:Seq')),
    ...regions(facts),
    ...element('finmark:FileSize', facts.bytes),
    ...element('finmark:RecordedAt', facts.recordedAt),
    ...element('finmark:EncounterDate', facts.date),
  ];
  const declarations = PREFIXES.map((prefix) => `\n    xmlns:${prefix}="${NAMESPACES[prefix]}"`).join('');
  const description = element('rdf:Description', properties, ` rdf:about=""${declarations}`);
  const rdf = element('rdf:RDF', description, ` xmlns:rdf="${NAMESPACES.rdf}"`);
  return `${XML_DECLARATION}${element('x:xmpmeta', rdf, ' xmlns:x="adobe:ns:meta/" x:xmptk="Finmark"').join('\n')}\n`;
}
