import { z } from 'zod';
import { db } from '@/lib/platform/database/client';
import type { ApiToken } from '@/lib/platform/database/generated/client';
import { numberBetween, parseInput, text } from '../input';
import { asThemselves, memberOf, type Member } from './members';
import { newSecret, unexpired } from './secrets';

/** So that a token left in a script can be recognised, by people and by scanners. */
const PREFIX = 'finmark_';
const MINUTE_MS = 60_000;

const tokenSchema = z.object({
  name: text('The token’s name', 80),
  access: z.enum(['read', 'upload'], 'For access, choose read or upload.'),
  days: numberBetween('The days that it lasts', 1, 365, 'whole'),
});

export async function createToken({ studyId, accountId: userId }: Member, input: unknown): Promise<string> {
  const { name, access, days } = parseInput(tokenSchema, input);
  const { token, ...stored } = newSecret(days, PREFIX);
  await db().apiToken.create({ data: { ...stored, studyId, userId, name, mayUpload: access === 'upload' } });
  return token;
}

export function listTokens({ studyId, accountId: userId }: Member): Promise<Omit<ApiToken, 'tokenHash'>[]> {
  return db().apiToken.findMany({
    where: { studyId, userId },
    omit: { tokenHash: true },
    orderBy: { id: 'asc' },
  });
}

export async function revokeToken({ studyId, accountId: userId }: Member, id: string): Promise<void> {
  await db().apiToken.deleteMany({ where: { id, studyId, userId } });
}

/** The member as they stand now: a token never outlasts or outranks its holder's role. */
export async function bearerOf(token: string): Promise<{ member: Member; mayUpload: boolean } | null> {
  const row = await db().apiToken.findFirst({ where: unexpired(token) });
  const member = row && (await memberOf(row.studyId, row.userId));
  if (!member) return null;
  if (Date.now() - (row.lastUsedAt?.getTime() ?? 0) > MINUTE_MS)
    await db().apiToken.updateMany({ where: { id: row.id }, data: { lastUsedAt: new Date() } });
  return { member: asThemselves(member), mayUpload: row.mayUpload };
}
