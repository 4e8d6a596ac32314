/** The screening of every vertex, which leaves the few that may have to do with a seam or a pole. */
import type { Position } from 'geojson';
import type { Chart } from '../sphere/chart';
import { ANGLE_NOISE } from '../sphere/longitudes';
import { LONG_EDGE } from './trace';

/** The indices, in no order, of the vertices of a path that reach a limit on either map. Most paths have no entry. */
export type Suspects = ReadonlyMap<Position[], readonly number[]>;

/** For the step to a vertex, along x and y together, and for the size of its x and its y. */
export interface Limits {
  readonly step: number;
  readonly x: number;
  readonly y: number;
}

/** In metres: an edge this long might go the long way round with no sign of it in its ends. */
const VERY_LONG_EDGE = 2_000_000;

function shareOfTurn({ turn = Infinity }: Chart, share: number): number {
  return turn * (share - ANGLE_NOISE);
}

export function sourceLimitsOf(source: Chart): Limits {
  return { step: VERY_LONG_EDGE / source.unit, x: shareOfTurn(source, 0.5), y: Infinity };
}

export function imageLimitsOf(target: Chart): Limits {
  const { seam, turn, unit } = target;
  const step = seam === undefined ? Infinity : turn ? turn / 8 : LONG_EDGE / unit;
  return { step, x: shareOfTurn(target, 0.5), y: shareOfTurn(target, 0.25) };
}

/** The vertices of a flat path that are not below the limits, which NaN never is; undefined if there are none. */
export function findBeyond(
  limits: Limits,
  values: Float64Array,
  start: number,
  count: number,
  stride: number,
): number[] | undefined {
  if (count === 0) return undefined;
  const { step, x: mostX, y: mostY } = limits;
  let found: number[] | undefined;
  let lastX = values[start];
  let lastY = values[start + 1];
  for (let i = 0, at = start; i < count; i++, at += stride) {
    const x = values[at];
    const y = values[at + 1];
    const isWithin = Math.abs(x - lastX) + Math.abs(y - lastY) < step && Math.abs(x) < mostX && Math.abs(y) < mostY;
    if (!isWithin) (found ??= []).push(i);
    lastX = x;
    lastY = y;
  }
  return found;
}
