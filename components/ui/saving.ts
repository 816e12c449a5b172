import type { Outcome } from './use-action';

const pendingSaves = new Set<Promise<unknown>>();

const askBeforeLeaving = (event: Event): void => event.preventDefault();

/** Until this save has ended, the browser asks before it closes or reloads the page, and Back waits for it. */
export async function whileSaving<Value>(save: Promise<Value>): Promise<Value> {
  pendingSaves.add(save);
  globalThis.window?.addEventListener('beforeunload', askBeforeLeaving);
  try {
    return await save;
  } finally {
    pendingSaves.delete(save);
    if (pendingSaves.size === 0) globalThis.window?.removeEventListener('beforeunload', askBeforeLeaving);
  }
}

export async function savesEnded(): Promise<void> {
  while (pendingSaves.size > 0) await Promise.allSettled(pendingSaves);
}

export interface SaveState {
  saving: boolean;
  error: string | null;
}

interface Saver<Value> {
  /** What the server has at the start. */
  saved: Value;
  shown: () => Value;
  /** `seen` is the last value that the server took, so that it can refuse if it has another by now. */
  send: (value: Value, seen: Value) => Promise<Outcome>;
  report: (state: SaveState) => void;
}

/** Returns a function that sends what is on screen, one request at a time, until the server has it or refuses. */
export function saveInBackground<Value>({ saved, shown, send, report }: Saver<Value>): () => Promise<void> {
  let running: Promise<void> | null = null;
  async function catchUp(): Promise<void> {
    report({ saving: true, error: null });
    let error: string | null = null;
    do {
      const value = shown();
      const outcome = await send(value, saved);
      if ('error' in outcome) error = outcome.error;
      else saved = value;
    } while (!error && saved !== shown());
    running = null;
    report({ saving: false, error });
  }
  return async () => {
    if (running || saved !== shown()) await (running ??= whileSaving(catchUp()));
    else report({ saving: false, error: null });
  };
}
