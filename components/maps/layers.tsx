import type { ReactNode, SVGProps } from 'react';
import type { Point } from '@/lib/geography/plane';
import type { Scene, SceneEncounter } from '@/lib/geography/scene';
import { count } from '@/lib/wording';
import { INKS } from './palette';
import { cellPath, linesPath, SYMBOLS } from './shapes';

export interface Layer {
  name: string;
  /** What its shades mean. */
  scale?: string;
  /** For the key, in a box from -12 to 12 across and from -9 to 9 down. */
  sample: ReactNode;
  /** The land hides those that lie under it. */
  isUnderLand?: boolean;
  /** `unit` is the metres in a pixel. */
  draw: (unit: number) => ReactNode;
}

export interface Estimates {
  /** In projected metres. */
  centres?: { individual: string; x: number; y: number }[];
  /** A number for each point of the mask. */
  density?: number[];
  densityUnit?: string;
}

type PathStyle = SVGProps<SVGPathElement>;

export const HAIRLINE = { vectorEffect: 'non-scaling-stroke', strokeLinejoin: 'round' } as const;

const brief = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 2 });

function lineLayer(name: string, path: string, sample: string, style: PathStyle): Layer | null {
  const draw = (d: string): ReactNode => <path d={d} fill="none" {...HAIRLINE} {...style} />;
  return path ? { name, sample: draw(sample), draw: () => draw(path) } : null;
}

function marked(name: string, marks: { at: Point; label: string }[], style: PathStyle): Layer | null {
  if (marks.length === 0) return null;
  const draw = (unit: number): ReactNode =>
    marks.map(({ at: [x, y], label }, index) => (
      <path key={index} transform={`translate(${x} ${-y}) scale(${unit})`} {...style}>
        <title>{label}</title>
      </path>
    ));
  return { name, sample: <path {...style} />, draw };
}

const opacityAt = (share: number): number => Math.round(100 * (0.1 + 0.65 * share)) / 100;

function shaded(
  name: string,
  unit: string,
  size: number,
  cells: { at: Point; value: number; label: string }[],
): Layer {
  const most = cells.reduce((highest, { value }) => Math.max(highest, value), 0);
  const squares = cells.map(({ at, value, label }, index) => (
    <path key={index} d={cellPath(at, size)} fill={INKS.shade} fillOpacity={opacityAt(value / (most || 1))}>
      <title>{label}</title>
    </path>
  ));
  return {
    name,
    scale: `0 to ${brief(most)} ${unit}`.trim(),
    isUnderLand: true,
    sample: [0, 1, 2].map((step) => (
      <path
        key={step}
        d={`M${8 * step - 12} -6h8v12h-8z`}
        fill={INKS.shade}
        fillOpacity={opacityAt(step / 2)}
      />
    )),
    draw: () => <g shapeRendering="crispEdges">{squares}</g>,
  };
}

function groundLayers({ mask, effort }: Scene, { density, densityUnit = '' }: Estimates): (Layer | null)[] {
  const cells = mask?.points.map((point) => cellPath(point, mask.size)).join('') ?? '';
  const stateSpace = lineLayer('State space', cells, 'M-10 -6h20v12h-20zM0 -6v12', {
    stroke: INKS.shade,
    strokeOpacity: 0.45,
    strokeWidth: 0.7,
  });
  const densities =
    density &&
    mask?.points.map((at, index) => ({
      at,
      value: density[index],
      label: `${brief(density[index])} ${densityUnit}`,
    }));
  const efforts = effort?.cells.map(({ at, km, visits }) => ({
    at,
    value: km,
    label: `${km.toLocaleString('en')} km in ${count(visits, 'visit')}`,
  }));
  return [
    // Two shadings of the same cells could not be told apart.
    mask && densities
      ? shaded('Density', densityUnit, mask.size, densities)
      : effort && shaded('Effort', 'km of track in a cell', effort.size, efforts ?? []),
    stateSpace && { ...stateSpace, isUnderLand: true },
  ];
}

/** From the bottom up, and only those with something to show. */
export function layersOf(scene: Scene, estimates: Estimates): Layer[] {
  const { tracks, outline, encounters, receivers } = scene;
  const met = (how: SceneEncounter['placed']): SceneEncounter[] =>
    encounters.filter(({ placed }) => placed === how);
  const listening = (inArray: boolean): { at: Point; label: string }[] =>
    receivers.flatMap((one) => (one.inArray === inArray ? { at: one.at, label: one.name } : []));
  const solid = (fill: string): PathStyle => ({ fill, stroke: INKS.halo, strokeWidth: 1 });
  const hollow = (stroke: string): PathStyle => ({ fill: INKS.halo, stroke, strokeWidth: 1.6 });
  const centres = estimates.centres?.map(({ individual, x, y }) => ({
    at: [x, y] as Point,
    label: individual,
  }));
  const isCrowded = tracks.length > 10;
  return [
    ...groundLayers(scene, estimates),
    lineLayer('Polygon', linesPath(outline, 'z'), 'M-11 0H11', {
      stroke: INKS.text,
      strokeWidth: 1.4,
      strokeDasharray: '6 3',
    }),
    lineLayer('Tracks', linesPath(tracks), 'M-11 4L-3 -4L3 4L11 -4', {
      stroke: INKS.track,
      strokeLinecap: 'round',
      strokeWidth: isCrowded ? 0.7 : 1.5,
      strokeOpacity: isCrowded ? 0.45 : 0.9,
    }),
    marked('Encounters', met('by position'), { d: SYMBOLS.dot, ...solid(INKS.animal) }),
    marked('Placed by time', met('by time'), { d: SYMBOLS.dot, ...hollow(INKS.animal) }),
    marked('Left out', met('left out'), { d: SYMBOLS.cross, stroke: INKS.fault, strokeWidth: 2.2 }),
    marked('Receivers in the array', listening(true), { d: SYMBOLS.triangle, ...solid(INKS.text) }),
    marked('Other receivers', listening(false), { d: SYMBOLS.triangle, ...hollow(INKS.text) }),
    marked('Activity centres', centres ?? [], { d: SYMBOLS.diamond, ...solid(INKS.centre) }),
  ].filter((layer) => layer !== null);
}
