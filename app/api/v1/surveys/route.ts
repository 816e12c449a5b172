import { refuseUnknown, respondToScript } from '@/app/_server/api';
import { jsonOf } from '@/app/_server/body';
import { surveysOpenTo } from '@/lib/catalogue/access/contributions';
import { createSurvey } from '@/lib/catalogue/surveys/surveys';
import { SURVEY_FIELDS } from '@/lib/fields/survey';

export function GET(request: Request): Promise<Response> {
  return respondToScript(request, 'upload', async (member) =>
    Response.json({ surveys: await surveysOpenTo(member) }),
  );
}

export function POST(request: Request): Promise<Response> {
  return respondToScript(request, 'upload', async (member) => {
    const fields = await jsonOf(request);
    refuseUnknown(Object.keys(fields), Object.keys(SURVEY_FIELDS), 'field');
    const { id, date, warnings } = await createSurvey(member, fields);
    return Response.json({ id, date, photos: 0, ...(warnings.length > 0 && { warnings }) }, { status: 201 });
  });
}
