/** Pixels of the upright photo, from its top left corner. */
export type PhotoPoint = readonly [x: number, y: number];

/** Row by row, three bytes a pixel. */
export interface RgbImage {
  width: number;
  height: number;
  data: Uint8Array;
}

export interface FinTrace {
  /** The way the animal swims. */
  facing: 'left' | 'right';
  /** From 0 to 1. */
  confidence: number;
  tip: PhotoPoint;
  /** Both edges run from the tip down. */
  leadingEdge: PhotoPoint[];
  trailingEdge: PhotoPoint[];
  /** For each point of the trailing edge, about how many pixels it may be off. Without it, all are sure. */
  trailingUncertainty?: number[];
}

/** What the matcher keeps of a fin. Comparable only with signatures of the same version. */
export type Signature = Uint8Array;

export interface FoundFin {
  trace: FinTrace;
  signature: Signature;
}
