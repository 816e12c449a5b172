// A photo's keywords, from the many places in which programs keep them.
import type { Keyword } from './types';
import { fieldAt, itemsAt, textAt, textsAt, tidyLabel, type XmpValue } from './xmp';

const TREES: [field: string, separator: string][] = [
  ['lr:hierarchicalSubject', '|'],
  ['digiKam:TagsList', '/'],
  ['MicrosoftPhoto:LastKeywordXMP', '/'],
  ['mediapro:CatalogSets', '|'],
];

const DEEPEST = 20;

const levelsOf = (text: string, separator: string): Keyword =>
  text.split(separator, DEEPEST).map(tidyLabel).filter(Boolean);

function mwgKeywords(nodes: XmpValue[], above: Keyword = []): Keyword[] {
  return nodes.flatMap((node) => {
    const keyword = [...above, textAt(node, 'mwg-kw:Keyword')];
    const children = keyword.length < DEEPEST ? itemsAt(node, 'mwg-kw:Children') : [];
    return children.length > 0 ? mwgKeywords(children, keyword) : [keyword.filter(Boolean)];
  });
}

const ENTITIES: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** ACDSee keeps its categories as XML within one text: `<Category Assigned="0">ID<Category Assigned="1">A1`. */
function acdseeCategories(markup: string): Keyword[] {
  const [assigned, open]: [Keyword[], Keyword] = [[], []];
  for (const [, attributes, name] of markup.matchAll(/<Category\b([^<>]*)>([^<]*)|<\/Category>/g)) {
    if (name === undefined) open.pop();
    else open.push(tidyLabel(name.replace(/&(\w+);/g, (whole, entity: string) => ENTITIES[entity] ?? whole)));
    if (/Assigned=["']1/.test(attributes ?? '')) assigned.push(open.slice(0, DEEPEST).filter(Boolean));
  }
  return assigned;
}

/**
 * Each program updates the copies of the tree that it knows and leaves the rest stale, so only one is read: the one
 * that most programs update. `older` are the keywords of IPTC or EXIF, which XMP replaces.
 */
export function keywordsIn(xmp: XmpValue | undefined, older: string[]): Keyword[] {
  const copies = [
    ...TREES.map(([field, separator]) => textsAt(xmp, field).map((text) => levelsOf(text, separator))),
    mwgKeywords(itemsAt(xmp, 'mwg-kw:Keywords', 'mwg-kw:Hierarchy')),
  ];
  const tree = [
    ...(copies.find((copy) => copy.length > 0) ?? []),
    ...textsAt(xmp, 'acdsee:keywords').map((text) => levelsOf(text, '|')),
    // In ACDSee they stand beside the keywords. From digiKam they are one more copy.
    ...(fieldAt(xmp, 'digiKam:TagsList') ? [] : acdseeCategories(textAt(xmp, 'acdsee:categories'))),
  ];
  // The flat list repeats the tree's keywords, often with their parents.
  const inTree = new Set(tree.flat());
  const subjects = textsAt(xmp, 'dc:subject');
  const flat = (subjects.length > 0 ? subjects : older.map(tidyLabel))
    .flatMap((text) => (inTree.has(text) ? [] : text.split(/[,;]/)))
    .map((text) => levelsOf(text, '|'))
    .filter((keyword) => keyword.length > 1 || !inTree.has(keyword[0]));
  const distinct = new Map([...tree, ...flat].map((keyword) => [keyword.join('|'), keyword]));
  return [...distinct.values()].filter((keyword) => keyword.length > 0);
}
