import { readFile } from 'node:fs/promises';
import type { Describer, Network } from '@/lib/vision/networks/network';
import type { TracingNetworks } from '@/lib/vision/tracing/trace';
import { packagePath } from '../package-root';

let describing: Promise<Describer> | undefined;
let tracing: Promise<TracingNetworks> | undefined;

function readModel(name: string): Promise<Uint8Array> {
  return readFile(packagePath('models', `${name}.safetensors`));
}

async function loadTracer(name: string): Promise<Network> {
  const { loadUNet } = await import('@/lib/vision/networks/unet');
  return loadUNet(await readModel(name));
}

/** TensorFlow.js is slow to start, so only a thread that needs a network loads it. */
export function tracingNetworks(): Promise<TracingNetworks> {
  tracing ??= Promise.all([loadTracer('finder'), loadTracer('edge')]).then(([finder, edge]) => ({
    finder,
    edge,
  }));
  return tracing;
}

export function describer(): Promise<Describer> {
  describing ??= import('@/lib/vision/networks/describer').then(async ({ loadDescriber }) =>
    loadDescriber(await readModel('descriptor')),
  );
  return describing;
}
