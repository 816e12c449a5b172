import { range } from '@/lib/numerics/sum';
import { sharpnessOf } from '@/lib/vision/quality/sharpness';
import { grab, jpegOf, seek } from './player';

export interface Moment {
  frame: number;
  sharpness: number;
  thumbnail: Blob;
}

const STRETCH_SECONDS = 1;
const MOST_STRETCHES = 120;
const SAMPLES_PER_STRETCH = 6;
const SAMPLE_WIDTH = 960;
const MIN_FIN_CONFIDENCE = 0.6;
/** Of the sharpest frame with a fin. */
const SHARP_ENOUGH = 0.6;

export function sharpOnes<Found extends Moment>(moments: Found[]): Found[] {
  const best = Math.max(...moments.map(({ sharpness }) => sharpness));
  return moments.filter(({ sharpness }) => sharpness >= SHARP_ENOUGH * best);
}

/** The middle of a frame, where no rounding can show its neighbour. */
export const timeOf = (frame: number, frameSeconds: number): number => (frame + 0.5) * frameSeconds;

/** Goes through a clip stretch by stretch, and asks of each one's sharpest frame whether it shows a fin. */
export async function* scanClip(
  video: HTMLVideoElement,
  frameSeconds: number,
  finConfidence: (jpeg: Blob) => Promise<number>,
): AsyncGenerator<{ share: number; moment: Moment | null }> {
  const frames = Math.round(video.duration / frameSeconds);
  const length = Math.max(1, Math.round(STRETCH_SECONDS / frameSeconds), Math.ceil(frames / MOST_STRETCHES));
  for (let start = 0; start < frames; start += length) {
    const samples = [];
    for (const frame of new Set(
      range(0, SAMPLES_PER_STRETCH - 1).map(
        (sample) => start + Math.floor((sample * length) / SAMPLES_PER_STRETCH),
      ),
    )) {
      if (frame >= frames) break;
      await seek(video, timeOf(frame, frameSeconds));
      const picture = grab(video, SAMPLE_WIDTH);
      samples.push({
        frame,
        picture,
        sharpness: sharpnessOf(picture.getImageData(0, 0, picture.canvas.width, picture.canvas.height)),
      });
    }
    const [{ picture, ...sharpest }] = samples.sort((a, b) => b.sharpness - a.sharpness);
    const thumbnail = await jpegOf(picture);
    yield {
      share: Math.min(1, (start + length) / frames),
      moment: (await finConfidence(thumbnail)) >= MIN_FIN_CONFIDENCE ? { ...sharpest, thumbnail } : null,
    };
  }
}
