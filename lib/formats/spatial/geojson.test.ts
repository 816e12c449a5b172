import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isInputError } from '@/lib/errors';
import { ENCODERS, SEEDED } from '../testing/files';
import { outlineOf, readOutline } from './geojson';

const CORNERS = JSON.parse('[[19, -35], [20, -35], [20, -34]]');
const RING = [...CORNERS, CORNERS[0]];
const polygon = (ring: unknown = RING) => ({ type: 'Polygon', coordinates: [ring] });
const feature = (geometry: unknown) => ({ type: 'Feature', properties: { name: 'Baía' }, geometry });
const named = (name: string) => ({ ...polygon(), crs: { type: 'name', properties: { name } } });

it.each([
  ['a bare polygon', polygon()],
  ['an open ring', polygon(CORNERS)],
  ['heights', polygon(RING.map((corner) => [...corner, 0]))],
  ['QGIS’s name for degrees', named('urn:ogc:def:crs:OGC:1.3:CRS84')],
  ['a multipolygon', feature({ type: 'MultiPolygon', coordinates: [[RING]] })],
  ['a collection', { type: 'GeometryCollection', geometries: [polygon()] }],
  [
    'other features',
    { type: 'FeatureCollection', features: [null, { type: 'Point' }, polygon()].map(feature) },
  ],
])('reads %s, in any encoding', (_, geojson) => {
  for (const encode of Object.values(ENCODERS)) {
    expect(readOutline(encode(JSON.stringify(geojson)), 'bay.geojson')).toEqual([[CORNERS]]);
  }
});

it.each([
  [named('urn:ogc:def:crs:EPSG::26986'), 'is in the system "urn:ogc:def:crs:EPSG::26986"'],
  [polygon([[330_000, 820_000], ...CORNERS]), 'not in degrees'],
  [polygon([[38, -123], ...CORNERS]), 'latitude before longitude'],
  [polygon(CORNERS.slice(1)), 'fewer than three corners'],
  [polygon([['19', '-35']]), 'not pairs of numbers'],
  [{ type: 'LineString', coordinates: RING }, 'has no polygon'],
])('says what is wrong with %j', (geojson, cause) => {
  expect(() => outlineOf(geojson, 'bay.geojson')).toThrow(cause);
});

it('answers any other content with a message that names the file', () => {
  const content = fc.oneof(
    fc.string(),
    fc.json(),
    fc.jsonValue().map((ring) => JSON.stringify(polygon([ring]))),
  );
  fc.assert(
    fc.property(content, (text) => {
      expect(() => readOutline(Buffer.from(text), 'bay.geojson')).toThrow(
        expect.toSatisfy((error: Error) => isInputError(error) && error.message.startsWith('bay.geojson')),
      );
    }),
    SEEDED,
  );
});

it('refuses few corners whose edges would be projected as millions of points', () => {
  const zigzag = Array.from({ length: 1000 }, (_, corner) => [corner % 2 ? 170 : 0, corner / 100]);
  expect(() => outlineOf(polygon(zigzag), 'bay.geojson')).toThrow('many times round the Earth');
});
