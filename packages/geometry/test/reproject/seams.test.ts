import geodesic from 'geographiclib-geodesic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { makeValid, reproject } from '../../src';
import { country } from '../natural-earth';
import {
  box,
  closed,
  expectNear,
  expectValid,
  line,
  multiPolygon,
  partsOf,
  path,
  polygon,
  ring,
  woundArea,
} from '../shapes';

/** Square metres on WGS 84 inside edges that are straight in longitude and latitude, by the authalic latitude. */
function trueArea(geometry) {
  const [a, e] = [6378137, 0.08181919084262149];
  const zone = (degrees) => {
    const sin = Math.sin((degrees * Math.PI) / 180);
    return ((a * a * (1 - e * e)) / 2) * (sin / (1 - e * e * sin * sin) + Math.atanh(e * sin) / e);
  };
  const edge = ([x1, y1], [x2, y2]) =>
    ((((x1 - x2) * Math.PI) / 180) * (zone(y1) + 4 * zone((y1 + y2) / 2) + zone(y2))) / 6;
  return partsOf(geometry)
    .flat()
    .reduce((sum, r) => r.slice(1).reduce((total, b, i) => total + edge(r[i], b), sum), 0);
}

/** Square metres inside geodesic edges, by GeographicLib. */
function shellArea(geometry) {
  const areaOf = (shell) => {
    const sum = geodesic.Geodesic.WGS84.Polygon();
    for (const [x, y] of shell) sum.AddPoint(y, x);
    return Math.abs(sum.Compute(false, true).area);
  };
  return partsOf(geometry).reduce((sum, [shell]) => sum + areaOf(shell), 0);
}

describe('the antimeridian', () => {
  test('cuts a line as RFC 7946 shows, and interpolates z', () => {
    expect(reproject(line('170 45 0, -170 45 10'), 4326, 4326)).toEqual({
      type: 'MultiLineString',
      coordinates: [path('170 45 0, 180 45 5'), path('-180 45 5, -170 45 10')],
    });
  });

  test('leaves whole a line that only touches it, or with cut off', () => {
    expect(reproject(line('175 0, -180 1, 175 2'), 4326, 4326)).toEqual(line('175 0, 180 1, 175 2'));
    expect(reproject(line('170 45, -170 45'), 4326, 4326, { cut: false })).toEqual(line('170 45, -170 45'));
  });

  test.each([
    ['a box across it', polygon(box(170, 0, -170, 10)), 200, [1, 1]],
    ['a box past 180°', polygon(box(170, 0, 190, 10)), 200, [1, 1]],
    ['a wide box that does not cross', polygon(box(-170, 0, 170, 10)), 3400, [1]],
    ['the world', polygon(box(-180, -90, 180, 90)), 64800, [1]],
    ['holes on it and beside it', polygon(box(170, 0, 190, 10), box(178, 2, 182, 4), box(184, 2, 186, 4)), 188, [1, 2]],
    ['a hole that touches it', polygon(box(170, 0, 190, 10), ring('180 5, 176 4, 176 6')), 196, [1, 2]],
    ['a notch that touches it', polygon(ring('170 0, 190 0, 190 10, 170 10, 180 5')), 150, [1, 1, 1]],
    ['an edge along it', polygon(ring('170 0, 180 0, 180 5, 190 5, 190 10, 170 10')), 150, [1, 1]],
  ])('%s', (_, input, area, ringCounts) => {
    const result = expectValid(reproject(input, 4326, 4326));
    expect(woundArea(result)).toBeCloseTo(area, 9);
    expect(
      partsOf(result)
        .map((rings) => rings.length)
        .sort(),
    ).toEqual(ringCounts);
  });

  test('longEdges settles which way an edge goes', () => {
    expect(reproject(line('140 35, -122 37'), 4326, 4326).type).toBe('LineString');
    expect(reproject(line('140 35, -122 37'), 4326, 4326, { longEdges: 'shortest' }).type).toBe('MultiLineString');
    expect(reproject(line('175 0, -175 0'), 4326, 4326, { longEdges: 'straight' }).type).toBe('LineString');
  });

  test('follows a projected edge the long way round, and the bbox crosses', () => {
    const degree = (6378137 * Math.PI) / 180;
    const result = reproject({ ...line(`${-150 * degree} 0, ${150 * degree} 0`), bbox: [0, 0, 0, 0] }, 3832, 4326);
    expectNear(
      result.coordinates.map((piece) => [piece[0][0], piece.at(-1)[0]]),
      [0, 180, -180, -60],
      1e-9,
    );
    expectNear(result.bbox, [0, 0, -60, 0], 1e-9);
  });

  test('is at 200 in grads', () => {
    const result = reproject(line('-179 0, -176 0'), 4275, 4807);
    expect([result.coordinates[0].at(-1)[0], result.coordinates[1][0][0]]).toEqual([200, -200]);
  });

  test('a cut polygon still shares its vertices with a neighbour that is not cut', () => {
    const [across, beside] = [box(-40, 60, -20.1, 60.3), box(-20.1, 60, -19, 60.3)].map((r) =>
      reproject(polygon(r), 4326, 3832),
    );
    expect(across.type).toBe('MultiPolygon');
    expect(across.coordinates.flat(2)).toContainEqual(beside.coordinates[0][0]);
  });

  test('halves of unequal height are sewn together on a Pacific map', () => {
    const halves = multiPolygon([box(170, 0, 180, 10)], [box(-180, 5, -170, 20)]);
    const sewn = expectValid(reproject(halves, 4326, 3832));
    expect(sewn.coordinates).toHaveLength(1);
    expect(woundArea(expectValid(reproject(sewn, 3832, 4326)))).toBeCloseTo(250, 7);
  });
});

describe('the poles', () => {
  const M = 1e6;

  // EPSG:6931 and 6932 are equal-area, so the plane's areas are the true ones.
  test.each([
    ['around the pole', polygon(box(-M, -M, 2 * M, M)), 6],
    ['with the pole in a hole', polygon(box(-2 * M, -2 * M, 2 * M, 2 * M), box(-M, -M, M, M)), 12],
    ['with a hole that touches the pole', polygon(box(-2 * M, -2 * M, 2 * M, 2 * M), box(0, 0, M, M)), 15],
    ['with a corner on the pole', polygon(box(0, 0, M, M)), 1],
    [
      'with three quarters of the pole',
      polygon(closed(path('0 0, 1 0, 1 1, -1 1, -1 -1, 0 -1').map((p) => p.map((v) => v * M)))),
      3,
    ],
    ['with an edge through the pole', polygon(box(-M, 0, 2 * M, M)), 3],
    ['with an edge that just misses it', polygon(box(-M, 50, 2 * M, M + 50)), 3],
    ['larger than a hemisphere', polygon(box(-8.5 * M, -8.5 * M, 8.5 * M, 8.5 * M)), 289],
  ])('a polygon %s keeps its area', (_, input, area) => {
    for (const crs of [6931, 6932])
      expectNear(trueArea(expectValid(reproject(input, crs, 4326, { tolerance: 1e-3 }))) / (area * M * M), 1, 2e-4);
  });

  test('a ring that is closed around the pole follows its long edges without being asked', () => {
    expectNear(trueArea(expectValid(reproject(polygon(box(-M, -M, M, M)), 6931, 4326))) / (4 * M * M), 1, 2e-4);
  });

  test('a cap becomes a disc and a zone an annulus', () => {
    for (const [input, rings] of [
      [polygon(box(-180, 60, 180, 90)), 1],
      [polygon(box(-180, 60, 180, 70)), 2],
    ]) {
      const result = expectValid(reproject(input, 4326, 6931, { tolerance: 10 }));
      expect(result.coordinates).toHaveLength(rings);
      expectNear(woundArea(result) / trueArea(input), 1, 1e-4);
    }
  });

  test('a cap around the far pole is drawn outside its ring, not inside', () => {
    const cap = polygon(box(-4 * M, -4 * M, 4 * M, 4 * M));
    expectNear(woundArea(expectValid(reproject(cap, 6932, 6931, { tolerance: 100 }))) / (64 * M * M), 1, 1e-3);
  });

  test('any star near the pole comes out valid with its area', () => {
    const center = fc.tuple(fc.integer({ min: -4, max: 4 }), fc.integer({ min: -4, max: 4 }));
    const rays = [
      [1, 0],
      [1, 1],
      [0, 1],
      [-1, 1],
      [-1, 0],
      [-1, -1],
      [0, -1],
      [1, -1],
    ];
    const property = fc.property(
      center,
      fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 8, maxLength: 8 }),
      ([x, y], radii) => {
        const star = polygon(closed(rays.map(([dx, dy], i) => [(x + dx * radii[i]) * 2e5, (y + dy * radii[i]) * 2e5])));
        expectNear(trueArea(expectValid(reproject(star, 6931, 4326, { tolerance: 1e-3 }))) / woundArea(star), 1, 2e-3);
      },
    );
    fc.assert(property, { numRuns: 30 });
  });
});

describe.each([
  ['Russia', [3832, 3857, 3413, 3571]],
  ['Fiji', [3832, 3857, 3460, 3031]],
  ['Antarctica', [3832, 3857, 3031, 6932, 3413]],
  ['Greenland', [3832]],
])('%s', (name, systems) => {
  const uncut = country(name);
  const area = shellArea(uncut);

  test.each(systems)('is valid and keeps its area through EPSG:%i and back', (crs) => {
    for (const input of [uncut, expectValid(reproject(uncut, 4326, 4326))]) {
      const back = expectValid(reproject(expectValid(reproject(input, 4326, crs)), crs, 4326));
      // Geodesic edges and straight ones differ by this much at 1:110 million.
      expectNear(trueArea(back) / area, 1, 3e-4);
    }
  });
});

describe('at 1:10 million', () => {
  test.each([
    ['Fiji', 3832],
    ['Fiji', 3031],
    ['Antarctica', 3832],
    ['Antarctica', 3031],
  ])('%s is valid and keeps its area through EPSG:%i and back', (name, crs) => {
    const input = country(name, '10m');
    const back = expectValid(reproject(expectValid(reproject(input, 4326, crs)), crs, 4326));
    expectNear(trueArea(back) / shellArea(input), 1, 1e-5);
  });

  // It crosses itself at 122.4°E, and on Wrangel Island has a gap of a nanometre that rounding may close.
  test.each([3832, 3413])('Russia, repaired, keeps its area through EPSG:%i and back', (crs) => {
    const input = country('Russia', '10m');
    const back = expectValid(makeValid(reproject(reproject(input, 4326, crs), crs, 4326)));
    expectNear(trueArea(back) / shellArea(input), 1, 1e-5);
  });
});
