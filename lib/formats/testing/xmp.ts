// XMP for tests, in the forms that photo managers write.
import { NAMESPACES } from '../labels/xmp';

const DECLARED = Object.entries(NAMESPACES)
  .map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)
  .join(' ');

export const xmpOf = (elements: string, attributes = ''): string =>
  `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF ${DECLARED}><rdf:Description rdf:about="" ${attributes}>${elements}</rdf:Description></rdf:RDF></x:xmpmeta>`;

export const bag = (name: string, ...items: string[]): string =>
  `<${name}><rdf:Bag>${items.map((item) => `<rdf:li>${item}</rdf:li>`).join('\n')}</rdf:Bag></${name}>`;

/** As Lightroom writes them: the flat list repeats every level. */
export const keywordTree = (...paths: string[]): string =>
  bag('dc:subject', ...new Set(paths.flatMap((path) => path.split('|')))) +
  bag('lr:hierarchicalSubject', ...paths);

/** Each by its centre and size. */
export function namedRegions(regions: Record<string, [x: number, y: number, w: number, h: number]>): string {
  const items = Object.entries(regions).map(
    ([name, [x, y, w, h]]) =>
      `<rdf:Description mwg-rs:Name="${name}" mwg-rs:Type="Face"><mwg-rs:Area stArea:x="${x}" stArea:y="${y}" stArea:w="${w}" stArea:h="${h}"/></rdf:Description>`,
  );
  return `<mwg-rs:Regions rdf:parseType="Resource">${bag('mwg-rs:RegionList', ...items)}</mwg-rs:Regions>`;
}
