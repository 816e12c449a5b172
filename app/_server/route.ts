import { ReadableStream } from 'node:stream/web';
import type { Download } from '@/lib/formats/writing/download';
import { isAdministrator } from '@/lib/catalogue/access/accounts';
import { may, memberOf, type Member, type Permission } from '@/lib/catalogue/access/members';
import { failureText } from '@/lib/errors';
import { isDatabaseAway } from '@/lib/platform/database/connect';
import { logFailure } from '@/lib/platform/failure-log';
import { passedGate } from '@/lib/platform/gate/site';
import { refusalOf } from '@/lib/platform/refusal';
import { currentUser } from './session';

export const refusal = (status: number, error: string): Response => Response.json({ error }, { status });

export const missing = (): Response =>
  refusal(404, 'Nothing is here, or it is in a study that you are not in.');

const signedOut = (): Response => refusal(401, 'You are signed out. Sign in, then try again.');

/** The gate refuses what other sites send, so without it a cookie proves nothing. */
const ungated = (): Response => refusal(500, 'Start Finmark with "finmark serve".');

export const notForRole = ({ role }: Member): Response =>
  refusal(403, `Your role in this study, ${role}, does not allow this. Its owner can change your role.`);

/** Logs a fault of Finmark's own, and says what the sender may know of it. The query is left out: it may hold anything. */
export function failureOf(request: Request, error: unknown): { error: string; reference: string } {
  const reference = logFailure(`${request.method} ${new URL(request.url).pathname}`, error);
  return { error: failureText(reference), reference };
}

/** Whatever `work` throws becomes JSON. */
export async function answer(request: Request, work: () => Promise<Response>): Promise<Response> {
  try {
    return await work();
  } catch (error) {
    const refused = refusalOf(error);
    if (refused) return refusal(422, refused.message);
    // Nobody is left to tell, and a cancelled upload is no failure.
    if (request.signal.aborted) return refusal(400, 'The request was cancelled.');
    return Response.json(failureOf(request, error), { status: isDatabaseAway(error) ? 503 : 500 });
  }
}

function asSignedIn(request: Request, work: (userId: string) => Promise<Response>): Promise<Response> {
  return answer(request, async () => {
    if (!passedGate(request.headers)) return ungated();
    const user = await currentUser();
    return user ? work(user.id) : signedOut();
  });
}

/** For an address that names a photo or the like, whose study has to be looked up. */
export function respond(
  request: Request,
  studyId: string | undefined,
  permission: Permission,
  work: (member: Member) => Promise<Response>,
): Promise<Response> {
  return asSignedIn(request, async (userId) => {
    const member = studyId === undefined ? null : await memberOf(studyId, userId);
    if (!member) return missing();
    return may(member, permission) ? work(member) : notForRole(member);
  });
}

/** What a route is asked, and by whom. */
export interface Call {
  request: Request;
  member: Member;
  /** The parts of the address that stand in brackets in the route's folder. */
  params: Record<string, string>;
  query: URLSearchParams;
}

export type Route = (request: Request, context: { params: Promise<Call['params']> }) => Promise<Response>;

/** Makes every route under /api/studies. */
export function studyRoute(permission: Permission, work: (call: Call) => Promise<Response>): Route {
  return async (request, context) => {
    const [params, query] = [await context.params, new URL(request.url).searchParams];
    return respond(request, params.study, permission, (member) => work({ request, member, params, query }));
  };
}

/** For what spans all studies, such as a backup. */
export function respondToAdministrator(request: Request, work: () => Promise<Response>): Promise<Response> {
  return asSignedIn(request, async (userId) =>
    (await isAdministrator(userId)) ? work() : refusal(403, 'Only the first account may do this.'),
  );
}

/** A Content-Disposition that holds any name as plain text. */
function attachment(name: string): string {
  const escape = (character: string): string => `%${character.charCodeAt(0).toString(16)}`;
  const encoded = encodeURIComponent(name).replace(/['()*]/g, escape);
  return `attachment; filename="${name.replace(/[^\w. -]/g, '_')}"; filename*=UTF-8''${encoded}`;
}

/** A file to save. */
export function file(
  name: string,
  mediaType: string,
  content: string | Uint8Array | AsyncIterable<Uint8Array>,
): Response {
  const headers = {
    'Content-Type': mediaType,
    'Content-Disposition': attachment(name),
    'Cache-Control': 'no-store',
  };
  const isWhole = typeof content === 'string' || content instanceof Uint8Array;
  return new Response((isWhole ? content : ReadableStream.from(content)) as BodyInit, { headers });
}

/** The file; or with `?preview`, only what it would come with. */
export function download(
  query: URLSearchParams,
  { name, mediaType, bytes, notices, warnings }: Download,
): Response {
  return query.has('preview') ? Response.json({ name, notices, warnings }) : file(name, mediaType, bytes);
}

/** A photo never changes under its address, so the browser need not ask twice. */
export function picture(jpeg: Uint8Array): Response {
  const headers = { 'Content-Type': 'image/jpeg', 'Cache-Control': 'private, max-age=86400, immutable' };
  return new Response(new Uint8Array(jpeg), { headers });
}
