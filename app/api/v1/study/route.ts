import { scriptRoute } from '@/app/_server/api';

export const GET = scriptRoute('enter', async ({ member: { role, study } }) => {
  const { id, name, timezone, simulation } = study;
  return Response.json({ id, name, timezone, simulated: simulation !== null, role });
});
