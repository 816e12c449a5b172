// The columns that say which fin of a photo a row means.
import { isPlaceholder } from '../cells/cell';
import { unguardFormula } from '../table/formula-guard';
import { parseBox, parsePlace, type FinHint } from './fin-hints';
import { parseFiles } from './observations';
import type { SightingTable } from './source';
import type { SheetRow } from './types';

/** Gives a row its hints. One place cannot hold for several photos, since animals move. */
export function hinterOf({
  header,
  columns,
}: SightingTable): (sighting: SheetRow, cells: readonly string[]) => void {
  const boxes = (columns.get('file') ?? []).flatMap((file) => {
    const number = /mediaasset(\d+)$/i.exec(header[file])?.[1];
    const box = header.findIndex((name) => name.toLowerCase() === `annotation${number}.bbox`);
    return box < 0 ? [] : { file, box };
  });
  const place = columns.get('finPlace')?.[0];
  return (sighting, cells) => {
    const { files } = sighting;
    const hints = boxes.flatMap(({ file, box }): [string, FinHint][] => {
      const hint = isPlaceholder(cells[file]) ? null : parseBox(cells[box]);
      return hint ? [[parseFiles(unguardFormula(cells[file]))[0], hint]] : [];
    });
    const placed = place !== undefined && files.length === 1 && parsePlace(cells[place], header[place]);
    if (placed) hints.unshift([files[0], placed]);
    if (hints.length > 0) sighting.finHints = Object.fromEntries(hints);
  };
}
