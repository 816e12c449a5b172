import { studyRoute } from '@/app/_server/route';
import { addFile } from '@/lib/analysis/analyses';
import { fileInput } from '@/lib/analysis/data/upload';
import { MAX_FILE_BYTES } from '@/lib/analysis/design/vocabulary';
import { InputError } from '@/lib/errors';

/** Room for the form's other fields. */
const MAX_BODY_BYTES = MAX_FILE_BYTES + 2 ** 16;

/** Takes a form with a `file` of capture histories, and keeps it as an analysis that waits for its models. */
export const POST = studyRoute('edit', async ({ request, member }) => {
  if (Number(request.headers.get('content-length') ?? Infinity) > MAX_BODY_BYTES)
    throw new InputError(`Send a file of at most ${MAX_FILE_BYTES / 2 ** 20} MB, and state its length.`);
  const { file, ...notes } = Object.fromEntries(await request.formData().catch(() => []));
  if (!(file instanceof File)) throw new InputError('The form holds no file. Choose one, and send it again.');
  const input = await fileInput(new Uint8Array(await file.arrayBuffer()), { ...notes, name: file.name });
  return Response.json({ id: await addFile(member, input) }, { status: 201 });
});
