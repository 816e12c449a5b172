import sharp from 'sharp';
import { ArrayBufferTarget, Muxer } from 'webm-muxer';
import type { FinIdentity } from './fins/identity';
import { renderFinPhoto } from './fins/photo';

const FRAME = { width: 640, height: 360 };
/** The scene is this many frames wide, with the animal in the middle. */
const SCENE_FRAMES = 4;

export const CLIP = { frames: 48, framesPerSecond: 8, sharpFrames: [21, 22, 23, 24, 25, 26] };

/** A lossy WebP picture is one key frame of VP8 video, after a header. */
const WEBP_HEADER_BYTES = 20;

/** A WebM clip in which the camera pans past an animal, and is in focus for a moment only. */
export async function renderClip({ fin, seed }: { fin: FinIdentity; seed: number }): Promise<Uint8Array> {
  const scene = { width: SCENE_FRAMES * FRAME.width, height: FRAME.height };
  const { image } = renderFinPhoto(fin, { ...scene, seed, conditions: 'good' });
  const muxer = new Muxer({
    target: new ArrayBufferTarget(),
    video: { codec: 'V_VP8', ...FRAME, frameRate: CLIP.framesPerSecond },
  });
  // A WebM clip ends where its last picture begins, so one more than can be seen is written.
  for (let frame = 0; frame <= CLIP.frames; frame++) {
    // The camera lingers in the middle.
    const way = 0.5 + 4 * (frame / CLIP.frames - 0.5) ** 3;
    const picture = sharp(image.data, { raw: { ...scene, channels: 3 } })
      .extract({ ...FRAME, left: Math.round(way * (scene.width - FRAME.width)), top: 0 })
      .blur(CLIP.sharpFrames.includes(frame) ? false : 2.5);
    const webp = await picture.webp({ quality: 85, effort: 0 }).toBuffer();
    muxer.addVideoChunkRaw(webp.subarray(WEBP_HEADER_BYTES), 'key', (1e6 * frame) / CLIP.framesPerSecond);
  }
  muxer.finalize();
  return new Uint8Array(muxer.target.buffer);
}
