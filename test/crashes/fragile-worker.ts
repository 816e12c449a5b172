// A tracing worker that dies on any photo named "poison.jpg", as one would that ran out of memory on it.
import { setTimeout as pause } from 'node:timers/promises';
import { tracingJob } from '@/lib/catalogue/fins/tracing';
import { db } from '@/lib/platform/database/client';
import { openInstallation } from '@/lib/platform/installation';
import { take } from '@/lib/platform/jobs/queue';

await openInstallation(process.argv[2]);
await take({
  ...tracingJob,
  atOnce: 3,
  async run({ id }) {
    const { name } = await db().photo.findUniqueOrThrow({ where: { id } });
    // Long enough for its neighbours to start, and too short for them to finish.
    await pause(name === 'poison.jpg' ? 200 : 400);
    if (name === 'poison.jpg') process.kill(process.pid, 'SIGKILL');
    await tracingJob.run({ id });
  },
});
