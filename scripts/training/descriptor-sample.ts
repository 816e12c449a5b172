import type { Random } from '@/lib/numerics/random';
import { type FinIdentity, logUniform, randomFin, withNewNotch } from '@/lib/simulation/fins/identity';
import { imitateTrace } from '@/lib/simulation/fins/imitated-trace';
import { clamp } from '@/lib/vision/geometry/series';
import { profileOf } from '@/lib/vision/matching/profile';
import type { Sample } from './samples';

// The same as in descriptor.py.
const VIEWS = 3;
const FEATURE_UNIT = 25;
const PLACE_UNIT = 16;

/** From unmarked to ragged: a wider range than `randomFin` gives by itself. */
function variedFin(random: Random): FinIdentity {
  const falcate = random.chance(0.45);
  const count = random.chance(falcate ? 0.25 : 0.06) ? 0 : random.integer(1, falcate ? 14 : 45);
  const fin = randomFin(random, { falcate, notches: count });
  const [deeper, wider] = [logUniform(random, 0.4, 1.3), logUniform(random, 0.7, 1.6)];
  return {
    ...fin,
    fraying: fin.fraying * logUniform(random, count === 0 ? 0.15 : 0.4, count === 0 ? 0.8 : 1.8),
    notches: fin.notches.map((notch) => ({
      ...notch,
      depth: notch.depth * deeper,
      width: notch.width * wider,
    })),
  };
}

/** Over the years notches heal a little or tear further, and new ones come. */
function aged(random: Random, fin: FinIdentity): FinIdentity {
  const wear = random.uniform(0, 0.4);
  const notches = fin.notches.map((notch) => ({
    ...notch,
    depth: notch.depth * Math.exp(random.normal(0, wear)),
  }));
  let older = { ...fin, notches };
  while (random.chance(fin.notches.length > 8 ? 0.45 : 0.15)) older = withNewNotch(random, older);
  return older;
}

/** All views of a fin show about the same share of it, because a query is described at several scales. */
function view(random: Random, fin: FinIdentity, shown: number): Sample {
  const { trace, tipOffset } = imitateTrace(random, aged(random, fin), {
    obliqueness: random.uniform(0.5, 1.2),
    drowned: Math.max(0, 1 - shown * logUniform(random, 0.86, 1.16)),
  });
  const from = random.integer(0, trace.trailingEdge.length);
  if (random.chance(0.06)) trace.hidden = [[from, from + random.integer(10, 150)]];
  const { features, sources } = profileOf(trace);
  const bytes = new Int8Array(features.map((value) => clamp(Math.round(value * FEATURE_UNIT), -127, 127)));
  const places = Int16Array.from(sources, (source) => Math.round((source + tipOffset) * PLACE_UNIT));
  return [bytes, places];
}

/** Several traces of one fin, each with the true place of its samples on that fin; last, the kind of fin. */
export function descriptorSample(random: Random): Sample {
  const fin = variedFin(random);
  const shown = random.chance(fin.falcate ? 0.25 : 0.55) ? random.uniform(0.5, 1) : 1.08;
  const views = Array.from({ length: VIEWS }, () => view(random, fin, shown));
  return [...views.flat(), Int16Array.of(Number(fin.falcate))];
}
