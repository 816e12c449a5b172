import { presetOf, PRESETS, type Taxon } from '@/lib/catalogue/study/presets';
import type { Order } from './order';

export function speciesOf({ study, options }: Order): Taxon | null {
  const name = options.species ?? presetOf(study).species.taxon?.name;
  const known = Object.values(PRESETS).find(({ species }) => species.taxon?.name === name)?.species.taxon;
  return name ? { name, aphiaId: options.aphiaId ?? known?.aphiaId ?? null } : null;
}
