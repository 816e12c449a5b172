import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { sum } from './sum';
import { dot } from './vector';

export interface Eigenpair {
  value: number;
  /** Of unit length. */
  vector: Float64Array;
}

/** Of a matrix that is symmetric but for rounding. */
export function spectrum(rows: readonly Float64Array[]): Eigenpair[] {
  const symmetric = rows.map((row, i) => row.map((entry, j) => (entry + rows[j][i]) / 2));
  // The decomposition would never end.
  if (!symmetric.every((row) => row.every(Number.isFinite)))
    throw new RangeError('The matrix is not finite.');
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(symmetric), {
    assumeSymmetric: true,
  });
  return realEigenvalues.map((value, column) => ({
    value,
    vector: Float64Array.from(eigenvectorMatrix.getColumn(column)),
  }));
}

/** The share of a vector's length that lies along some eigenvectors; NaN for the zero vector. */
export function shareAlong(directions: readonly Eigenpair[], x: Float64Array): number {
  return Math.sqrt(sum(directions, ({ vector }) => dot(vector, x) ** 2) / dot(x, x));
}

/** xᵀA⁻¹x, with A inverted on these eigenvectors only. */
export function inverseForm(directions: readonly Eigenpair[], x: Float64Array): number {
  return sum(directions, ({ value, vector }) => dot(vector, x) ** 2 / value);
}
