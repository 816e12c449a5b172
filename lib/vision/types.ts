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
  /**
   * For each point of the trailing edge, about how many pixels it may be off. It is disregarded unless
   * it is as long as the edge, so an edit that adds or removes points cannot misplace it.
   */
  trailingUncertainty?: number[];
  /** Stretches that a person marked as hidden, and that are never compared: indexes of the trailing edge, both ends included. */
  hidden?: [from: number, to: number][];
}

/** What the matcher keeps of a fin. Comparable only with signatures of the same version. */
export type Signature = Uint8Array;

export interface FoundFin {
  trace: FinTrace;
  signature: Signature;
}

/** One sample of a trailing edge, laid over another. */
export interface ComparedPoint {
  /** In the common frame: the query's tip at 0,0, its edge about 1 long, y down, the animal facing left. */
  point: readonly [x: number, y: number];
  /** From 0 at the tip to 1 at the base of its own edge. */
  place: number;
  /** `uncompared` where it is hidden, or the other photo does not show it. */
  verdict: 'agrees' | 'disagrees' | 'uncompared';
}

/** Why two fins score as they do, for a person to judge. Both edges run from the tip down. */
export interface EdgeComparison {
  query: ComparedPoint[];
  candidate: ComparedPoint[];
}
