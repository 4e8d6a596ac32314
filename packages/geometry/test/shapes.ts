import { expect } from 'vitest';
import { checkValidity } from '../src';

/** Frozen all the way down, so that a function that changes its input throws. */
export function frozen(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

/** Positions from "x y, x y". */
export const path = (text) => text.split(',').map((position) => position.trim().split(' ').map(Number));
export const closed = (points) => [...points, points[0]];
export const ring = (text) => closed(path(text));
export const box = (x1, y1, x2, y2) => ring(`${x1} ${y1}, ${x2} ${y1}, ${x2} ${y2}, ${x1} ${y2}`);
export const point = (...coordinates) => frozen({ type: 'Point', coordinates });
export const line = (text) => frozen({ type: 'LineString', coordinates: path(text) });
export const polygon = (...coordinates) => frozen({ type: 'Polygon', coordinates });
export const multiPolygon = (...coordinates) => frozen({ type: 'MultiPolygon', coordinates });
export const feature = (geometry, more = {}) => frozen({ type: 'Feature', properties: {}, geometry, ...more });
export const collection = (...features) => frozen({ type: 'FeatureCollection', features });

export const partsOf = ({ type, coordinates }) => (type === 'Polygon' ? [coordinates] : coordinates);

/** Shells count by their winding and holes by theirs, so this is the area only if they wind as RFC 7946 asks. */
export function woundArea(geometry) {
  const shoelace = (r) => r.slice(1).reduce((sum, b, i) => sum + (r[i][0] - b[0]) * (r[i][1] + b[1]), 0) / 2;
  return partsOf(geometry)
    .flat()
    .reduce((sum, r) => sum + shoelace(r), 0);
}

export function expectNear(actual, expected, tolerance) {
  const [got, wanted] = [[actual].flat(9), [expected].flat(9)];
  expect(got).toHaveLength(wanted.length);
  got.forEach((value, i) =>
    expect(Math.abs(value - wanted[i]), `${value} against ${wanted[i]}`).toBeLessThanOrEqual(tolerance),
  );
}

export function expectValid(geometry) {
  expect(checkValidity(geometry)).toEqual({ valid: true });
  return geometry;
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
