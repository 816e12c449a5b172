// What has been typed into a form and is not saved yet. It outlives the form, and a reload.
import { createStore, type StoreApi } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import type { Objection, Replies } from '@/lib/catalogue/objections';
import type { Fields } from '../form';
import { whileSaving } from '../saving';
import { outcomeOf, type Outcome } from '../use-action';

export type Save = (changed: Fields, replies: Replies) => Promise<Outcome>;

interface Edit {
  text: string;
  /** What the field showed before. */
  seen: string;
  /** The person has left the field. */
  isDone: boolean;
  /** A half-typed number or date reads as empty, which would wipe what is saved. */
  isIncomplete: boolean;
}

interface State {
  edits: Partial<Record<string, Edit>>;
  /** Those sent as the page began to unload. The next page may be drawn before they arrive, so it gets them too. */
  lastEdits: State['edits'];
  objections: Objection[];
  /** Why nothing was saved, where no field is at fault. */
  error: string | null;
  status: 'idle' | 'saving' | 'saved';
  type: (name: string, typed: Pick<Edit, 'text' | 'seen' | 'isIncomplete'>) => void;
  /** Marks these fields as left, and sends all that are. What was held back goes again with them. */
  send: (save: Save, names: string[]) => Promise<void>;
  keep: (query: string) => void;
  /** Starts a field again from what someone else has saved. */
  retype: (name: string, typed: Pick<Edit, 'text' | 'seen'>) => void;
  drop: (names: string[]) => void;
}

export type LiveStore = StoreApi<State>;

const INCOMPLETE = 'A number or date here is incomplete, so it is not saved. Complete it, or clear it.';

const listed = (edits: State['edits']): [string, Edit][] =>
  Object.entries(edits).flatMap(([name, edit]) => (edit ? [[name, edit]] : []));

function stateOf(set: LiveStore['setState'], get: LiveStore['getState']): State {
  let [kept, isDue, running]: [string[], boolean, Promise<void> | null] = [[], false, null];
  const change = (name: string, edit: Edit): void => set({ edits: { ...get().edits, [name]: edit } });

  async function sendOnce(save: Save): Promise<void> {
    const done = listed(get().edits).filter(([, { isDone }]) => isDone);
    const sent = new Map(done.filter(([, { isIncomplete }]) => !isIncomplete));
    const each = (part: 'text' | 'seen'): Record<string, string> =>
      Object.fromEntries([...sent].map(([name, edit]) => [name, edit[part]]));
    const outcome =
      sent.size > 0
        ? await outcomeOf(() => save(each('text'), { seen: each('seen'), kept }))
        : { value: null };
    const { error = null, objections = [] } = 'error' in outcome ? outcome : {};
    const hasFailed = error !== null && objections.length === 0;
    const left = listed(get().edits).flatMap(([name, edit]): [string, Edit][] => {
      const text = sent.get(name)?.text;
      if (text === undefined || hasFailed || objections.some(({ fields }) => fields.includes(name)))
        return [[name, edit]];
      return edit.text === text && !edit.isIncomplete ? [] : [[name, { ...edit, seen: text }]];
    });
    const incomplete = done.flatMap(([name]) => (sent.has(name) ? [] : name));
    const own: Objection[] =
      incomplete.length > 0 ? [{ kind: 'refused', fields: incomplete, message: INCOMPLETE }] : [];
    set({
      edits: Object.fromEntries(left),
      objections: [...objections, ...own].filter(({ fields }) =>
        left.some(([name]) => fields.includes(name)),
      ),
      error: hasFailed ? error : null,
    });
  }

  // One request at a time, or a second change to a field would be taken for someone else's.
  async function sendAll(save: Save): Promise<void> {
    set({ status: 'saving' });
    try {
      while (isDue) {
        isDue = false;
        await sendOnce(save);
      }
    } finally {
      running = null;
      const isAllSaved = listed(get().edits).length === 0;
      if (isAllSaved) kept = [];
      set({ status: isAllSaved ? 'saved' : 'idle' });
    }
  }

  return {
    edits: {},
    lastEdits: {},
    objections: [],
    error: null,
    status: 'idle',
    type(name, typed) {
      change(name, { ...typed, seen: get().edits[name]?.seen ?? typed.seen, isDone: false });
      if (!running) set({ status: 'idle' });
    },
    async send(save, names) {
      const edits = listed(get().edits).filter(([name]) => names.includes(name));
      if (edits.length === 0) return;
      for (const [name, edit] of edits) change(name, { ...edit, isDone: true });
      isDue = true;
      await (running ??= whileSaving(sendAll(save)));
    },
    keep: (query) => void kept.push(query),
    retype: (name, typed) => change(name, { ...typed, isDone: false, isIncomplete: false }),
    drop(names) {
      const left = listed(get().edits).filter(([name]) => !names.includes(name));
      set({
        edits: Object.fromEntries(left),
        objections: get().objections.filter(({ fields }) => !fields.some((name) => names.includes(name))),
        ...(left.length === 0 && { error: null }),
      });
    },
  };
}

const stores = new Map<string, LiveStore>();

/** Those with a name are kept for as long as the browser's tab. */
export function liveStore(name?: string): LiveStore {
  if (name === undefined || typeof sessionStorage === 'undefined') return createStore(stateOf);
  const store =
    stores.get(name) ??
    createStore<State>()(
      persist(stateOf, {
        name: `finmark-form-${name}`,
        version: 1,
        storage: createJSONStorage(() => sessionStorage),
        partialize: ({ edits, lastEdits }) => ({
          edits: Object.fromEntries(
            listed({ ...lastEdits, ...edits }).filter(([, edit]) => !edit.isIncomplete),
          ),
        }),
      }),
    );
  stores.set(name, store);
  return store;
}
