// Paths with many short edges, whose plain vertices are set aside while they are mended, and inputs of many batches.
import { OperationUsage } from '@geo/referencing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reproject } from '../../src';
import { country } from '../natural-earth';
import {
  box,
  closed,
  collection,
  errorOf,
  expectNear,
  expectValid,
  feature,
  partsOf,
  point,
  polygon,
  ring,
  woundArea,
} from '../shapes';

const R = 6378137;
const toMercator = ([x, y]) => [(R * x * Math.PI) / 180, R * Math.asinh(Math.tan((y * Math.PI) / 180))];
const wrapped = ([x, y]) => [x > 180 ? x - 360 : x, y];
const verticesOf = (geometry) => partsOf(geometry).flat(2);

/** The same course, with a vertex at every quarter of a degree. */
function dense(corners) {
  const edges = corners.slice(1).flatMap(([x2, y2], i) => {
    const [x1, y1] = corners[i];
    const count = 4 * Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1));
    return Array.from({ length: count }, (_, k) => [x1 + ((x2 - x1) * k) / count, y1 + ((y2 - y1) * k) / count]);
  });
  return [...edges, corners.at(-1)];
}

function wavy([x, y], radius, waves, count = 600) {
  return closed(
    Array.from({ length: count }, (_, i) => {
      const angle = (2 * Math.PI * i) / count;
      const reach = radius * (1 + 0.2 * Math.sin(waves * angle));
      return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
    }),
  );
}

/** To the last bit, so that a neighbour which is not mended still shares them. */
function expectPlainImagesKept(input, result, source, target) {
  const kept = new Set(verticesOf(result).map(String));
  const offSeam = verticesOf(input).filter(([x]) => Math.abs(x) !== 180);
  const plain = reproject({ type: 'MultiPoint', coordinates: offSeam }, source, target).coordinates;
  expect(plain.filter((image) => !kept.has(String(image)))).toEqual([]);
}

function expectNoSharedArray(input, result) {
  const own = new Set(verticesOf(result));
  for (const position of verticesOf(input)) own.delete(position);
  expect(own.size).toBe(verticesOf(result).length);
}

describe('a dense polygon across the antimeridian', () => {
  test.each([
    ['a hole near a bend of the shell', [ring('170 0, 190 0, 190 10, 170 10'), box(188, 8, 189, 9)], 199, [1, 2]],
    ['a hole that touches the shell', [box(170, 0, 190, 10), ring('185 0, 183 2, 187 2')], 196, [1, 2]],
    ['a hole on the cut that touches the shell', [box(170, 0, 190, 10), ring('184 0, 178 6, 184 6')], 182, [1, 1, 1]],
    ['an edge along the cut', [ring('170 0, 180 0, 180 5, 190 5, 190 10, 170 10')], 150, [1, 1]],
    ['a notch that touches the cut', [ring('170 0, 190 0, 190 10, 170 10, 180 5')], 150, [1, 1, 1]],
    ['edges of over half a turn', [box(-100, 0, 190, 10)], 2900, [1, 1]],
  ])('keeps its area and parts with %s', (_, rings, area, ringCounts) => {
    for (const turned of [rings, rings.map((each) => each.toReversed())]) {
      const input = polygon(...turned.map((each) => dense(each).map(wrapped)));
      const [inDegrees, onMap] = [4326, 3857].map((crs) => expectValid(reproject(input, 4326, crs)));
      expect(woundArea(inDegrees)).toBeCloseTo(area, 9);
      for (const result of [inDegrees, onMap]) {
        expect(
          partsOf(result)
            .map(({ length }) => length)
            .sort(),
        ).toEqual(ringCounts);
      }
      expectPlainImagesKept(input, onMap, 4326, 3857);
      for (const result of [inDegrees, onMap]) expectNoSharedArray(input, result);
    }
  });

  test('of any wavy shape keeps every vertex and its area', () => {
    const whole = (min, max) => fc.integer({ min, max });
    const property = fc.property(whole(174, 186), whole(-50, 50), whole(2, 30), (x, y, waves) => {
      const rings = [wavy([x + 0.1, y], 10, waves), wavy([x + 0.1, y], 4, waves + 1).toReversed()];
      const input = polygon(...rings.map((each) => each.map(wrapped)));
      const result = expectValid(reproject(input, 4326, 3857));
      // A vertex added on the cut lies on the edge in degrees, which is not quite the edge on the map.
      expectNear(woundArea(result) / woundArea(polygon(...rings.map((each) => each.map(toMercator)))), 1, 1e-5);
      expectPlainImagesKept(input, result, 4326, 3857);
      expect(woundArea(expectValid(reproject(input, 4326, 4326)))).toBeCloseTo(woundArea(polygon(...rings)), 8);
    });
    fc.assert(property, { numRuns: 10 });
  });
});

test('a dense line is cut with its vertices in order', () => {
  const [west, east] = [
    dense([
      [10, 5],
      [180, 5],
    ]),
    dense([
      [-180, 5],
      [-170, 15],
    ]),
  ];
  const input = { type: 'LineString', coordinates: [...west, ...east.slice(1)] };
  expect(reproject(input, 4326, 4326).coordinates).toEqual([west, east]);
  expectNear(
    reproject(input, 4326, 3857).coordinates,
    [west, east].map((piece) => piece.map(toMercator)),
    1e-4,
  );
});

test.each([
  [4326, 1e-3],
  [3832, 100],
])('a ring that is only densified keeps its plain images on EPSG:%i', (crs, tolerance) => {
  const input = polygon(wavy([1e6, -2e6], 3e5, 0, 50));
  const result = reproject(input, 3413, crs, { tolerance });
  expectPlainImagesKept(input, result, 3413, crs);
  expectNoSharedArray(input, result);
});

test('a dense ring holds the pole though it passes close by', () => {
  const disc = polygon(wavy([1.5e6, 0], 2e6, 0));
  const result = expectValid(reproject(disc, 6931, 4326));
  expect(Math.max(...verticesOf(result).map(([, y]) => y))).toBe(90);
  expectNear(woundArea(expectValid(reproject(result, 4326, 6931))) / woundArea(disc), 1, 1e-5);
});

test('a dense ring around the far pole is drawn as a hole', () => {
  const disc = polygon(wavy([1.5e6, 0], 4e6, 0, 4000));
  expect(expectValid(reproject(disc, 6932, 6931)).coordinates).toHaveLength(2);
});

test.each([
  ['Russia', 3832],
  ['Russia', 8857],
  ['Antarctica', 3031],
])('%s at 1:50 million keeps the plain image of every vertex on EPSG:%i', (name, crs) => {
  const input = country(name, '50m');
  const coast = { ...input, coordinates: input.coordinates.map((rings) => rings.filter(([[, y]]) => y > -89)) };
  expectPlainImagesKept(coast, reproject(input, 4326, crs), 4326, crs);
});

describe('an input of many thousand positions', () => {
  const rings = Array.from({ length: 40 }, (_, i) => wavy([i, i], 1, 3, 700 + i));
  const features = rings.map((each) => feature(polygon(each)));

  test('has each moved and counted once', () => {
    const usage = new OperationUsage();
    const result = reproject(collection(...features), 4326, 3857, { usage });
    const images = result.features.flatMap(({ geometry }) => geometry.coordinates[0]);
    const errors = rings
      .flat()
      .map(toMercator)
      .map(([x, y], i) => Math.hypot(x - images[i][0], y - images[i][1]));
    expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-6);
    expect(usage.used.map(({ points }) => points)).toEqual([rings.flat().length]);
  });

  test('gives a position with no height none from an earlier one', () => {
    const high = features.map(({ geometry }) => feature(polygon(geometry.coordinates[0].map((p) => [...p, 500]))));
    const result = reproject(collection(...high, ...features, feature(point(90, 0))), 4979, 4978);
    expectNear(result.features.at(-1).geometry.coordinates, [0, R, 0], 1e-6);
  });

  test.each([[[1, Infinity]], [[1, 2, NaN]], [['1', 2]], [[1]], [null]])('names %j in its last feature', (position) => {
    const broken = feature(polygon(rings[0].with(5, position)));
    const error = errorOf(() => reproject(collection(feature(point(0, 90)), ...features, broken), 4326, 3857));
    expect(error).toMatchObject({ code: 'INVALID_COORDINATE', feature: 41, path: 'geometry.coordinates[0][5]' });
  });
});
