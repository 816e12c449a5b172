// The prepared data as files: the folder that `finmark estimate` reads, and the same for R's secr.
import { InputError } from '@/lib/errors';
import { writeSpatialFolder } from '@/lib/formats/spatial/write';
import { secrWarnings, writeSecr } from '@/lib/formats/spatial/write-secr';
import { writeCsv } from '@/lib/formats/table/write';
import { describeRules } from '@/lib/histories/rules-text';
import { kilometres } from '@/lib/geography/outcome';
import { projString } from '@/lib/geography/projection';
import { withholdsAnything } from '@/lib/analysis/sharing/disclosure';
import { SIMULATED } from '@/lib/analysis/sharing/simulated';
import { prepareSpace, type PreparedSpace } from '@/lib/analysis/spatial/prepare';
import type { Order, Written } from './order';

function readMe(
  { study, simulated, rules }: Order,
  { scene, sizes }: PreparedSpace,
  warnings: string[],
): string {
  const { cellMetres, maskMetres, bufferMetres } = sizes;
  const stateSpace = bufferMetres === null ? 'a polygon' : `a buffer of ${kilometres(bufferMetres)}`;
  return [
    `Spatial capture-recapture data from Finmark: ${study.name}`,
    describeRules(rules),
    `Coordinates are metres in: ${projString(scene.centre)}\nThey give away where the animals were met. Share them with care.`,
    `Detectors are the cells of ${kilometres(cellMetres)} that a track entered. The state space is ${stateSpace}, in cells of ${kilometres(maskMetres)}; areas are hectares.`,
    'To fit a model: finmark estimate THIS-FOLDER --model open-scr\nIn R: run fit.R in the folder secr.',
    'trips.csv dates the secondary occasions. left-out.csv lists the encounters that have no place on the grid.',
    ...(simulated ? [SIMULATED] : []),
    ...warnings,
  ]
    .map((paragraph) => `${paragraph}\n`)
    .join('\n');
}

export async function exportSecr(order: Order): Promise<Written> {
  const { study, rules, disclosure } = order;
  if (withholdsAnything(disclosure))
    throw new InputError(
      'A spatial model needs exact positions, so its files cannot be coarsened. Export them as they are, and share them with care.',
    );
  const space = await prepareSpace(study, rules);
  const { data, occasions, trips, unplaced, sizes } = space;
  if (data.captures.length === 0) {
    throw new InputError(
      `"${study.name}" has no encounter on the grid under these rules. “Map and effort” lists those that were left out, and why.`,
    );
  }
  const tripTable = writeCsv(
    ['primary', 'secondary', 'date', 'effort_km'],
    trips.map(({ primary, secondary, date, km }) => [primary, secondary, date, km]),
  );
  const leftOut = writeCsv(
    ['encounter_number', 'individual', 'date', 'time', 'left_out'],
    unplaced.map(({ number, individual, date, time, why }) => [number, individual, date, time, why]),
  );
  const warnings = [...space.warnings, ...secrWarnings(data)];
  const files = [
    { name: 'README.txt', content: readMe(order, space, warnings) },
    ...writeSpatialFolder(data, occasions),
    { name: 'trips.csv', content: tripTable },
    { name: 'left-out.csv', content: leftOut },
    ...writeSecr(data, trips, sizes.maskMetres).map((file) => ({ ...file, name: `secr/${file.name}` })),
  ];
  return {
    files,
    notices: ['Positions are exact, as a spatial model needs them.'],
    warnings,
  };
}
