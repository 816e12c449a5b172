// A photo's labels once its sidecars are laid over what it holds itself.
import type { Box } from '@/lib/vision/geometry/curve';
import { boxOfCrop, boxOfRegion, type Frame } from './boxes';
import type { Embedded, Sidecar } from './read';
import { overlaid, type Labels } from './types';

export interface NamedSidecar extends Sidecar {
  name: string;
}

/** `sidecars` have the one that counts most first. */
export function labelsOver({ labels, isCropped }: Embedded, sidecars: NamedSidecar[]): Labels {
  const layers = sidecars.map(({ name, labels: own, exported }) => {
    // "a.xmp" was written for the RAW file from which "a.jpg" was cut.
    const isForOriginal = isCropped && !exported && !/\.(jpe?g|tiff?|png)\.xmp$/i.test(name);
    const regions = own.regions.map((region) => ({ ...region, box: null }));
    return isForOriginal ? { ...own, regions, crop: null } : own;
  });
  return layers.reduceRight((lower, upper) => overlaid(upper, lower), labels);
}

/** The time and position that sidecars give in place of the camera's. */
export function correctionsIn(
  sidecars: Sidecar[],
): Partial<Pick<Sidecar, 'takenAt' | 'latitude' | 'longitude'>> {
  const timed = sidecars.find(({ takenAt }) => takenAt !== null);
  const placed = sidecars.find(({ latitude }) => latitude !== null);
  return {
    ...(timed && { takenAt: timed.takenAt }),
    ...(placed && { latitude: placed.latitude, longitude: placed.longitude }),
  };
}

/** Where on the upright photo one of its `ids` is. A crop tells only where there is no other animal to mean. */
export function boxOfAnimal(id: string, ids: string[], { regions, crop }: Labels, frame: Frame): Box | null {
  const region = regions.find(({ name }) => name.toLowerCase() === id.toLowerCase());
  const box = region && boxOfRegion(region, frame.orientation);
  if (box) return box;
  return crop && ids.length === 1 ? boxOfCrop(crop, frame) : null;
}
