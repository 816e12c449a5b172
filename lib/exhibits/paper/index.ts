/** A report as plain data, and the numbering of its tables and figures. */
import type { Provenance } from '../cells';
import { drawingOf } from '../charts';
import type { Drawing } from '../charts/style';
import type { Block, Section, Table } from '../section';

export interface Command {
  /** The numbers that it gives. */
  gives: string;
  line: string;
}

/** What a page can show, and what only a paper needs. */
export type Passage = Block | { heading: string } | { list: string[] } | { commands: Command[] };

export interface Part extends Omit<Section, 'blocks'> {
  blocks: Passage[];
}

export interface Chapter {
  title: string;
  byline: string;
  parts: Part[];
  provenance: Provenance;
}

export interface Paper {
  title: string;
  byline: string;
  notices: string[];
  opening: Part[];
  chapters: Chapter[];
  closing: Part[];
}

/** `number` is as "2.3": the third of its kind in the second chapter. */
export type Exhibit = { number: string; file: string; provenance: Provenance } & (
  { table: Table } | { drawing: Drawing }
);

const slug = (title: string): string => (title.toLowerCase().match(/[a-z\d]+/g) ?? []).join('-').slice(0, 60);

/** The tables and figures of each passage that has any. */
export function exhibitsOf({ chapters }: Paper): Map<Passage, Exhibit[]> {
  const exhibits = new Map<Passage, Exhibit[]>();
  for (const [index, { parts, provenance }] of chapters.entries()) {
    const counts = { tables: 0, figures: 0 };
    const next = (kind: keyof typeof counts, title: string, extension: string) => {
      const number = `${index + 1}.${++counts[kind]}`;
      return { number, file: `${kind}/${number}-${slug(title)}.${extension}`, provenance };
    };
    for (const block of parts.flatMap(({ blocks }) => blocks)) {
      if ('table' in block) exhibits.set(block, [{ ...next('tables', block.table.title, 'csv'), ...block }]);
      if (!('figures' in block)) continue;
      const drawings = block.figures.map(drawingOf);
      exhibits.set(
        block,
        drawings.map((drawing) => ({ ...next('figures', drawing.title, 'svg'), drawing })),
      );
    }
  }
  return exhibits;
}
