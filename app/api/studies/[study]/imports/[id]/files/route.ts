import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { respond } from '@/app/_server/route';
import { stagedFiles, stageFile } from '@/lib/exchange/importing/staging';

interface Context {
  params: Promise<{ study: string; id: string }>;
}

/** The files that a draft has, so that an interrupted upload need not send them again. */
export async function GET(request: Request, { params }: Context): Promise<Response> {
  const { study, id } = await params;
  return respond(request, study, 'edit', async () => Response.json(await stagedFiles(study, id)));
}

/** The body is the file itself, and `?name=` its name with its folders. */
export async function POST(request: Request, { params }: Context): Promise<Response> {
  const { study, id } = await params;
  const name = new URL(request.url).searchParams.get('name') ?? '';
  return respond(request, study, 'edit', async (member) => {
    const content = request.body ? Readable.fromWeb(request.body as ReadableStream) : Readable.from([]);
    await stageFile(member, id, name, content);
    return Response.json({ name }, { status: 201 });
  });
}
