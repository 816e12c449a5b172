import type { Receipt } from '@/components/upload/send';
import { mayAddTo } from '@/lib/catalogue/access/contributions';
import { whereElse } from '@/lib/catalogue/surveys/moving/known-photo';
import { uploadPhoto } from '@/lib/catalogue/photos/photos';
import { clockReading } from '@/lib/histories/camera-clock';
import { todayIn } from '@/lib/histories/dates';
import { checkCameraClock } from '@/lib/histories/plausibility';
import { parametersOf } from './api';
import { bodyOf } from './body';
import { notForRole, type Call } from './route';

/** The body is the file itself, `?name=` its name, and the other parameters its options. */
export async function takeUpload({
  request,
  member,
  params: { id: surveyId },
}: Omit<Call, 'query'>): Promise<Response> {
  if (!(await mayAddTo(member, surveyId))) return notForRole(member);
  const query = parametersOf(request, ['name', 'upload', 'takenAt', 'region', 'side']);
  const name = query.name || 'Unnamed photo';
  const { photo, isNew } = await uploadPhoto(member, surveyId, await bodyOf(request, name), name, query);
  const elsewhere = isNew ? undefined : await whereElse(member, photo.id, surveyId);
  const warnings = checkCameraClock(clockReading(photo), todayIn(member.study.timezone)).map(
    ({ message }) => message,
  );
  const receipt: Receipt = { photoId: photo.id, isNew, elsewhere, ...(warnings.length > 0 && { warnings }) };
  return Response.json(receipt, { status: isNew ? 201 : 200 });
}
