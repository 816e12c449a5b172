import { readFile } from 'node:fs/promises';
import { cutOutOf, type Cut } from '@/lib/formats/photo/cut-out';
import { decodePhoto } from '@/lib/formats/photo/decode';
import { preparePhoto } from '@/lib/formats/photo/prepare';
import { takePhoto, type Shot } from '@/lib/simulation/camera';
import type { FinTrace, FoundFin, Signature } from '@/lib/vision/types';
import { describeTrace } from './vision-tasks';

export function preparePhotoBytes({
  bytes,
  name,
}: {
  bytes: Uint8Array;
  name: string;
}): ReturnType<typeof preparePhoto> {
  return preparePhoto(bytes, name);
}

export async function describeFileTrace({
  path,
  name,
  trace,
}: {
  path: string;
  name: string;
  trace: FinTrace;
}): Promise<Signature> {
  return describeTrace({ image: await decodePhoto(await readFile(path), name), trace });
}

/** With `withTruth`, the photo comes with its true outline and needs no tracing. */
export async function simulatePhoto({
  shot,
  withTruth,
}: {
  shot: Shot;
  withTruth: boolean;
}): Promise<{ jpeg: Uint8Array; truth: FoundFin | null }> {
  const { jpeg, image, trace } = await takePhoto(shot);
  return {
    jpeg,
    truth: withTruth && trace ? { trace, signature: await describeTrace({ image, trace }) } : null,
  };
}

export async function cutOut({
  path,
  name,
  ...cut
}: { path: string; name: string } & Cut): Promise<Uint8Array> {
  return cutOutOf(await readFile(path), name, cut);
}
