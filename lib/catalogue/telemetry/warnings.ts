import { db } from '@/lib/platform/database/client';
import { count } from '@/lib/wording';
import { deploymentsOf } from './deployments';
import { respellingsIn } from './respellings';

const NAMED = 5;

const some = (names: string[]): string =>
  names.slice(0, NAMED).join(', ') + (names.length > NAMED ? ` and ${names.length - NAMED} more` : '');

/** What keeps detections from counting, and that a person can put right. */
export async function telemetryWarnings(studyId: string): Promise<string[]> {
  const deployments = await deploymentsOf(studyId);
  const unmarked = await db().receiver.count({ where: { studyId, inArray: null } });

  const orphans = deployments.filter(({ individual }) => !individual).map(({ tag }) => tag);
  const respelled = (await respellingsIn(studyId))
    .filter(({ isCertain }) => !isCertain)
    .map(({ entered, logged }) => `${entered} as ${logged}`);
  return [
    unmarked > 0 &&
      `Not yet marked as in the array or elsewhere: ${count(unmarked, 'receiver')}. What an unmarked receiver hears makes an animal neither present nor away.`,
    orphans.length > 0 &&
      `These tags are on no individual, since their encounter is deleted or has lost its identity: ${some(orphans)}. Their detections do not count until that is put right.`,
    respelled.length > 0 &&
      `Receivers may have logged a tag under another code: ${some(respelled)}. Those detections count once that code is on the animal.`,
  ].filter((warning) => warning !== false);
}
