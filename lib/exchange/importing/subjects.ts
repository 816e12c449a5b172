// Reads and writes, in bulk, the things that a repeated row can be about.
import { groupBy } from '@/lib/collections';
import { GROUP_FIELDS } from '@/lib/fields/group';
import { INDIVIDUAL_FIELDS } from '@/lib/fields/individual';
import { SURVEY_FIELDS } from '@/lib/fields/survey';
import { IMPORTED_FIELDS } from '@/lib/formats/sightings/sheet-columns';
import { Prisma } from '@/lib/platform/database/generated/client';
import type { Change } from '@/lib/catalogue/change';
import type { Fields } from './statement';

const OF_ENCOUNTER = ['individualId', 'identityImported', 'groupId', 'fromCamera'];

const SUBJECTS = {
  encounter: { table: 'Encounter', fields: [...Object.keys(IMPORTED_FIELDS), ...OF_ENCOUNTER] },
  individual: { table: 'Individual', fields: Object.keys(INDIVIDUAL_FIELDS) },
  group: { table: 'Group', fields: Object.keys(GROUP_FIELDS) },
  survey: { table: 'Survey', fields: Object.keys(SURVEY_FIELDS) },
};
export type Subject = keyof typeof SUBJECTS;

function sqlOf(subject: Subject): Record<'table' | 'fields', Prisma.Sql> {
  const { table, fields } = SUBJECTS[subject];
  return { table: Prisma.raw(`"${table}"`), fields: Prisma.raw(`"${fields.join('", "')}"`) };
}

export async function readSubjects(
  { tx }: Change,
  subject: Subject,
  ids: string[],
): Promise<Map<string, Fields>> {
  const { table, fields } = sqlOf(subject);
  const rows = await tx.$queryRaw<{ id: string; stored: Fields }[]>`
    SELECT id, (SELECT to_json(picked) FROM (SELECT ${fields}) picked) AS stored FROM ${table} WHERE id = ANY(${ids})`;
  return new Map(rows.map(({ id, stored }) => [id, stored]));
}

export async function writeSubjects(
  { tx }: Change,
  subject: Subject,
  rows: Map<string, Fields>,
): Promise<void> {
  if (rows.size === 0) return;
  const { table, fields } = sqlOf(subject);
  await tx.$executeRaw`
    UPDATE ${table} t SET (${fields}) = (SELECT ${fields} FROM json_populate_record(t, given.value))
    FROM json_each(${JSON.stringify(Object.fromEntries(rows))}::text::json) given WHERE t.id = given.key`;
}

/** By id, the fields that people have set or emptied. */
export async function personalFields({ tx }: Change, ids: string[]): Promise<(id: string) => string[]> {
  const edited = await tx.$queryRaw<{ id: string; name: string }[]>`
    SELECT DISTINCT "subjectId" AS id, jsonb_object_keys(details -> 'after') AS name FROM "AuditEvent"
    WHERE "subjectId" = ANY(${ids}) AND "undoneAt" IS NULL AND action NOT LIKE '%.completed'
      AND jsonb_typeof(details -> 'after') = 'object'`;
  const byId = groupBy(edited, ({ id }) => id);
  return (id) => byId.get(id)?.map(({ name }) => name) ?? [];
}
