import type { Position } from 'geojson';

export function isSamePlace(a: Position, b: Position): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** Tells places apart in a `Map`. */
export function placeKey(position: Position): string {
  return `${position[0]} ${position[1]}`;
}

export function planeDistance(a: Position, b: Position): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

/** The position a share `t` of the way from `a` to `b`, in every value that both have. */
export function interpolate(a: Position, b: Position, t: number): Position {
  const position: Position = [];
  for (let i = 0; i < a.length && i < b.length; i++) position.push(a[i] + (b[i] - a[i]) * t);
  return position;
}

/** The two positions that divide an edge in three. */
export function thirds(a: Position, b: Position): Position[] {
  const [first, second]: Position[] = [[], []];
  for (let i = 0; i < a.length && i < b.length; i++) {
    first.push(a[i] + (b[i] - a[i]) / 3);
    second.push(a[i] + ((b[i] - a[i]) * 2) / 3);
  }
  return [first, second];
}

/** The position moved to x and y, with its further values. */
export function movedTo(position: Position, x: number, y: number): Position {
  return position.length === 2 ? [x, y] : [x, y, ...position.slice(2)];
}

/** The position with another x. `with` would box the numbers, and V8 then boxes those of every position that it meets. */
export function withX(position: Position, x: number): Position {
  return movedTo(position, x, position[1]);
}

/** The share of the way from `a` to `b` at which that segment comes nearest to a point. */
function nearestShare(point: Position, a: Position, b: Position): number {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy);
  return share > 0 ? Math.min(share, 1) : 0;
}

export function distanceToSegment(point: Position, a: Position, b: Position): number {
  return planeDistance(point, interpolate(a, b, nearestShare(point, a, b)));
}

/** The path without vertices that repeat the one before; the same array if it has none. */
export function withoutRepeats(path: Position[]): Position[] {
  for (let i = 1; i < path.length; i++) {
    if (isSamePlace(path[i], path[i - 1])) return path.filter((each, j) => j === 0 || !isSamePlace(each, path[j - 1]));
  }
  return path;
}

export function copyPath(path: Position[]): Position[] {
  return path.map((position) => position.slice());
}
