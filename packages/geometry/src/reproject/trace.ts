import type { Position } from 'geojson';
import { GeometryError, show } from '../errors';
import { distanceToSegment, interpolate, movedTo, planeDistance, thirds } from '../plane/position';
import type { Chart } from '../sphere/chart';
import { isAtPole, nearTo, wrap } from '../sphere/longitudes';
import type { Mapping } from '../sphere/mapping';

/** The plane on one side of a mapping. Where it has a `turn`, edges take the short way round. */
export type Plane = Pick<Chart, 'turn' | 'unit'>;

export interface Tracing {
  readonly map: Mapping;
  readonly from: Plane;
  readonly to: Plane;
  /** In the units of `to`. Without it only long edges are followed, and roughly. */
  readonly tolerance: number | undefined;
  /** Picks the edges that are not to be followed, however long. */
  readonly isExempt?: (a: Position, b: Position) => boolean;
}

/** In metres. A shorter edge is taken to stay straight unless a tolerance says otherwise. */
export const LONG_EDGE = 200_000;
/** Roughly means to this many metres, or this share of an edge that a map has blown up. */
const [ROUGH_TOLERANCE, ROUGH_SHARE] = [100, 1e-5];

/** The thirds of a curve, whether bow or S, show at least this share of its greatest distance from the chord. */
const SHARE_SEEN = 0.7;
/** Ends the search at a break in the mapping, where halving never helps. */
const MAX_DEPTH = 32;
const MAX_POINTS_AN_EDGE = 1_000_000;

function isLongEdge(a: Position, b: Position, { turn, unit }: Plane): boolean {
  const across = turn ? wrap(b[0] - a[0], turn) : b[0] - a[0];
  return (across ** 2 + (b[1] - a[1]) ** 2) * unit * unit > LONG_EDGE ** 2;
}

function mapped(position: Position, { map }: Tracing): Position {
  const image = map(position);
  if (image) return image;
  throw new GeometryError(
    'OUTSIDE_DOMAIN',
    `The geometry reaches ${show(position)}, which the target CRS cannot show.`,
  );
}

/** A pole has every longitude; this gives it the one along which an edge comes or goes. */
function aimed(image: Position, at: Position, towards: Position, { map, to: { turn } }: Tracing): Position {
  const beside = turn && isAtPole(image, turn) && map(interpolate(at, towards, 1e-6));
  if (!beside) return image;
  const longitude = Math.abs(nearTo(image, beside, turn)[0] - image[0]) < turn * 1e-5 ? image[0] : beside[0];
  return movedTo(image, longitude, (Math.sign(image[1]) * turn) / 4);
}

/** Appends the image of the edge from `a` to `b` to that of the path so far, which ends with the image of `a`. */
function traceEdge(path: Position[], a: Position, b: Position, image: Position, tracing: Tracing): void {
  const { map, to } = tracing;
  const rough = Math.max(ROUGH_TOLERANCE / to.unit, ROUGH_SHARE * planeDistance(path[path.length - 1], image));
  const tolerance = SHARE_SEEN * (tracing.tolerance ?? rough);
  const limit = path.length + MAX_POINTS_AN_EDGE;
  const isStraight = (a: Position, b: Position, start: Position, end: Position): boolean => {
    const [first, second] = thirds(a, b).map(map);
    if (!first || !second) return true;
    const p = nearTo(start, first, to.turn);
    const q = nearTo(p, second, to.turn);
    const far = nearTo(q, end, to.turn);
    const isAmbiguous = to.turn !== undefined && Math.abs(far[0] - start[0]) > to.turn * 0.499;
    return (
      !isAmbiguous && distanceToSegment(p, start, far) <= tolerance && distanceToSegment(q, start, far) <= tolerance
    );
  };
  const follow = (a: Position, b: Position, image: Position, depth: number): void => {
    const last = path[path.length - 1];
    const [start, end] = [aimed(last, a, b, tracing), aimed(image, b, a, tracing)];
    if (path.length === 1) path[0] = start;
    else if (start[0] !== last[0]) path.push(start);
    const middle = interpolate(a, b, 0.5);
    const halfway = depth < MAX_DEPTH && !isStraight(a, b, start, end) && map(middle);
    if (!halfway) return void path.push(end);
    if (path.length > limit) {
      const reason = `An edge would need over ${MAX_POINTS_AN_EDGE} points; give a larger tolerance.`;
      throw new GeometryError('LIMIT_EXCEEDED', reason);
    }
    follow(a, middle, halfway, depth + 1);
    follow(middle, b, image, depth + 1);
  };
  follow(a, b, image, 0);
}

/** The image of a path, with points added where its edges bend. */
export function trace(source: Position[], tracing: Tracing): Position[] {
  const { from, to, tolerance, isExempt } = tracing;
  const path = source.slice(0, 1).map((position) => mapped(position, tracing));
  for (let i = 1; i < source.length; i++) {
    const a = source[i - 1];
    const b = source[i];
    const start = path[path.length - 1];
    const end = mapped(b, tracing);
    const touchesPole = to.turn !== undefined && (isAtPole(start, to.turn) || isAtPole(end, to.turn));
    const mayBend = tolerance || touchesPole || isLongEdge(a, b, from) || isLongEdge(start, end, to);
    if (mayBend && !isExempt?.(a, b)) {
      traceEdge(path, a, nearTo(a, b, from.turn), end, tracing);
    } else {
      path.push(end);
    }
  }
  return path;
}
