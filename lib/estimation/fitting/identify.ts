/**
 * Which combinations of coefficients the histories can tell apart: the rank of the Jacobian J of their
 * log-probabilities. It is taken at an arbitrary inner point, so that an estimate on a boundary still counts.
 */
import { spectrum, type Eigenpair } from '@/lib/numerics/spectrum';
import { Tape } from '@/lib/numerics/tape';
import { axes } from '@/lib/numerics/vector';
import type { Problem } from './problem';

export interface Identification {
  k: number;
  point: number[];
  /** Moving the point along these changes nothing that the data can show. */
  unmeasured: Eigenpair[];
}

const NUDGES = [0.1, 0.03, 0.01];
const NEGLIGIBLE = 1e-12;

export function identify({ observables, absences = [], start }: Problem): Identification {
  const tape = new Tape(observables, start.length);
  // The start itself is too regular, and a point far from it may lie outside the model, as where lambda is too low.
  const nearby = NUDGES.map((size) => start.map((value, j) => value + size * Math.sin(j + 1)));
  const withAbsences = absences.length === 0 ? tape : new Tape([...observables, ...absences], start.length);
  const point = nearby.find((point) => withAbsences.evaluate(point).every(Number.isFinite)) ?? start;

  const uncounted = nullSpace(tape, point);
  const unmeasured = withAbsences === tape ? uncounted : nullSpace(withAbsences, point);
  return { k: start.length - uncounted.length, point, unmeasured };
}

function nullSpace(tape: Tape, point: number[]): Eigenpair[] {
  tape.evaluate(point);
  // JᵀJ, a column at a time: J itself has a row for every history.
  const directions = spectrum(axes(point.length).map((axis) => tape.gradient(tape.derivative(axis))));
  const largest = Math.max(...directions.map(({ value }) => value));
  return directions.filter(({ value }) => value <= NEGLIGIBLE * largest);
}
