import { runInThread } from '@/lib/platform/threads/pool';
import { demoScript } from './script';

/** Of an animal that the demo's catalogue holds, so that a frame kept from it finds its match. */
export function demoClip(seed: number): Promise<Uint8Array> {
  const sightings = demoScript(seed).flatMap((trip) => trip.sightings);
  const { animal } =
    sightings.find((one) => one.animal.grade === 'A1' && one.conditions === 'good') ?? sightings[0];
  return runInThread('renderClip', { fin: animal.fin, seed }, 'interactive');
}
