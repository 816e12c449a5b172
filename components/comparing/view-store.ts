import { create } from 'zustand';

interface Switches {
  traced: boolean;
  /** Turns and scales the second photo so that its trace lies on the first's. */
  aligned: boolean;
  /** Mirrors the second photo, against what its trace says. */
  mirrored: boolean;
  whole: boolean;
  adjusting: boolean;
}

export type Mode = 'side-by-side' | 'overlay' | 'blink' | 'cartoons';

interface View extends Switches {
  mode: Mode;
  toggle: (setting: keyof Switches) => void;
  toggleMode: (mode: Mode) => void;
}

/** How fins are shown. It stays as set from one comparison to the next. */
export const useView = create<View>()((set) => ({
  traced: true,
  aligned: true,
  mirrored: false,
  whole: false,
  adjusting: false,
  mode: 'side-by-side',
  toggle: (setting) => set((view) => ({ [setting]: !view[setting] })),
  toggleMode: (mode) => set((view) => ({ mode: view.mode === mode ? 'side-by-side' : mode })),
}));
