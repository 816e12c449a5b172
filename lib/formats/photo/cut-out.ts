import sharp, { type Region } from 'sharp';
import { decodePhoto } from './decode';

export interface Cut {
  /** Upright, as is `frame` within it. */
  photo: { width: number; height: number };
  frame: Region;
  /** The longer side of the result, at most. */
  side: number;
}

/** A part of a photo as a JPEG without metadata, decoded no larger than it needs to be. */
export async function cutOutOf(
  bytes: Uint8Array,
  name: string,
  { photo, frame, side }: Cut,
): Promise<Uint8Array> {
  const shrink = Math.min(1, side / Math.max(frame.width, frame.height));
  const maxSide = Math.ceil(shrink * Math.max(photo.width, photo.height));
  const { data, width, height } = await decodePhoto(bytes, name, maxSide);
  const scaled = (pixels: number): number => Math.round((pixels * width) / photo.width);
  const [left, top] = [scaled(frame.left), scaled(frame.top)];
  return sharp(data, { raw: { width, height, channels: 3 } })
    .extract({
      left,
      top,
      width: Math.min(scaled(frame.width), width - left),
      height: Math.min(scaled(frame.height), height - top),
    })
    .jpeg({ quality: 90 })
    .toBuffer();
}
