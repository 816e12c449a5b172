export const OUTPUTS = 4;

/**
 * A tracing network, apart from the library that runs it: from standardised RGB pixels to `OUTPUTS` probabilities
 * a cell, at half the resolution. Every level halves the width and the height, and both must stay whole.
 */
export type Network = (pixels: Float32Array, width: number, height: number) => Float32Array;

/** The descriptor network: from a profile's features to a descriptor for each of its stretches. */
export type Describer = (features: Float32Array, samples: number) => Float32Array;

/** The product of two matrices, all row by row. `inner` is the size that they share. */
export type Multiply = (left: Float32Array, right: Float32Array, inner: number) => Float32Array;
