// A Darwin Core archive: tables, a meta.xml that gives each column its term, and an eml.xml about the whole.
import { streamCsv, type Cell } from '../table/write';
import type { NamedContent, Sequence } from '../writing/content';
import { XML_DECLARATION } from '../writing/markup';
import { writeEml, type Description } from './eml';

export interface TermTable {
  /** The first is the occurrence's ID. */
  terms: string[];
  rows: Sequence<readonly Cell[]>;
}

const TERMS = 'http://rs.tdwg.org/dwc/terms';
const OBIS_TERMS = 'http://rs.iobis.org/obis/terms';
const FROM_OBIS = ['ExtendedMeasurementOrFact', 'measurementTypeID', 'measurementUnitID'];

const uriOf = (term: string): string => `${FROM_OBIS.includes(term) ? OBIS_TERMS : TERMS}/${term}`;

const DIALECT =
  'encoding="UTF-8" fieldsTerminatedBy="," linesTerminatedBy="\\n" fieldsEnclosedBy="&quot;" ignoreHeaderLines="1"';

export function darwinCoreFiles(
  about: Description,
  occurrences: TermTable,
  measurements: TermTable,
): NamedContent[] {
  const tables = [
    { ...occurrences, name: 'occurrence.csv', element: 'core', key: 'id', rowType: 'Occurrence' },
    {
      ...measurements,
      name: 'measurement.csv',
      element: 'extension',
      key: 'coreid',
      rowType: 'ExtendedMeasurementOrFact',
    },
  ];
  const meta = tables.flatMap(({ terms, name, element, key, rowType }) => [
    `  <${element} ${DIALECT} rowType="${uriOf(rowType)}">`,
    `    <files><location>${name}</location></files>`,
    `    <${key} index="0"/>`,
    ...terms.map((term, index) => `    <field index="${index}" term="${uriOf(term)}"/>`),
    `  </${element}>`,
  ]);
  return [
    {
      name: 'meta.xml',
      content: `${XML_DECLARATION}<archive xmlns="http://rs.tdwg.org/dwc/text/" metadata="eml.xml">\n${meta.join('\n')}\n</archive>\n`,
    },
    { name: 'eml.xml', content: writeEml(about) },
    ...tables.map(({ name, terms, rows }) => ({
      name,
      content: streamCsv(terms, onSingleLines(rows), 'program'),
    })),
  ];
}

/** Harvesters split a table into lines before they look at quotation marks. */
async function* onSingleLines(rows: TermTable['rows']): AsyncGenerator<Cell[]> {
  for await (const cells of rows)
    yield cells.map((cell) =>
      typeof cell === 'string' ? cell.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ') : cell,
    );
}
