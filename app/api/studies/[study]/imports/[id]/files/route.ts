import { streamOf } from '@/app/_server/body';
import { studyRoute } from '@/app/_server/route';
import { arrivedFiles, stageFile } from '@/lib/exchange/importing/staging';

/** The files that a draft has, so that an interrupted upload need not send them again. */
export const GET = studyRoute('edit', async ({ params }) =>
  Response.json(await arrivedFiles(params.study, params.id)),
);

/** The body is the file itself, and `?name=` its name with its folders. */
export const POST = studyRoute('edit', async ({ request, member, params, query }) => {
  const name = query.get('name') ?? '';
  await stageFile(member, params.id, name, streamOf(request));
  return Response.json({ name }, { status: 201 });
});
