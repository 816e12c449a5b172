import { readFile } from 'node:fs/promises';
import type { UNet } from '@/lib/vision/networks/unet';
import type { TracingNetworks } from '@/lib/vision/tracing/trace';
import { packagePath } from '../package-root';

let tracing: Promise<TracingNetworks> | undefined;

async function loadUNet(name: string): Promise<UNet> {
  const { UNet } = await import('@/lib/vision/networks/unet');
  return UNet.load(await readFile(packagePath('models', `${name}.safetensors`)));
}

/** TensorFlow.js is slow to start, so only a thread that traces loads it. */
export function tracingNetworks(): Promise<TracingNetworks> {
  tracing ??= Promise.all([loadUNet('finder'), loadUNet('edge')]).then(([finder, edge]) => ({
    finder,
    edge,
  }));
  return tracing;
}
