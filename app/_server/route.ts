import { may, memberOf, type Member, type Permission } from '@/lib/catalogue/members';
import { isInputError } from '@/lib/errors';
import { currentUser } from './session';

export const refusal = (status: number, error: string): Response => Response.json({ error }, { status });

export const missing = (): Response =>
  refusal(404, 'Nothing is here, or it is in a study that you are not in.');

function isFromAnotherSite({ method, headers }: Request): boolean {
  const origin = headers.get('origin');
  const host = headers.get('x-forwarded-host') ?? headers.get('host');
  return method !== 'GET' && origin !== null && URL.parse(origin)?.host !== host;
}

/** The frame of every route that serves a study's data. */
export async function respond(
  request: Request,
  studyId: string | undefined,
  permission: Permission,
  work: (member: Member) => Promise<Response>,
): Promise<Response> {
  if (isFromAnotherSite(request)) return refusal(403, 'This request came from another site.');
  const user = await currentUser();
  if (!user) return refusal(401, 'You are signed out. Sign in, then try again.');
  const member = studyId === undefined ? null : await memberOf(studyId, user.id);
  if (!member || !may(member, permission)) return missing();
  try {
    return await work(member);
  } catch (error) {
    if (isInputError(error)) return refusal(422, error.message);
    throw error;
  }
}

/** A Content-Disposition that holds any name as plain text. */
export function attachment(name: string): string {
  const escape = (character: string): string => `%${character.charCodeAt(0).toString(16)}`;
  const encoded = encodeURIComponent(name).replace(/['()*]/g, escape);
  return `attachment; filename="${name.replace(/[^\w. -]/g, '_')}"; filename*=UTF-8''${encoded}`;
}

/** A photo never changes under its address, so the browser need not ask twice. */
export function picture(jpeg: Uint8Array): Response {
  const headers = { 'Content-Type': 'image/jpeg', 'Cache-Control': 'private, max-age=86400, immutable' };
  return new Response(new Uint8Array(jpeg), { headers });
}
