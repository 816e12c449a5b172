import { groupBy, mapLimited } from '@/lib/collections';
import { messageOf } from '@/lib/errors';
import { databaseUrl, db } from '@/lib/platform/database/client';
import { withConnection } from '@/lib/platform/database/connect';
import { conditionOfOriginal, photoName } from '@/lib/platform/photo-store';
import { THREADS } from '@/lib/platform/threads/pool';
import { IN_CATALOGUE } from '../kept';
import { rebuildRenditions } from '../photos/renditions';
import { requeueMissingSignatures } from '../fins/tracing';
import { invariantsOf } from './invariants';

export interface Damage {
  kind: 'missing' | 'altered' | 'unreadable' | 'not-rebuilt' | 'invariant';
  study: string | null;
  message: string;
  /** Within the data folder. */
  file?: string;
}

export interface Verification {
  photos: number;
  encounters: number;
  individuals: number;
  problems: Damage[];
  /** Previews and thumbnails that were made again, and photos queued to get their signatures back. */
  rebuilt: { pictures: number; signatures: number };
}

/** Each is one statement, and so sees no change half made while people work. */
function brokenInvariants(): Promise<Damage[]> {
  return withConnection(databaseUrl(), async (client) => {
    const problems: Damage[] = [];
    for (const { fault, offenders } of await invariantsOf(client)) {
      const { rows } = await client.query<{ study: string | null; subject: string }>(
        `SELECT s.name AS study, subject FROM (${offenders}) offender LEFT JOIN "Study" s ON s.id = "studyId" ORDER BY 1, 2`,
      );
      for (const { study, subject } of rows)
        problems.push({ kind: 'invariant', study, message: `${subject} ${fault}.` });
    }
    return problems;
  });
}

/** Reads every original, checks every rule, and makes again what can be derived. It changes nothing else. */
export async function verify(onProgress?: (done: number, total: number) => void): Promise<Verification> {
  const photos = await db().photo.findMany({
    select: { sha256: true, name: true, study: { select: { name: true } } },
    orderBy: { id: 'asc' },
  });
  // Studies that hold the same photo share its file.
  const files = [...groupBy(photos, ({ sha256 }) => sha256)];
  let [done, pictures] = [0, 0];

  async function check([sha256, holders]: (typeof files)[number]): Promise<Damage[]> {
    const file = photoName(sha256, 'original');
    const found = (kind: Damage['kind'], fault: string): Damage[] =>
      holders.map(({ name, study }) => ({
        kind,
        study: study.name,
        file,
        message: `Photo ${name}: ${fault}`,
      }));
    const condition = await conditionOfOriginal(sha256);
    if (condition !== 'sound') return found(condition, `its original, ${file}, is ${condition}.`);
    try {
      const made = await rebuildRenditions(holders[0]);
      pictures += made;
      return [];
    } catch (error) {
      return found(
        'not-rebuilt',
        `its preview or thumbnail is missing and could not be made. ${messageOf(error)}`,
      );
    }
  }

  const ofFiles = await mapLimited(files, THREADS + 1, (file) =>
    check(file).finally(() => onProgress?.(++done, files.length)),
  );
  return {
    photos: photos.length,
    encounters: await db().encounter.count({ where: { binnedAt: null } }),
    individuals: await db().individual.count({ where: IN_CATALOGUE }),
    problems: [...ofFiles.flat(), ...(await brokenInvariants())],
    rebuilt: { pictures, signatures: await requeueMissingSignatures() },
  };
}
