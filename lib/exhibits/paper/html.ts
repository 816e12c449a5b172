/** A report as one HTML file, with no script and nothing to fetch. */
import { escapeMarkup as text } from '@/lib/formats/writing/markup';
import { printableHead, PRINTING_HINT } from '@/lib/formats/writing/printable';
import { exhibitsOf, type Exhibit, type Paper, type Part, type Passage } from '.';
import { cellText, filledColumns } from '../cells';
import { onPaper } from '../picture';
import type { Table } from '../section';
import { STYLE } from './style';
import { blankDocument, svgText } from './svg';

/** Up to the first, a table is kept on one page. Past the second, its file has the rest. */
const [SHORT_ROWS, MOST_ROWS] = [16, 250];

const tag = (name: string, content: string, className?: string): string =>
  `<${name}${className ? ` class="${className}"` : ''}>${content}</${name}>`;

const listOf = (items: string[]): string => tag('ul', items.map((item) => tag('li', text(item))).join(''));

function definitionsOf(pairs: string[][], className?: string): string {
  const entries = pairs.map(([name, value]) => tag('div', `${tag('dt', name)} ${tag('dd', value)}`));
  return tag('dl', entries.join(''), className);
}

const captionOf = (label: string, title: string, ...notes: (string | undefined)[]): string =>
  `${tag('b', `${label} ${text(title)}${title.endsWith('?') ? '' : '.'}`)} ${text(notes.join(' '))}`;

export function* writePaper(paper: Paper): Generator<string> {
  const { title, byline, notices, opening, chapters, closing } = paper;
  const exhibits = exhibitsOf(paper);
  function partHtml({ title, lead, blocks }: Part, heading: 'h2' | 'h3'): string {
    const below = heading === 'h2' ? 'h3' : 'h4';
    return [
      title ? tag(heading, text(title)) : '',
      lead ? tag('p', text(lead), 'lead') : '',
      ...blocks.map((block) => exhibits.get(block)?.map(exhibitHtml).join('') ?? passageHtml(block, below)),
      '\n',
    ].join('');
  }

  yield printableHead({ title, footer: `${title} · ${byline}`, style: STYLE, margin: '16mm 18mm 18mm' });
  yield `<main>${tag('h1', text(title))}${tag('p', text(byline), 'soft')}${PRINTING_HINT}\n`;
  yield notices.map((notice) => tag('p', tag('b', text(notice)))).join('');
  for (const part of opening) yield partHtml(part, 'h2');
  for (const [index, chapter] of chapters.entries()) {
    yield `<article>${tag('h2', `${index + 1}. ${text(chapter.title)}`)}${tag('p', text(chapter.byline), 'soft')}`;
    for (const part of chapter.parts) yield partHtml(part, 'h3');
    yield '</article>\n';
  }
  for (const part of closing) yield partHtml(part, 'h2');
  yield '</main></html>\n';
}

function passageHtml(block: Passage, level: 'h3' | 'h4'): string {
  if ('answer' in block) return tag('p', text(block.answer), 'answer');
  if ('text' in block) return tag('p', text(block.text), block.isAside ? 'soft' : undefined);
  if ('list' in block) return listOf(block.list);
  if ('warnings' in block) {
    if (block.warnings.length === 0) return '';
    const heading = tag('p', tag('b', text(block.heading ?? 'Warnings')), 'lead');
    return tag('div', heading + listOf(block.warnings), 'warnings');
  }
  if ('folded' in block) {
    const { summary, items, terms } = block.folded;
    const content = listOf(items) + passageHtml({ terms }, level);
    // Paper cannot be unfolded, so it gets them in small print.
    const onScreen = tag('details', tag('summary', text(summary)) + content, 'screen soft');
    return onScreen + tag('div', tag('p', tag('b', text(summary)), 'lead') + content, 'print soft');
  }
  if ('heading' in block) return tag(level, text(block.heading));
  if ('terms' in block) {
    const pairs = block.terms.map(({ name, meaning }) => [`${text(name)}:`, `${text(meaning)}.`]);
    return definitionsOf(pairs, 'soft');
  }
  if ('commands' in block)
    return definitionsOf(block.commands.map(({ gives, line }) => [text(gives), tag('code', text(line))]));
  throw new Error('Tables and figures are numbered by chapter, so they belong in one.');
}

function exhibitHtml(exhibit: Exhibit): string {
  if ('table' in exhibit) return tableHtml(exhibit.table, exhibit);
  const { title, note } = exhibit.drawing;
  const drawn = onPaper(blankDocument(), exhibit.drawing);
  for (const layer of drawn.querySelectorAll('[aria-label]')) layer.removeAttribute('aria-label');
  drawn.setAttribute('role', 'img');
  drawn.setAttribute('aria-label', title);
  return tag(
    'figure',
    svgText(drawn) + tag('figcaption', captionOf(`Figure ${exhibit.number}.`, title, note)),
  );
}

function tableHtml({ title, note, columns, rows }: Table, { number, file }: Exhibit): string {
  const filled = filledColumns(columns, rows);
  const row = (cell: 'th' | 'td', contentAt: (index: number) => string): string =>
    tag(
      'tr',
      filled
        .map(({ index, isNumeric }) => tag(cell, text(contentAt(index)), isNumeric ? 'number' : undefined))
        .join(''),
    );
  const rest =
    rows.length > MOST_ROWS
      ? `These are the first ${MOST_ROWS} of ${rows.length} rows; ${file} has all.`
      : '';
  const head = row('th', (index) => columns[index]);
  const body = rows.slice(0, MOST_ROWS).map((cells) => row('td', (index) => cellText(cells[index])));
  const content = [
    tag('caption', captionOf(`Table ${number}.`, title, note, rest)),
    tag('thead', head),
    tag('tbody', body.join('\n')),
  ];
  return tag('table', content.join(''), rows.length <= SHORT_ROWS ? 'short' : undefined);
}
