import { indexOfMax } from '../geometry/series';
import { DESCRIPTOR_SIZE, STRETCHES, evidenceFor, isSeen, placeOf, tipStretch } from './stretches';

/** Two stretches that lie side by side. Places are as in `placeOf`. */
export interface Pairing {
  queryPlace: number;
  candidatePlace: number;
  evidence: number;
}

export interface Alignment {
  /** The sum over all pairings, less the cost of the stretching that they need. */
  evidence: number;
  /** From the leading edge to the base. */
  pairings: Pairing[];
}

// In stretches: how far the two edges may slide from lying tip to tip.
const REACH = 9;
const STEPS_PER_STRETCH = 3;
const SLIDES = 2 * REACH * STEPS_PER_STRETCH + 1;

// All in units of evidence. No stretch counts for less than the floor, because it may be a new wound.
const EVIDENCE_FLOOR = -3;
const STEP_COST = 1;
const SCALE_COST = 20;

const slideAt = (step: number): number => step / STEPS_PER_STRETCH - REACH;

/** For each stretch of the candidate, the evidence at each slide; NaN where either edge is not seen. */
function evidenceTable(query: Float32Array, candidate: Float32Array): Float32Array {
  const table = new Float32Array(STRETCHES * SLIDES).fill(NaN);
  const lead = tipStretch(query.length / DESCRIPTOR_SIZE) - tipStretch(STRETCHES);
  for (let j = 0; j < STRETCHES; j++) {
    if (!isSeen(candidate, j)) continue;
    let before = NaN;
    for (let slide = -REACH; slide <= REACH; slide++) {
      const i = j + lead + slide;
      const here = isSeen(query, i) ? evidenceFor(query, i, candidate, j) : NaN;
      const at = j * SLIDES + (slide + REACH) * STEPS_PER_STRETCH;
      table[at] = here;
      for (let back = 1; back < STEPS_PER_STRETCH && slide > -REACH; back++) {
        table[at - back] = here + ((before - here) * back) / STEPS_PER_STRETCH;
      }
      before = here;
    }
  }
  return table;
}

/** The best sum of evidence down to each cell of the table, when the slide changes by a step at most. */
function accumulate(table: Float32Array): Float32Array {
  const totals = new Float32Array(table.length);
  for (let j = 1, at = SLIDES; j < STRETCHES; j++) {
    for (let step = 0; step < SLIDES; step++, at++) {
      const left = step > 0 ? totals[at - SLIDES - 1] : -Infinity;
      const right = step < SLIDES - 1 ? totals[at - SLIDES + 1] : -Infinity;
      const before = Math.max(totals[at - SLIDES], Math.max(left, right) - STEP_COST);
      totals[at] = before + (Math.max(table[at], EVIDENCE_FLOOR) || 0);
    }
  }
  return totals;
}

function pairingsOf(table: Float32Array, totals: Float32Array, count: number): Pairing[] {
  const pairings: Pairing[] = [];
  let step = indexOfMax(totals.subarray(-SLIDES));
  for (let j = STRETCHES - 1; j > 0; j--) {
    const evidence = table[j * SLIDES + step];
    const i = j + tipStretch(count) - tipStretch(STRETCHES) + slideAt(step);
    if (!Number.isNaN(evidence)) {
      pairings.push({ queryPlace: placeOf(i, count), candidatePlace: placeOf(j, STRETCHES), evidence });
    }
    const above = totals.subarray((j - 1) * SLIDES, j * SLIDES);
    const ways = [-1, 0, 1].map((by) => (above[step + by] ?? -Infinity) - Math.abs(by) * STEP_COST);
    step += indexOfMax(ways) - 1;
  }
  return pairings.reverse();
}

/** Lays the query along the candidate at each of its scales, and keeps the way with the most evidence. */
export function alignEdges(scales: readonly Float32Array[], candidate: Float32Array): Alignment {
  const tries = scales.map((query) => {
    const count = query.length / DESCRIPTOR_SIZE;
    const table = evidenceTable(query, candidate);
    const totals = accumulate(table);
    const evidence = Math.max(...totals.subarray(-SLIDES)) - SCALE_COST * Math.log(count / STRETCHES) ** 2;
    return { count, table, totals, evidence };
  });
  const { count, table, totals, evidence } = tries[indexOfMax(tries.map((each) => each.evidence))];
  return { evidence, pairings: pairingsOf(table, totals, count) };
}
