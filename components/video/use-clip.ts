import { useEffect, useState } from 'react';
import { NO_ANSWER } from '../ui/use-action';
import { frameLength, openClip } from './player';
import { scanClip, type Moment } from './scan';

export interface Clip {
  url: string;
  frameSeconds: number;
  frames: number;
}

export interface ClipState {
  clip: Clip | null;
  /** The sharpest frame of each stretch that shows a fin. */
  moments: (Moment & { url: string })[];
  /** Null unless it is being searched. */
  progress: number | null;
  error: string | null;
}

const cannotPlay = (name: string): string =>
  `This browser cannot play ${name}. It may lack the codec (often H.265/HEVC from action cameras), or the file is damaged. Try another browser, or convert the clip to MP4 with H.264, for example with HandBrake, or with: ffmpeg -i clip.mp4 -c:v libx264 -crf 18 converted.mp4`;

/** Opens a clip from the user's own disk, and searches it in a player of its own. */
export function useClip(file: File, framesUrl: string): ClipState & { cancel: () => void } {
  const [state, setState] = useState<ClipState>({ clip: null, moments: [], progress: 0, error: null });
  const [cancelled] = useState(() => new AbortController());

  useEffect(() => {
    const closed = new AbortController();
    const signal = AbortSignal.any([closed.signal, cancelled.signal]);
    const urls: string[] = [];
    const urlOf = (blob: Blob): string => urls[urls.push(URL.createObjectURL(blob)) - 1];
    const update = (change: Partial<ClipState>): void => setState((now) => ({ ...now, ...change }));

    async function finConfidence(body: Blob): Promise<number> {
      const response = await fetch(framesUrl, { method: 'POST', body, signal });
      if (!response.ok) throw new TypeError(response.statusText);
      return ((await response.json()) as { confidence: number }).confidence;
    }

    async function search(): Promise<void> {
      const url = urlOf(file);
      const video = await openClip(url);
      const frameSeconds = await frameLength(video);
      update({ clip: { url, frameSeconds, frames: Math.round(video.duration / frameSeconds) } });
      for await (const { share, moment } of scanClip(video, frameSeconds, finConfidence)) {
        const found = moment ? [{ ...moment, url: urlOf(moment.thumbnail) }] : [];
        setState((now) => ({ ...now, progress: share, moments: [...now.moments, ...found] }));
      }
    }

    search()
      // A TypeError is how `fetch` fails.
      .catch(
        (error: unknown) =>
          signal.aborted || update({ error: error instanceof TypeError ? NO_ANSWER : cannotPlay(file.name) }),
      )
      .finally(() => update({ progress: null }));
    return () => {
      closed.abort();
      urls.forEach((url) => URL.revokeObjectURL(url));
    };
  }, [file, framesUrl, cancelled]);
  return { ...state, cancel: () => cancelled.abort() };
}
