import { refuseUnknown, scriptRoute } from '@/app/_server/api';
import { jsonOf } from '@/app/_server/body';
import { surveysOpenTo } from '@/lib/catalogue/access/contributions';
import { createSurvey } from '@/lib/catalogue/surveys/surveys';
import { SURVEY_FIELDS } from '@/lib/fields/survey';

export const GET = scriptRoute('upload', async ({ member }) =>
  Response.json({ surveys: await surveysOpenTo(member) }),
);

export const POST = scriptRoute('upload', async ({ request, member }) => {
  const fields = await jsonOf(request);
  refuseUnknown(Object.keys(fields), Object.keys(SURVEY_FIELDS), 'field');
  const { id, date, warnings } = await createSurvey(member, fields);
  return Response.json({ id, date, photos: 0, ...(warnings.length > 0 && { warnings }) }, { status: 201 });
});
