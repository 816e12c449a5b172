import { z } from 'zod';
import { streamOf } from '@/app/_server/body';
import { failureOf, studyRoute, type Route } from '@/app/_server/route';
import { parseInput, text } from '@/lib/catalogue/input';
import type { Member } from '@/lib/catalogue/access/members';
import {
  discardUpload,
  NeedsAnswer,
  saveUpload,
  type UploadOptions,
  type UploadResult,
} from '@/lib/catalogue/telemetry/upload';
import { InputError } from '@/lib/errors';
import { refusalOf } from '@/lib/platform/refusal';
import type { StoredFile } from '@/lib/platform/stored-file';
import { cancellable } from '@/lib/platform/threads/cancelling';

type Work = (member: Member, file: StoredFile, options: UploadOptions) => Promise<UploadResult>;

const querySchema = z.object({
  name: text('The file’s name', 1000),
  dateOrder: z.enum(['dmy', 'mdy'], 'The order of dates is dmy or mdy.').optional(),
  receiver: text('The receiver', 100).optional(),
  zone: text('The time zone', 100).optional(),
  skipProblems: z.stringbool().optional(),
});

function failureMessage(request: Request, name: string, error: unknown): UploadResult {
  if (request.signal.aborted) return { error: `${name} was cancelled.` };
  if (error instanceof NeedsAnswer) return { error: error.message, remedy: error.remedy };
  return {
    error: refusalOf(error)?.message ?? `Nothing of ${name} was added. ${failureOf(request, error).error}`,
  };
}

/** The body is the file itself. The answer is a line of JSON for each step; hanging up cancels the work. */
export function fileRoute(work: Work): Route {
  return studyRoute('edit', async ({ request, member, query }) => {
    const { name, ...options } = parseInput(querySchema, Object.fromEntries(query));
    const file = await saveUpload(name, streamOf(request)).catch((error: unknown) => {
      throw request.signal.aborted ? new InputError(`${name} was cancelled.`) : error;
    });
    let isCancelled = false;
    const lines = new ReadableStream<Uint8Array>({
      cancel: () => void (isCancelled = true),
      async start(controller) {
        const send = (message: { progress: number } | UploadResult): void =>
          controller.enqueue(Buffer.from(`${JSON.stringify(message)}\n`));
        function onProgress(progress: number): void {
          if (isCancelled || request.signal.aborted) throw new InputError(`${name} was cancelled.`);
          send({ progress });
        }
        const result = await cancellable(request.signal, () =>
          work(member, file, { ...options, onProgress }),
        ).catch((error: unknown) => failureMessage(request, name, error));
        await discardUpload(file);
        if (isCancelled) return;
        send(result);
        controller.close();
      },
    });
    // Neither compression nor a proxy may hold the lines back.
    const headers = {
      'Content-Type': 'application/x-ndjson',
      'Cache-Control': 'no-transform',
      'X-Accel-Buffering': 'no',
    };
    return new Response(lines, { headers });
  });
}
