import type { Position } from 'geojson';
import { orient2d } from 'robust-predicates';

/** Exactly: 1 if `c` lies left of the line from `a` to `b`, -1 if right, 0 if on it. */
export function sideOf(a: Position, b: Position, c: Position): number {
  return Math.sign(0 - orient2d(a[0], a[1], b[0], b[1], c[0], c[1]));
}

/** Whether a point lies on the segment from `a` to `b`, its ends included. Exact. */
export function isOnSegment(point: Position, a: Position, b: Position): boolean {
  const isWithin = (i: number): boolean => point[i] >= Math.min(a[i], b[i]) && point[i] <= Math.max(a[i], b[i]);
  return isWithin(0) && isWithin(1) && sideOf(a, b, point) === 0;
}

/** The area of a closed ring, positive if it runs anticlockwise. */
export function signedArea(ring: Position[]): number {
  // Measured from the first vertex, so that large coordinates do not swamp a small ring.
  const [x, y] = ring[0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    twice += (ring[i - 1][0] - x) * (ring[i][1] - y) - (ring[i][0] - x) * (ring[i - 1][1] - y);
  }
  return twice / 2;
}

/** 1 if a point is inside a closed ring by the even-odd rule, -1 if outside, 0 if on it. Exact. */
export function locateInRing(point: Position, ring: Position[]): number {
  let location = -1;
  for (let i = 1; i < ring.length; i++) {
    const a = ring[i - 1];
    const b = ring[i];
    if ((a[1] > point[1] && b[1] > point[1]) || (a[1] < point[1] && b[1] < point[1])) continue;
    if (isOnSegment(point, a, b)) return 0;
    if (a[1] > point[1] !== b[1] > point[1] && sideOf(a, b, point) > 0 === b[1] > a[1]) location = -location;
  }
  return location;
}

/** A polygon's rings as RFC 7946 has them: the shell anticlockwise, the holes clockwise. */
export function rewound(rings: Position[][]): Position[][] {
  return rings.map((ring, i) => (signedArea(ring) * (i === 0 ? 1 : -1) < 0 ? ring.toReversed() : ring));
}
