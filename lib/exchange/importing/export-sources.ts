// What the rows of a study's own export were written from, as it is now.
import { isDeepStrictEqual } from 'node:util';
import type { Encounter, Group, Individual, Survey } from '@/lib/platform/database/generated/client';
import type { Change } from '@/lib/catalogue/change';
import { kept } from '@/lib/catalogue/kept';
import type { Present, WasSetBySheet } from './edited-cells';
import { statementFormat, type Fields } from './statement';

/** That of a group without an encounter has only the group. */
export interface Source {
  encounter: (Encounter & { survey: Survey | null }) | null;
  individual: Individual | null;
  group: Group | null;
}

/** By the ids of their records, without those in the bin. */
export async function sourcesOf({ tx, actor }: Change, ids: string[]): Promise<Map<string, Source>> {
  if (ids.length === 0) return new Map();
  const where = { ...kept(actor.studyId), id: { in: ids } };
  const encounters = await tx.encounter.findMany({
    where,
    include: { survey: true, individual: true, group: true },
  });
  const sources = new Map<string, Source>();
  for (const { individual, group, ...encounter } of encounters)
    sources.set(encounter.id, { encounter, individual, group });
  for (const group of await tx.group.findMany({ where }))
    sources.set(group.id, { encounter: null, individual: null, group });
  return sources;
}

export const presentIn = ({ encounter, individual, group }: Source): Present => ({
  encounter: encounter && {
    ...encounter,
    individual: individual?.code ?? null,
    group: group?.number ?? null,
  },
  individual,
  group,
});

/** Tells the values that still stand as an earlier edited export set them. */
export async function setBySheets({ tx }: Change, importId: string, source: Source): Promise<WasSetBySheet> {
  const edits = new Map<string, Fields[]>();
  for (const part of ['encounter', 'individual', 'group'] as const) {
    const where = { [`${part}Id`]: source[part]?.id ?? '', importId: { not: importId } };
    const rows = await tx.repeatedRow.findMany({ where, select: { statement: true } });
    edits.set(
      part,
      rows.map(({ statement }) => (statement ? (statementFormat.load(statement).edits ?? {}) : {})),
    );
  }
  return ({ part, name, field }) => {
    const [stored, key]: [Fields, string] = [{ ...source[part] }, field ? name : `${name}Id`];
    return edits.get(part)?.some((made) => isDeepStrictEqual(made[key], stored[key])) ?? false;
  };
}
