import { readFile } from 'node:fs/promises';
import { decodePhoto } from '@/lib/formats/photo/decode';
import type { Box } from '@/lib/vision/geometry/curve';
import { explainMatch } from '@/lib/vision/matching/explain';
import { prepareQuery } from '@/lib/vision/matching/query';
import { type Ranked, rank } from '@/lib/vision/matching/rank';
import { signatureOf, unpack } from '@/lib/vision/matching/signature';
import { snapStroke } from '@/lib/vision/tracing/snap';
import { traceFinWithin, traceFins } from '@/lib/vision/tracing/trace';
import type { EdgeComparison, FinTrace, FoundFin, PhotoPoint, RgbImage, Signature } from '@/lib/vision/types';
import { failingAt } from '../file-error';
import { describer, tracingNetworks } from './networks';

export interface PhotoFile {
  path: string;
  /** What messages call it. */
  name: string;
}

async function readPhoto({ path, name }: PhotoFile): Promise<RgbImage> {
  const bytes = await readFile(path).catch(failingAt(name));
  return decodePhoto(bytes, name);
}

/** Every fin in a photo, the main one first. */
export async function traceFile(file: PhotoFile): Promise<FoundFin[]> {
  const [image, networks] = await Promise.all([readPhoto(file), tracingNetworks()]);
  const network = await describer();
  return traceFins(networks, image).map((trace) => ({
    trace,
    signature: signatureOf(network, trace, image),
  }));
}

/** The fin in a box that a person drew. */
export async function traceRegion({
  region,
  ...file
}: PhotoFile & { region: Box }): Promise<FoundFin | null> {
  const [image, networks] = await Promise.all([readPhoto(file), tracingNetworks()]);
  const trace = traceFinWithin(networks, image, region);
  return trace && { trace, signature: await describeTrace({ image, trace }) };
}

/** Pulls a hand-drawn stroke onto the nearby edge. `reach` is the chord of the fin's trailing edge. */
export async function snapStretch({
  points,
  reach,
  ...file
}: PhotoFile & { points: PhotoPoint[]; reach: number }): Promise<PhotoPoint[]> {
  const [image, { edge }] = await Promise.all([readPhoto(file), tracingNetworks()]);
  return snapStroke(edge, image, points, reach);
}

export async function describeTrace({
  image,
  trace,
}: {
  image: RgbImage;
  trace: FinTrace;
}): Promise<Signature> {
  return signatureOf(await describer(), trace, image);
}

/** Every entry of the gallery, best first. */
export async function rankGallery({
  query,
  gallery,
}: {
  query: Signature[];
  gallery: Signature[][];
}): Promise<Ranked[]> {
  const network = await describer();
  const { multiply } = await import('@/lib/vision/networks/multiply');
  return rank(
    multiply,
    query.map((signature) => prepareQuery(network, signature)),
    gallery,
  );
}

/** The two trailing edges, one laid on the other, and where they agree. */
export async function compareEdges({
  query,
  candidate,
}: {
  query: Signature;
  candidate: Signature;
}): Promise<EdgeComparison> {
  return explainMatch(prepareQuery(await describer(), query), unpack(candidate));
}
