import type { Change } from './change';

/** Says that an import has a row for what the study had already, which then stays for as long as that import does. */
export async function holdAlso(
  { tx }: Change,
  importId: string,
  ...held: ({ surveyId: string } | { trackId: string })[]
): Promise<void> {
  await tx.repeatedRow.createMany({ data: held.map((one) => ({ ...one, importId })) });
}
