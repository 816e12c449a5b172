import { groupBy } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { withoutCaseOrSpacing } from '@/lib/formats/sightings/identities';
import type { Change } from '../change';

/**
 * Gives each written ID its individual, making those that are new. IDs that differ only in case or spacing,
 * from each other or from the catalogue's, are for the user to settle.
 */
export async function individualsFor(
  { tx, actor: { studyId } }: Change,
  importId: string,
  written: string[],
  similarIds: 'same' | 'different' | undefined,
): Promise<{ idOf: (code: string) => string | undefined; created: number }> {
  const known = new Set((await tx.individual.findMany({ where: { studyId } })).map(({ code }) => code));
  const unknown = [...new Set(written)].filter((code) => !known.has(code));
  const families = groupBy([...known, ...unknown], withoutCaseOrSpacing);
  const familyOf = (code: string): string[] => families.get(withoutCaseOrSpacing(code)) ?? [code];

  const doubtful = [...new Set(unknown.map(familyOf))].filter((family) => family.length > 1);
  if (doubtful.length > 0 && !similarIds) {
    const list = doubtful.map((family) => family.map((code) => `"${code}"`).join(' and ')).join('; ');
    throw new InputError(
      `These IDs differ only in case or spacing: ${list}. Nothing was imported. Correct the sheet, or say which they are with --similar-ids same or --similar-ids different.`,
    );
  }

  const settled = (code: string): string =>
    similarIds === 'same' && !known.has(code) ? familyOf(code)[0] : code;
  const codes = [...new Set(unknown.map(settled))].filter((code) => !known.has(code));
  await tx.individual.createMany({ data: codes.map((code) => ({ studyId, code, importId })) });
  const ids = new Map(
    (await tx.individual.findMany({ where: { studyId } })).map(({ code, id, mergedIntoId }) => [
      code,
      mergedIntoId ?? id,
    ]),
  );
  return { idOf: (code) => ids.get(settled(code)), created: codes.length };
}
