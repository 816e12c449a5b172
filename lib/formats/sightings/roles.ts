// What a person says about a column, by its header, and how that is shown back for correction.
import { folded, isPlaceholder } from '../cells/cell';
import type { Table } from '../table/grid';
import type { Judgement } from './judging/sample';
import type { SightingField } from './sheet-columns';
import type { ColumnRole, ColumnView, SheetOptions } from './types';

/** Added to skipped rows that are downloaded, and of no use once those are corrected. */
export const SKIPPED_HEADERS = ['Skipped from', 'Skipped because'];

const SAMPLES = 3;
const SAMPLE_LENGTH = 60;

export function sameHeader(a: string, b: string): boolean {
  const plain = (header: string): string => folded(header).replace(/[\s_]/g, '');
  return plain(a) === plain(b);
}

/** The role of each column that has one. Later roles outrank earlier ones, and `columns` outranks them all. */
export function rolesIn(
  header: string[],
  { roles = [], columns = {} }: SheetOptions,
): Map<number, ColumnRole> {
  const found = new Map<number, ColumnRole>();
  const outranked = new Set<string>(Object.keys(columns));
  const settled = Object.values(columns);
  const standing = SKIPPED_HEADERS.map((name) => [name, 'drop'] as const);
  for (const [name, role] of [...standing, ...roles].reverse()) {
    const exact = header.indexOf(name);
    const column = exact >= 0 ? exact : header.findIndex((candidate) => sameHeader(candidate, name));
    if (column < 0 || settled.some((other) => sameHeader(other, name))) continue;
    settled.push(name);
    if (outranked.has(role)) continue;
    found.set(column, role);
    if (!['file', 'members', 'note', 'drop'].includes(role)) outranked.add(role);
  }
  return found;
}

interface Findings {
  columns: Map<SightingField, number[]>;
  roles: Map<number, ColumnRole>;
  judgements: Record<string, Judgement>;
}

export function viewColumns({ header, rows }: Table, { columns, roles, judgements }: Findings): ColumnView[] {
  const reasons = new Map(Object.values(judgements).flatMap((judgement) => judgement.reasons));
  return header.map((name, column) => {
    const samples = new Set<string>();
    for (const { cells } of rows) {
      if (
        !isPlaceholder(cells[column]) &&
        samples.add(cells[column].slice(0, SAMPLE_LENGTH)).size === SAMPLES
      )
        break;
    }
    const field = [...columns].find(([, found]) => found.includes(column))?.[0];
    return {
      header: name,
      role: roles.get(column) === 'members' ? 'members' : (field ?? roles.get(column) ?? 'note'),
      samples: [...samples],
      reason: reasons.get(column),
    };
  });
}
