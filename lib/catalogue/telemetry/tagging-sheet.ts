import { InputError, isInputError } from '@/lib/errors';
import type { LogOptions } from '@/lib/formats/table/log';
import type { StoredFile } from '@/lib/platform/stored-file';
import { runInThread } from '@/lib/platform/threads/pool';
import { changeStudy, type Actor } from '../change';
import { individualTyped } from '../individuals/typed-ids';
import { addDeployment, parseDeployment } from './deployments';
import { faultyRowsText, settled } from './upload';

export interface AddedTags {
  added: number;
  known: number;
  warnings: string[];
}

/** Adds every row or none. A row that the study has already, to the day, adds nothing. */
export async function addTaggingSheet(
  actor: Actor,
  file: StoredFile,
  { dateOrder }: LogOptions = {},
): Promise<AddedTags> {
  const reading = await runInThread('readTags', { file, dateOrder }, 'streaming');
  const { taggings, problems, warnings } = settled(file.name, reading);
  return changeStudy(actor, async (change) => {
    let added = 0;
    for (const { row, ...tagging } of taggings) {
      try {
        const { individual: code, ...period } = parseDeployment(tagging);
        const individualId = await individualTyped(change.tx, actor.studyId, code);
        const where = { ...period, studyId: actor.studyId, encounter: { individualId } };
        if (individualId && (await change.tx.tagDeployment.findFirst({ where }))) continue;
        const queries = await addDeployment(change, { individual: code, ...period });
        warnings.push(...queries.map((query) => `Row ${row}: ${query}`));
        added += 1;
      } catch (error) {
        if (!isInputError(error)) throw error;
        problems.push({ row, message: error.message });
      }
    }
    if (problems.length > 0) {
      const inOrder = problems.toSorted((a, b) => a.row - b.row);
      throw new InputError(faultyRowsText(file.name, problems.length, inOrder));
    }
    return { added, known: taggings.length - added, warnings };
  });
}
