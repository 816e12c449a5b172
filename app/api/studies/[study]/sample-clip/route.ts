import { missing, studyRoute } from '@/app/_server/route';
import { demoClip } from '@/lib/demo/clip';

export const GET = studyRoute('view', async ({ member: { study } }) => {
  if (!study.simulation) return missing();
  const clip = new Uint8Array(await demoClip(study.simulation.seed));
  return new Response(clip, { headers: { 'Content-Type': 'video/webm' } });
});
