// The parts of a photo that someone has named, and the part that they cropped it to.
import type { Box } from '@/lib/vision/geometry/curve';
import type { Crop, Region } from './types';
import { fieldAt, isTrueAt, itemsAt, numberAt, textAt, type XmpValue } from './xmp';

/** Null unless some of it lies on the picture. */
function boxAt(left: number, top: number, width: number, height: number): Box | null {
  const isOn = (start: number, size: number): boolean =>
    size > 0 && size < Infinity && start < 1 && start + size > 0;
  return isOn(left, width) && isOn(top, height) ? { left, top, width, height } : null;
}

/** `x` and `y` are its centre. A circle has a diameter, and a point no size: a small box then stands for it. */
function centredBox(area: XmpValue | undefined, prefix: string, [across, down] = [1, 1]): Box | null {
  const [x, y, w, h, d] = [...'xywhd'].map((name) => numberAt(area, `${prefix}:${name}`));
  const [width, height] = [(w || d) / across || 0.02, (h || d) / down || 0.02];
  return boxAt(x / across - width / 2, y / down - height / 2, width, height);
}

function mwgRegions(xmp: XmpValue): Region[] {
  const regions = fieldAt(xmp, 'mwg-rs:Regions');
  const size = (side: string): number => numberAt(regions, 'mwg-rs:AppliedToDimensions', side);
  return itemsAt(regions, 'mwg-rs:RegionList')
    .filter((region) => !/^(Focus|BarCode)$/.test(textAt(region, 'mwg-rs:Type')))
    .map((region) => {
      const area = fieldAt(region, 'mwg-rs:Area');
      const isInPixels = textAt(area, 'stArea:unit') === 'pixel' && numberAt(area, 'stArea:x') > 1;
      const box = centredBox(area, 'stArea', isInPixels ? [size('stDim:w'), size('stDim:h')] : undefined);
      return { name: textAt(region, 'mwg-rs:Name'), box };
    });
}

/** The first area is the one shown, and the second its detector's. It also keeps names that it guessed, or that were denied. */
const acdseeRegions = (xmp: XmpValue): Region[] =>
  itemsAt(xmp, 'acdsee-rs:Regions', 'acdsee-rs:RegionList').map((region) => ({
    name: /^(manual)?$/i.test(textAt(region, 'acdsee-rs:NameAssignType'))
      ? textAt(region, 'acdsee-rs:Name')
      : '',
    mayBeUpright: true,
    box: centredBox(
      fieldAt(region, 'acdsee-rs:DLYArea') ?? fieldAt(region, 'acdsee-rs:ALGArea'),
      'acdsee-stArea',
    ),
  }));

const microsoftRegions = (xmp: XmpValue): Region[] =>
  itemsAt(xmp, 'MP:RegionInfo', 'MPRI:Regions').map((region) => {
    const [left, top, width, height] = textAt(region, 'MPReg:Rectangle').split(',').map(Number);
    return { name: textAt(region, 'MPReg:PersonDisplayName'), box: boxAt(left, top, width, height) };
  });

/** digiKam writes each region in two forms, so the first form that names any is read. */
export function regionsIn(xmp: XmpValue): Region[] {
  const forms = [mwgRegions, acdseeRegions, microsoftRegions];
  return forms.map((read) => read(xmp).filter(({ name }) => name)).find((named) => named.length > 0) ?? [];
}

/** An export from Lightroom still lists the crop that it was cut by. */
export const isCutToItsCrop = (xmp: XmpValue | undefined): boolean =>
  isTrueAt(xmp, 'crs:HasCrop') && isTrueAt(xmp, 'crs:AlreadyApplied');

export function cropIn(xmp: XmpValue): Crop | null {
  if (!isTrueAt(xmp, 'crs:HasCrop') || isCutToItsCrop(xmp)) return null;
  const sides = ['Left', 'Top', 'Right', 'Bottom'].map((side) => numberAt(xmp, `crs:Crop${side}`));
  const [left, top, right, bottom] = sides;
  const degrees = numberAt(xmp, 'crs:CropAngle') || 0;
  const isSound = sides.every((side) => side > -1 && side < 2) && Math.abs(degrees) <= 90;
  const isEmpty = left === right && top === bottom;
  const isWhole = right - left >= 1 && bottom - top >= 1;
  return isSound && !isEmpty && !isWhole ? { left, top, right, bottom, degrees } : null;
}
