/** Where an animal keeps one centre for life, its chance of going unseen is that of its cell: the chain runs in each. */
import { Op, partsOf, variable, type Expression } from '@/lib/numerics/expression';
import { Tape } from '@/lib/numerics/tape';
import { WideTape } from '@/lib/numerics/wide-tape';
import type { SpatialHistory } from './animals';
import { Chain, type Stretch } from './chain';
import { Surface, type Mixture } from './mixture';
import type { Dynamics } from './parameters';

/** Cells are taken in batches of at most this many, so that memory does not grow with the mask. */
const BATCH = 128;

type Row = ReturnType<WideTape['rowOf']>;

export class ChainByCell {
  readonly neverSeen: Mixture;
  /** For each animal, its history but for the sightings. */
  readonly histories: Mixture[];
  private readonly G: number;
  private readonly chain: WideTape;
  /** The chain's inputs that are the same in every cell. */
  private readonly rates: { tape: Tape; rows: Row[] };
  private readonly unseen: { row: Row; hazard: Surface }[];
  /** Each surface holds the logarithm of its row. */
  private readonly stretches: { row: Row; surface: Surface }[];

  constructor(
    dynamics: Dynamics,
    animals: readonly SpatialHistory[],
    hazards: readonly Surface[],
    coefficients: number,
  ) {
    const G = (this.G = hazards[0].values.length);
    const U = hazards.map((_, t) => variable(coefficients + t));
    const chain = new Chain(dynamics, U);
    const surfaces = new Map<Expression, Surface>();
    const mixtureOf = (stretches: Stretch[]): Mixture =>
      stretches.map(({ L }) => {
        const surface = surfaces.get(L) ?? new Surface(G);
        surfaces.set(L, surface);
        return { surface, weight: 1 };
      });
    this.neverSeen = mixtureOf([chain.neverSeen()]);
    this.histories = animals.map((animal) => mixtureOf(chain.stretchesOf(animal)));

    const outputs = [...surfaces.keys()];
    const isArithmetic = ({ op }: Expression): boolean => op === Op.product || op === Op.linear;
    const rates = [...partsOf(outputs, isArithmetic).keys()].filter(
      (part) => !isArithmetic(part) && !U.includes(part),
    );
    const wide = (this.chain = new WideTape(outputs, [...rates, ...U], Math.ceil(G / Math.ceil(G / BATCH))));
    this.rates = { tape: new Tape(rates, coefficients), rows: rates.map((rate) => wide.rowOf(rate)) };
    this.unseen = U.map((U, t) => ({ row: wide.rowOf(U), hazard: hazards[t] }));
    this.stretches = [...surfaces].map(([L, surface]) => ({ row: wide.rowOf(L), surface }));
  }

  update(x: Float64Array): void {
    this.rates.tape.evaluate(x).forEach((rate, index) => this.rates.rows[index].values.fill(rate));
    this.inBatches((first, cells) => {
      for (const { row, surface } of this.stretches)
        for (let i = 0; i < cells; i++) surface.values[first + i] = Math.log(row.values[i]);
    });
    for (const { surface } of this.stretches) surface.slopes.fill(0);
  }

  /** Hands the slopes of the stretches back to the coefficients and the hazards. */
  passBack(gradient: Float64Array): void {
    const inRates = new Float64Array(this.rates.rows.length);
    this.inBatches((first, cells) => {
      for (const { row, surface } of this.stretches) {
        // A cell in which the stretch is impossible has no share in anything.
        for (let i = 0; i < cells; i++)
          if (row.values[i] > 0) row.slopes[i] = surface.slopes[first + i] / row.values[i];
      }
      this.chain.passBack();
      for (const { row, hazard } of this.unseen)
        for (let i = 0; i < cells; i++) hazard.slopes[first + i] -= row.slopes[i] * row.values[i];
      this.rates.rows.forEach(({ slopes }, rate) => {
        for (let i = 0; i < cells; i++) inRates[rate] += slopes[i];
      });
    });
    this.rates.tape.gradient(inRates).forEach((slope, coefficient) => (gradient[coefficient] += slope));
  }

  private inBatches(use: (first: number, cells: number) => void): void {
    for (let first = 0; first < this.G; first += this.chain.width) {
      const cells = Math.min(this.chain.width, this.G - first);
      for (const { row, hazard } of this.unseen)
        for (let i = 0; i < cells; i++) row.values[i] = Math.exp(-hazard.values[first + i]);
      this.chain.evaluate();
      use(first, cells);
    }
  }
}
