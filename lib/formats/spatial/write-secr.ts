// The same data for R's secr: a session for each primary, an occasion for each trip, and proximity detectors.
import { groupBy } from '@/lib/collections';
import type { SpatialData } from '@/lib/estimation/spatial/data';
import { range, sum } from '@/lib/numerics/sum';
import type { Secondary } from '@/lib/geography/effort';
import { cellAt, middleOf } from '@/lib/geography/grid';
import { writeCsv } from '../table/write';
import type { TextFile } from './write';

/** secr splits on spaces, ends a line at #, and gives these two a meaning of their own. */
const PLAIN_ID = /^(?!NA$|NONE$)[A-Za-z0-9][\w.-]*$/;

/** An ID that secr can read stays as it is. No two animals come to share one. */
export function secrIds(individuals: string[]): Map<string, string> {
  const taken = new Set(individuals.filter((id) => PLAIN_ID.test(id)));
  return new Map(
    [...new Set(individuals)].map((id) => {
      if (PLAIN_ID.test(id)) return [id, id];
      const letters = id.normalize('NFD').replace(/\p{M}/gu, '');
      const stem = letters.replace(/[^\w.-]+/g, '_').replace(/^[_.-]+/, '') || 'animal';
      let plain = stem;
      for (let copy = 2; taken.has(plain) || !PLAIN_ID.test(plain); copy++) plain = `${stem}.${copy}`;
      taken.add(plain);
      return [id, plain];
    }),
  );
}

const table = (header: string, rows: (string | number)[][]): string =>
  [`# ${header}`, ...rows.map((cells) => cells.join(' ')), ''].join('\n');

/** secr stops if the session that it takes its starting values from has fewer. */
const LEAST_ANIMALS = 5;

/** That with the most animals, among those in which one moved if there are any: sigma starts from the moves. */
function startingSession({ captures }: SpatialData): number | null {
  const sessions = [...groupBy(captures, ({ primary }) => primary)].map(([session, own]) => {
    const animals = [...groupBy(own, ({ individual }) => individual).values()];
    const hasMoves = animals.some((seen) => seen.some(({ detector }) => detector !== seen[0].detector));
    return { session, animals: animals.length, hasMoves };
  });
  const richest = sessions
    .filter(({ animals }) => animals >= LEAST_ANIMALS)
    .sort(
      (a, b) => Number(b.hasMoves) - Number(a.hasMoves) || b.animals - a.animals || a.session - b.session,
    );
  return richest.at(0)?.session ?? null;
}

export function secrWarnings(data: SpatialData): string[] {
  const sparse = `No session has the ${LEAST_ANIMALS} animals from which R’s secr finds its starting values. If fit.R stops, give secr.fit() start = list(D = …, lambda0 = …, sigma = …).`;
  return startingSession(data) === null ? [sparse] : [];
}

function script(traps: TextFile[], trips: number[], maskMetres: number, start: number | null): string {
  return `# Closed spatial capture-recapture, as "finmark estimate --model scr --N t" fits it. Run it in this folder.
library(secr)

histories <- read.capthist(
  "capt.txt",
  c(${traps.map(({ name }) => `"${name}"`).join(', ')}),
  detector = "proximity",
  noccasions = c(${trips.join(', ')}),
  trapcovnames = "effort"
)
mask <- read.mask("mask.txt", spacing = ${maskMetres})

# lambda0's coefficients are Finmark's beta0 and beta1. D is in animals per hectare.
# autoini is the session that gives the starting values, which takes ${LEAST_ANIMALS} animals.
fit <- secr.fit(
  histories,
  mask = mask,
  detectfn = "HHN",
  model = list(D ~ ${trips.length > 1 ? 'session' : '1'}, lambda0 ~ effort),
  details = list(autoini = ${start ?? '"all"'})
)
print(fit)
`;
}

export function writeSecr(data: SpatialData, trips: Secondary[], maskMetres: number): TextFile[] {
  const { primaries, detectors, usage, captures, mask } = data;
  const sessions = range(1, primaries);
  const tripsIn = groupBy(trips, ({ primary }) => primary);
  const ids = secrIds(captures.map(({ individual }) => individual));
  const capturesIn = groupBy(captures, ({ primary }) => primary);
  const captureRows = sessions.flatMap((session) => {
    const own = capturesIn.get(session);
    if (!own) return [[session, 'NONE', tripsIn.get(session)?.length ?? 1, 0]];
    return own.map((one) => [session, ids.get(one.individual) ?? '', one.secondary ?? 1, one.detector]);
  });

  // The model's covariate: log(km + 1), less its mean over every detector in every primary.
  const logEffort = new Map(
    usage.map((row) => [`${row.primary} ${row.detector}`, Math.log1p(row.effortKm ?? 0)]),
  );
  const mean = sum(logEffort.values(), (value) => value) / (primaries * detectors.length);
  const traps = sessions.map((session): TextFile => {
    const visited = (tripsIn.get(session) ?? []).map((trip) => new Set(trip.detectors));
    const rows = detectors.map(({ id, x, y }) => [
      ...[id, x, y, visited.map((cells) => Number(cells.has(id))).join('')],
      `/${((logEffort.get(`${session} ${id}`) ?? 0) - mean).toFixed(6)}`,
    ]);
    const name = `${String(session).padStart(String(primaries).length, '0')}-trap.txt`;
    return { name, content: table('Detector x y usage /effort', rows) };
  });

  // secr's mask cells all have one area, so a cut cell is in if at least half of it is.
  const wholeCells = mask
    .filter(({ area }) => 2 * area * 10_000 >= maskMetres ** 2)
    .map(({ x, y }) => middleOf(cellAt([x, y], maskMetres), maskMetres));
  const renamed = [...ids].filter(([id, plain]) => id !== plain);
  const occasions = sessions.map((session) => tripsIn.get(session)?.length ?? 0);
  return [
    { name: 'capt.txt', content: table('Session ID Occasion Detector', captureRows) },
    ...traps,
    { name: 'mask.txt', content: table('x y', wholeCells) },
    ...(renamed.length > 0
      ? [{ name: 'ids.csv', content: writeCsv(['individual', 'secr_id'], renamed, 'program') }]
      : []),
    { name: 'fit.R', content: script(traps, occasions, maskMetres, startingSession(data)) },
  ];
}
