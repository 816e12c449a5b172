/**
 * Formulas in a vector of variables, written once and then compiled to a `Tape`, which gives their values and
 * exact derivatives. A part that is used twice is computed once.
 */

export const Op = {
  variable: 0,
  linear: 1,
  product: 2,
  ln: 3,
  exp: 4,
  oneMinusExp: 5,
  lnLogistic: 6,
  lnFactorialRatio: 7,
  lnSumExp: 8,
} as const;

export interface Expression {
  readonly op: (typeof Op)[keyof typeof Op];
  readonly operands: readonly Expression[];
  /** Of a linear expression, one for each operand. Those left out are 1. */
  readonly weights: readonly number[];
  /** The offset of a linear expression, the index of a variable, or the fixed argument of a function. */
  readonly constant: number;
}

const NONE: readonly never[] = [];

function apply(op: Expression['op'], ...operands: Expression[]): Expression {
  return { op, operands, weights: NONE, constant: 0 };
}

export function variable(index: number): Expression {
  return { op: Op.variable, operands: NONE, weights: NONE, constant: index };
}

/** constant + Σ weight · operand. */
export function linear(
  operands: readonly Expression[],
  weights: readonly number[],
  constant = 0,
): Expression {
  return { op: Op.linear, operands, weights, constant };
}

export function constant(value: number): Expression {
  return linear(NONE, NONE, value);
}

export const ZERO = constant(0);
export const ONE = constant(1);

export function total(terms: readonly Expression[]): Expression {
  return linear(terms, NONE);
}

export function plus(...terms: Expression[]): Expression {
  return total(terms);
}

export function minus(a: Expression, b: Expression): Expression {
  return linear([a, b], [1, -1]);
}

export function scaled(weight: number, x: Expression): Expression {
  return linear([x], [weight]);
}

export function times(...factors: Expression[]): Expression {
  return factors.reduce((a, b) => apply(Op.product, a, b));
}

export function ln(x: Expression): Expression {
  return apply(Op.ln, x);
}

export function exp(x: Expression): Expression {
  return apply(Op.exp, x);
}

/** 1 − eˣ, accurate near x = 0. */
export function oneMinusExp(x: Expression): Expression {
  return apply(Op.oneMinusExp, x);
}

/** ln(1 / (1 + e⁻ˣ)), finite however far out x lies. */
export function lnLogistic(x: Expression): Expression {
  return apply(Op.lnLogistic, x);
}

/** ln((x + m)! / x!). */
export function lnFactorialRatio(x: Expression, m: number): Expression {
  return { ...apply(Op.lnFactorialRatio, x), constant: m };
}

/** ln Σ eˣ, without overflow. */
export function lnSumExp(terms: readonly Expression[]): Expression {
  return terms.length === 1 ? terms[0] : apply(Op.lnSumExp, ...terms);
}

/** Every part of the expressions, once, and after its own operands. `opens` can keep a part whole. */
export function partsOf(
  expressions: readonly Expression[],
  opens: (part: Expression) => boolean = () => true,
): Map<Expression, number> {
  const positions = new Map<Expression, number>();
  const visit = (part: Expression): void => {
    if (positions.has(part)) return;
    if (opens(part)) part.operands.forEach(visit);
    positions.set(part, positions.size);
  };
  expressions.forEach(visit);
  return positions;
}

/**
 * Multiplies out sums of sums. A log-likelihood written history by history collapses to a count for each
 * distinct logarithm, its sufficient statistics, so that its cost no longer grows with the number of animals.
 */
export function collectTerms(expression: Expression): Expression {
  const isSum = ({ op }: Expression): boolean => op === Op.linear;
  const weights = new Map([[expression, 1]]);
  let offset = 0;
  for (const sum of [...partsOf([expression], isSum).keys()].filter(isSum).reverse()) {
    const weight = weights.get(sum) ?? 0;
    weights.delete(sum);
    offset += weight * sum.constant;
    sum.operands.forEach((operand, index) => {
      weights.set(operand, (weights.get(operand) ?? 0) + weight * (sum.weights[index] ?? 1));
    });
  }
  const terms = [...weights].filter(([, weight]) => weight !== 0);
  return linear(
    terms.map(([term]) => term),
    terms.map(([, weight]) => weight),
    offset,
  );
}
