import { db } from '@/lib/platform/database/client';

export const SIMULATED = 'Simulated data, from a demo study. No real animal is in it.';

export const isSimulated = async ({ id }: { id: string }): Promise<boolean> =>
  (await db().simulation.count({ where: { studyId: id } })) > 0;
