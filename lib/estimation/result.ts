/** 95% limits. A limit is null where the data set no bound. */
export interface Interval {
  lower: number | null;
  upper: number | null;
}

export interface Estimate extends Interval {
  parameter: string;
  /** Left out, like `occasion`, where the parameter does not vary by it. */
  group?: string;
  /** Counted from 1. */
  occasion?: number;
  estimate: number;
  se: number | null;
}

export interface Fit {
  neg2LogLik: number;
  /** The number of parameters. */
  k: number;
  sampleSize: number;
  /** Null where the sample is too small to define it. */
  aicc: number | null;
  converged: boolean;
}

export interface ModelResult {
  model: string;
  label: string;
  /** Only for models fitted by maximum likelihood. */
  fit?: Fit;
  estimates: Estimate[];
  warnings: string[];
}

/** What an estimator finds; the table of models adds its name. */
export type Findings = Omit<ModelResult, 'model' | 'label'>;
