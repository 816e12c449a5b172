import { create } from 'zustand';

interface View {
  traced: boolean;
  /** Turns the second fin to face the way of the first. */
  aligned: boolean;
  whole: boolean;
}

/** How fins are shown. It stays as set from one comparison to the next. */
export const useView = create<View & { toggle: (setting: keyof View) => void }>()((set) => ({
  traced: true,
  aligned: true,
  whole: false,
  toggle: (setting) => set((view) => ({ [setting]: !view[setting] })),
}));
