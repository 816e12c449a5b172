import { mean } from '@/lib/numerics/moments';
import { range, sum } from '@/lib/numerics/sum';
import { move, normals, resample, smoothCurve, type Point } from '../geometry/curve';
import { sampleArea } from '../image/sample';
import type { FinTrace, RgbImage } from '../types';

/** What a photo shows of a fin. None of it depends on the fin's notches or pigment. */
export interface PhotoMeasures {
  /** The fin's width half-way up, against its height. It shrinks as the fin turns away. */
  breadth: number;
  /** About what share of the fin shows. The top of a sunken fin is squatter than a whole one. */
  showing: number;
  /** How wide the fin's edge is in the photo, against the fin's height. */
  softness: number;
  /** The share of the outline where fin and background have nearly the same colour. */
  merging: number;
}

const STATIONS = 48;
/** How far to either side of the edge a crossing reaches, in fin heights. */
const REACH = 0.035;
const TAPS = 25;
/** A distance between colours that the eye no longer takes for an edge. */
const FAINT = 18;
/** A fin's width grows with the distance from its tip to about this power. */
const TAPER = 0.6;
/** Most whole fins are narrower than this. */
const BROADEST = 0.78;
/** The trailing edge of a whole fin ends a little higher than its leading edge. */
const USUAL_REACH = 0.8;
/** In radians, both from the vertical and from the edge above. */
const BASE_LEAN = 0.6;

type Colour = Float32Array;

const colourGap = (a: Colour, b: Colour): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];

interface Crossing {
  step: number;
  /** In pixels: the step divided by its steepest slope. */
  width: number;
}

function crossingsOf(image: RgbImage, edge: Point[], height: number): Crossing[] {
  const stations = resample(edge, STATIONS);
  const across = normals(smoothCurve(stations, 2));
  const spacing = Math.max(0.5, (2 * REACH * height) / (TAPS - 1));
  return stations.slice(2, -4).map((station, index) => {
    const colours = range(0, TAPS - 1).map((tap) =>
      colourAt(image, move(station, across[index + 2], (tap - TAPS / 2) * spacing), spacing),
    );
    const step = mean(range(0, 3).map((inset) => colourGap(colours[inset], colours[TAPS - 1 - inset])));
    const steepest = Math.max(...colours.slice(2).map((colour, tap) => colourGap(colour, colours[tap]))) / 2;
    return { step, width: (spacing * step) / (steepest || 1) };
  });
}

/** The median over the middle of the fin, so that a deep notch does not narrow it. */
function breadthOf({ tip, leadingEdge, trailingEdge }: FinTrace, height: number): number {
  const across = (edge: Point[], y: number): number => (edge.find((point) => point[1] >= y) ?? tip)[0];
  const breadths = range(5, 15).map((step) => {
    const y = tip[1] + (step / 20) * height;
    return Math.abs(across(leadingEdge, y) - across(trailingEdge, y)) / (height * (step / 10) ** TAPER);
  });
  return quantile(breadths, 0.5);
}

function colourAt(image: RgbImage, point: Point, size: number): Colour {
  const colour = new Float32Array(3);
  sampleArea(image, ...point, size, colour, 0);
  return colour;
}

/** Whether the fin's colour goes on below its base, so that no water cuts it off. */
function showsBack(image: RgbImage, { leadingEdge, trailingEdge }: FinTrace, height: number): boolean {
  const base = resample(
    [leadingEdge[leadingEdge.length - 1], trailingEdge[trailingEdge.length - 1]],
    9,
  ).slice(2, -2);
  const steps = base.map(([x, y]) => {
    const [above, below] = [-0.15, 0.15].map((offset) =>
      colourAt(image, [x, y + offset * height], 0.05 * height),
    );
    return y + 0.15 * height < image.height ? colourGap(above, below) : Infinity;
  });
  return quantile(steps, 0.5) < FAINT;
}

/** Whether the trailing edge curves out into the back, which it does only at the fin's very base. */
function showsBase({ facing, trailingEdge }: FinTrace): boolean {
  const points = resample(trailingEdge, 21);
  const leanAft = ([x, y]: Point, [toX, toY]: Point): number =>
    Math.atan2(facing === 'left' ? toX - x : x - toX, toY - y);
  const foot = leanAft(points[17], points[20]);
  return foot > BASE_LEAN && foot - leanAft(points[2], points[12]) > BASE_LEAN;
}

export function measurePhoto(image: RgbImage, trace: FinTrace): PhotoMeasures {
  const { tip, leadingEdge, trailingEdge, hidden = [] } = trace;
  const [front, rear] = [leadingEdge, trailingEdge].map((edge) =>
    Math.max(1, edge[edge.length - 1][1] - tip[1]),
  );
  const height = Math.max(front, rear);
  const [leading, trailing] = [leadingEdge, trailingEdge].map((edge) => crossingsOf(image, edge, height));
  const breadth = breadthOf(trace, Math.min(front, rear));
  const aboveWater = showsBack(image, trace, height)
    ? 1
    : Math.min(1, (BROADEST / breadth) ** (1 / (1 - TAPER)));
  const reaching = Math.min(1, rear / (USUAL_REACH * front));
  const unhidden = 1 - sum(hidden, ([from, to]) => to - from) / trailingEdge.length;
  // From the leading edge alone, which is seldom notched.
  const widths = leading.map(({ width }) => width);
  return {
    breadth,
    showing: (showsBase(trace) ? 1 : aboveWater * reaching) * unhidden,
    softness: quantile(widths, 0.4) / height,
    merging: mean([...leading, ...trailing].map(({ step }) => Number(step < FAINT))),
  };
}
