/** Resolves on the first of these events, and fails if the browser gives up on the clip. */
function next(video: HTMLVideoElement, event: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const done = new AbortController();
    const on = (name: string, settle: () => void): void =>
      video.addEventListener(
        name,
        () => {
          done.abort();
          settle();
        },
        { signal: done.signal },
      );
    on(event, resolve);
    on('error', () => reject(new Error('The clip cannot be played.')));
  });
}

export function seek(video: HTMLVideoElement, seconds: number): Promise<void> {
  video.currentTime = seconds;
  return next(video, 'seeked');
}

export async function openClip(url: string): Promise<HTMLVideoElement> {
  const video = Object.assign(document.createElement('video'), { muted: true, preload: 'auto', src: url });
  await next(video, 'loadeddata');
  // A browser that lacks the picture's codec may still play the sound.
  if (video.videoWidth === 0) throw new Error('The clip has no picture that can be played.');
  // A recording that was never closed does not state its length; going to its end finds it.
  if (!Number.isFinite(video.duration)) await seek(video, Number.MAX_SAFE_INTEGER);
  return video;
}

const USUAL_FRAME_SECONDS = 1 / 30;
const TIMED_FRAMES = 8;
const TIMEOUT_MS = 3000;

/** No browser tells a clip's frame rate, so a few frames are played and timed. */
export async function frameLength(video: HTMLVideoElement): Promise<number> {
  const times: number[] = [];
  await seek(video, 0);
  await new Promise<void>((resolve) => {
    const note: VideoFrameRequestCallback = (_, { mediaTime }) =>
      times.push(mediaTime) < TIMED_FRAMES ? video.requestVideoFrameCallback(note) : resolve();
    setTimeout(resolve, TIMEOUT_MS);
    video.requestVideoFrameCallback(note);
    // Slowly, so that no frame is dropped.
    video.playbackRate = 0.5;
    video.play().catch(() => resolve());
  });
  video.pause();
  const gaps = times
    .slice(1)
    .map((time, index) => time - times[index])
    .filter((gap) => gap > 0);
  return gaps.length > 0 ? Math.min(...gaps) : USUAL_FRAME_SECONDS;
}

/** The frame on show, at most `width` wide. */
export function grab(video: HTMLVideoElement, width = video.videoWidth): OffscreenCanvasRenderingContext2D {
  const scale = Math.min(1, width / video.videoWidth);
  const canvas = new OffscreenCanvas(
    Math.round(scale * video.videoWidth),
    Math.round(scale * video.videoHeight),
  );
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser could not copy a frame.');
  context.drawImage(video, 0, 0, canvas.width, canvas.height);
  return context;
}

export const jpegOf = ({ canvas }: OffscreenCanvasRenderingContext2D): Promise<Blob> =>
  canvas.convertToBlob({ type: 'image/jpeg', quality: 0.95 });
