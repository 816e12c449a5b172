import type { Curve } from '../geometry/curve';
import type { FinTrace } from '../types';

const LEADING_COLOUR = '#ffd60a';
const TRAILING_COLOUR = '#ff375f';

/** A transparent SVG of the photo's size with the traces on it. All but the first are dashed. */
export function overlaySvg(traces: readonly FinTrace[], width: number, height: number): string {
  const stroke = Math.max(1, Math.max(width, height) / 700);
  const line = (edge: Curve, colour: string): string =>
    `<polyline points="${edge.join(' ')}" stroke="${colour}"/>`;
  const fins = traces.map(({ leadingEdge, trailingEdge, tip: [x, y] }, i) =>
    [
      `<g stroke-dasharray="${i === 0 ? 'none' : 4 * stroke}">`,
      line(leadingEdge, LEADING_COLOUR),
      line(trailingEdge, TRAILING_COLOUR),
      `<circle cx="${x}" cy="${y}" r="${2 * stroke}" fill="white"/>`,
      '</g>',
    ].join(''),
  );
  const canvas = `xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"`;
  return `<svg ${canvas} fill="none" stroke-width="${stroke}" stroke-linejoin="round">${fins.join('')}</svg>`;
}
