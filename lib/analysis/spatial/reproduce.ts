import { CLOSED_SCR, OPEN_SCR, type SpatialModel } from '@/lib/estimation/spatial/model';

/** Those that differ from the defaults. */
export function modelFlags(model: SpatialModel): string[] {
  const defaults = new Map(Object.entries(model.model === 'scr' ? CLOSED_SCR : OPEN_SCR));
  return Object.entries(model)
    .filter(([name, value]) => name === 'model' || value !== defaults.get(name))
    .sort(([a], [b]) => [...defaults.keys()].indexOf(a) - [...defaults.keys()].indexOf(b))
    .flatMap(([name, value]) => (value === false ? `--no-${name}` : [`--${name}`, String(value)]));
}

/** The command that fits a model to its frozen folder. The page's formulas hold nothing that a shell would read. */
export const commandFor = (model: SpatialModel, folder = 'FOLDER'): string =>
  ['finmark estimate', folder, ...modelFlags(model)].join(' ');
