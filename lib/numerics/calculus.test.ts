import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collectTerms, constant, exp, ln, lnFactorialRatio, lnLogistic, lnSumExp, minus } from './expression';
import { oneMinusExp, plus, scaled, times, variable, type Expression } from './expression';
import { hessian, minimise, type Objective } from './minimise';
import { digammaRise, lnGamma, lnGammaRise } from './special';
import { inverseForm, shareAlong, spectrum } from './spectrum';
import { range, sum } from './sum';
import { chiSquareUpperTail, chiSquareWithLnTail, normalLowerTail } from './tails';
import { Tape } from './tape';
import { axes, moved } from './vector';

const SEEDED = { seed: 1 };
const [x, y] = [variable(0), variable(1)];
const point = fc
  .tuple(fc.integer({ min: -300, max: 300 }), fc.integer({ min: -300, max: 300 }))
  .map((xy) => Float64Array.from(xy, (v) => v / 100));

function objectiveOf(expression: Expression): Objective {
  const tape = new Tape([expression], 2);
  return (x) => ({ x, value: tape.evaluate(x)[0], gradient: tape.gradient([1]) });
}

describe('Tape', () => {
  const cases: [string, Expression, (x: number, y: number) => number][] = [
    ['a polynomial', minus(times(x, x, y), plus(scaled(3, y), constant(2))), (x, y) => x * x * y - 3 * y - 2],
    ['ln and exp', ln(plus(exp(x), exp(y))), (x, y) => Math.log(Math.exp(x) + Math.exp(y))],
    ['lnSumExp', lnSumExp([x, y, x]), (x, y) => Math.log(2 * Math.exp(x) + Math.exp(y))],
    ['lnLogistic', lnLogistic(times(x, y)), (x, y) => -Math.log(1 + Math.exp(-x * y))],
    ['oneMinusExp', oneMinusExp(x), (x) => 1 - Math.exp(x)],
    [
      'lnFactorialRatio',
      lnFactorialRatio(exp(y), 7),
      (_, y) => lnGamma(Math.exp(y) + 8) - lnGamma(Math.exp(y) + 1),
    ],
  ];

  it.each(cases)(
    'gives the value of %s, and its slopes both ways, as plain arithmetic does',
    (_, expression, plain) => {
      const tape = new Tape([expression], 2);
      fc.assert(
        fc.property(point, (at) => {
          expect(tape.evaluate(at)[0]).toBeCloseTo(plain(at[0], at[1]), 10);
          axes(2).forEach((axis, index) => {
            const [ahead, behind] = [1e-5, -1e-5].map((step) => moved(at, step, axis));
            const slope = (plain(ahead[0], ahead[1]) - plain(behind[0], behind[1])) / 2e-5;
            expect(tape.gradient([1])[index]).toBeCloseTo(slope, 6);
            expect(tape.derivative(axis)[0]).toBeCloseTo(slope, 6);
          });
        }),
        SEEDED,
      );
    },
  );

  it('stays finite where the plain formulas overflow', () => {
    const values = new Tape([lnLogistic(x), lnSumExp([y, y])], 2).evaluate([-800, 800]);
    expect([...values]).toEqual([-800, 800 + Math.LN2]);
  });
});

it('collects a sum of shared sums into one term for each distinct part', () => {
  const [a, b] = [exp(x), exp(y)];
  const shared = plus(a, scaled(2, b), constant(1));
  const { operands, weights, constant: offset } = collectTerms(plus(shared, scaled(3, plus(shared, a))));
  expect([weights[operands.indexOf(a)], weights[operands.indexOf(b)], offset]).toEqual([7, 8, 4]);
  expect(operands).toHaveLength(2);
});

it('keeps the rise of ln Γ exact for huge arguments, against the sum of logarithms', () => {
  for (const a of [1, 1999, 2000, 1e6, 1e13]) {
    expect(lnGammaRise(a, 50)).toBeCloseTo(
      sum(range(0, 49), (i) => Math.log(a + i)),
      10,
    );
    expect(digammaRise(a, 50) / sum(range(0, 49), (i) => 1 / (a + i))).toBeCloseTo(1, 11);
  }
});

describe('minimise', () => {
  const square = (value: Expression): Expression => times(value, value);
  const rosenbrock = plus(square(minus(constant(1), x)), scaled(100, square(minus(y, square(x)))));

  it("follows Rosenbrock's valley to (1, 1) from anywhere, even under a constant that hides the last gains", () => {
    fc.assert(
      fc.property(point, fc.constantFrom(0, 1e9), (start, offset) => {
        const { x, converged } = minimise(objectiveOf(plus(rosenbrock, constant(offset))), start);
        expect(converged).toBe(true);
        for (const coordinate of x) expect(coordinate).toBeCloseTo(1, 3);
      }),
      SEEDED,
    );
  });

  it('steps back from where the function is not defined', () => {
    // 10x − ln x is least at 0.1, and the first step from 1 goes to −1.
    expect(minimise(objectiveOf(minus(scaled(10, x), ln(x))), [1, 0]).x[0]).toBeCloseTo(0.1, 5);
  });

  it('says so when there is no minimum', () =>
    expect(minimise(objectiveOf(x), [0, 0]).converged).toBe(false));

  it("finds Rosenbrock's Hessian, [[802, −400], [−400, 200]], and inverts it", () => {
    const curvatures = spectrum(hessian(objectiveOf(rosenbrock), Float64Array.of(1, 1)));
    expect(inverseForm(curvatures, Float64Array.of(1, 0))).toBeCloseTo(200 / (802 * 200 - 400 ** 2), 3);
    expect(shareAlong(curvatures, Float64Array.of(3, -4))).toBeCloseTo(1, 12);
  });
});

describe('tails', () => {
  it('agree with the 5% points of the tables', () => {
    expect(normalLowerTail(-1.644854)).toBeCloseTo(0.05, 6);
    expect(chiSquareUpperTail(18.307, 10)).toBeCloseTo(0.05, 5);
    expect(chiSquareWithLnTail(Math.log(0.05))).toBeCloseTo(3.84146, 5);
  });

  it('invert on both sides of the change of method', () => {
    for (const statistic of [0.01, 30, 1100, 1300]) {
      expect(chiSquareWithLnTail(Math.log(chiSquareUpperTail(statistic, 1)))).toBeCloseTo(statistic, 4);
    }
  });
});
