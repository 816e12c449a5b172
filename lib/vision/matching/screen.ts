import type { Multiply } from '../networks/network';
import type { Signature } from '../types';
import { DESCRIPTOR_UNIT, storedDescriptors } from './signature';
import { DESCRIPTOR_SIZE, STRETCHES, isSeen, tipStretch } from './stretches';

// A candidate is cut into rigid pieces, each read at every other stretch, so that one matrix product lays a
// piece of many candidates on the query in every way.
const STRETCHES_PER_PIECE = 5;
const PIECES = Array.from({ length: 7 }, (_, piece) =>
  Array.from({ length: STRETCHES_PER_PIECE }, (_, k) => 2 * ((piece + 1) * STRETCHES_PER_PIECE + k)),
);
const PIECE_VALUES = STRETCHES_PER_PIECE * DESCRIPTOR_SIZE + 1;
// In stretches: how far a piece may slide from where it would lie with the two tips together.
const REACH = 5;
const SLIDES = 2 * REACH + 1;
// In units of evidence, as in align.ts.
const PIECE_FLOOR = -10;
const SLIDE_COST = 2;

const FINS_AT_ONCE = 256;
const LAST = DESCRIPTOR_SIZE - 1;

/** A column for each scale and slide: what a piece of a candidate is multiplied by. The last row is a constant. */
function overlaysOn(stretches: number[], scales: readonly Float32Array[]): Float32Array {
  const columns = scales.length * SLIDES;
  const matrix = new Float32Array(PIECE_VALUES * columns);
  for (let column = 0; column < columns; column++) {
    const query = scales[Math.floor(column / SLIDES)];
    const lead = tipStretch(query.length / DESCRIPTOR_SIZE) - tipStretch(STRETCHES);
    stretches.forEach((j, k) => {
      const i = j + lead + (column % SLIDES) - REACH;
      if (!isSeen(query, i)) return;
      for (let value = 0; value < DESCRIPTOR_SIZE; value++) {
        const factor = value === LAST ? 1 : query[i * DESCRIPTOR_SIZE + value];
        matrix[(k * DESCRIPTOR_SIZE + value) * columns + column] = factor / DESCRIPTOR_UNIT;
      }
      matrix[matrix.length - columns + column] += query[i * DESCRIPTOR_SIZE + LAST];
    });
  }
  return matrix;
}

function piecesOf(fins: readonly Int8Array[], stretches: number[]): Float32Array {
  const rows = new Float32Array(fins.length * PIECE_VALUES);
  let at = 0;
  for (const descriptors of fins) {
    for (const j of stretches) {
      for (let value = 0; value < DESCRIPTOR_SIZE; value++)
        rows[at++] = descriptors[j * DESCRIPTOR_SIZE + value];
    }
    rows[at++] = 1;
  }
  return rows;
}

/** Adds a piece's evidence to the best total so far at the same slide or the next. */
function chain(totals: Float32Array, evidence: Float32Array): void {
  for (let first = 0; first < totals.length; first += SLIDES) {
    let left = totals[first];
    for (let at = first, end = first + SLIDES - 1; at <= end; at++) {
      const here = totals[at];
      const right = at < end ? totals[at + 1] : here;
      const aside = (left > right ? left : right) - SLIDE_COST;
      totals[at] = (here > aside ? here : aside) + (evidence[at] > PIECE_FLOOR ? evidence[at] : PIECE_FLOOR);
      left = here;
    }
  }
}

/** A rough and quick form of `alignEdges`, good for choosing which fins deserve a full comparison. */
export function screen(
  multiply: Multiply,
  scales: readonly Float32Array[],
  fins: readonly Signature[],
): Float32Array {
  const overlays = PIECES.map((stretches) => overlaysOn(stretches, scales));
  const columns = scales.length * SLIDES;
  const scores = new Float32Array(fins.length).fill(-Infinity);
  for (let first = 0; first < fins.length; first += FINS_AT_ONCE) {
    const batch = fins.slice(first, first + FINS_AT_ONCE).map(storedDescriptors);
    const totals = new Float32Array(batch.length * columns);
    PIECES.forEach((stretches, piece) => {
      chain(totals, multiply(piecesOf(batch, stretches), overlays[piece], PIECE_VALUES));
    });
    for (let fin = 0, at = 0; fin < batch.length; fin++) {
      let best = -Infinity;
      for (let column = 0; column < columns; column++, at++) if (totals[at] > best) best = totals[at];
      scores[first + fin] = best;
    }
  }
  return scores;
}
