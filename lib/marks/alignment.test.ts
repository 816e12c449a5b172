import { expect, it } from 'vitest';
import { alignTraces } from './alignment';
import { apply } from './transform';

const PLACES = Array.from({ length: 21 }, (_, i) => i / 20);
const edge = (tip, length, lean) =>
  PLACES.map((place) => [tip[0] + place * length * Math.sin(lean), tip[1] + place * length * Math.cos(lean)]);
const judged = (verdict) => PLACES.map((place) => ({ place, point: [0, place], verdict }));
const query = { facing: 'left', trailingEdge: edge([100, 50], 200, 0) };

/** Where the tip and the base of a candidate half the size come to lie. */
function landing(lean, verdict, facing = 'left') {
  const trailingEdge = edge([400, 300], 100, lean);
  const evidence = verdict && { query: judged(verdict), candidate: judged(verdict) };
  const transform = alignTraces(query, { facing, trailingEdge }, evidence);
  return [trailingEdge[0], trailingEdge.at(-1)].flatMap((point) => apply(transform, point).map(Math.round));
}

it.each([
  ['a little, whatever the matcher says', 0.3, 'disagrees'],
  ['far, if the edges agree', Math.PI / 4, 'agrees'],
])('turns a candidate %s', (_, lean, verdict) => {
  expect(landing(lean, verdict)).toEqual([100, 50, 100, 250]);
  expect(landing(lean, verdict, 'right')).toEqual([100, 50, 100, 250]);
});

it.each(['disagrees', 'uncompared', null])(
  'leaves a leaning candidate level if its edge is %s',
  (verdict) => {
    expect(landing(Math.PI / 4, verdict)).toEqual([100, 50, 241, 191]);
    expect(landing(Math.PI / 4, verdict, 'right')).toEqual([100, 50, -41, 191]);
  },
);
