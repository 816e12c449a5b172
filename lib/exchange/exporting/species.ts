import type { PresetKey } from '@/lib/catalogue/study/presets';
import type { ExportOptions } from '@/lib/analysis/sharing/options';

export interface Species {
  name: string;
  /** Its number in the World Register of Marine Species. */
  aphiaId: number | null;
}

const WHITE_SHARK = { name: 'Carcharodon carcharias', aphiaId: 105838 };

const PRESET_SPECIES: Record<PresetKey, Species | null> = {
  'white-shark': WHITE_SHARK,
  'white-shark-underwater': WHITE_SHARK,
  'basking-shark': { name: 'Cetorhinus maximus', aphiaId: 105837 },
  other: null,
};

export const presetSpecies = ({ preset }: { preset: string }): Species | null =>
  Object.entries(PRESET_SPECIES).find(([key]) => key === preset)?.[1] ?? null;

export function speciesOf(study: { preset: string }, { species, aphiaId }: ExportOptions): Species | null {
  const name = species ?? presetSpecies(study)?.name;
  const known = Object.values(PRESET_SPECIES).find((one) => one?.name === name);
  return name ? { name, aphiaId: aphiaId ?? known?.aphiaId ?? null } : null;
}
