import type { Position } from 'geojson';
import { thirds } from '../plane/position';
import { signedArea } from '../plane/ring';
import { ANGLE_NOISE } from './longitudes';

/** How to read an edge whose longitudes differ by more than 180°. */
export type LongEdges = 'auto' | 'straight' | 'shortest';

export type PathRole = 'line' | 'shell' | 'hole';

function stepTo(path: Position[], index: number): number {
  return index > 0 ? Math.abs(path[index][0] - path[index - 1][0]) : 0;
}

/** Whether the edge that ends at `index` runs along a parallel, between two edges along meridians. */
function isBoxSide(ring: Position[], index: number): boolean {
  const [from, to] = [ring[index - 1], ring[index]];
  const [before, after] = [ring[index > 1 ? index - 2 : ring.length - 2], ring[index + 1] ?? ring[1]];
  const turnsBack = (before[1] - from[1]) * (after[1] - to[1]) > 0;
  return from[1] === to[1] && before[0] === from[0] && after[0] === to[0] && turnsBack;
}

/**
 * The edges, by the index of their ends, that leap across the antimeridian.
 *
 * RFC 7946 makes every edge straight in longitude and latitude, but much data leaps from 179° to -179° and means the
 * short way. `auto` takes an edge of more than 270° for such a leap. The side of a box stays straight if it spans the
 * world, or if the ring then winds as the RFC asks. Only the edges that end at `suspects` are looked at.
 */
export function findLeaps(
  path: Position[],
  role: PathRole,
  turn: number,
  longEdges: LongEdges,
  suspects: Iterable<number> = path.keys(),
): Set<number> {
  const leaps = new Set<number>();
  const longest = turn * { auto: 0.75, shortest: 0.5, straight: Infinity }[longEdges];
  let windsRight: boolean | undefined;
  for (const i of suspects) {
    const step = stepTo(path, i);
    if (step <= longest) continue;
    const spansWorld = step >= turn * (1 - ANGLE_NOISE);
    const isStraight =
      role === 'line'
        ? spansWorld && path.length === 2
        : isBoxSide(path, i) &&
          (spansWorld || (longEdges === 'auto' && (windsRight ??= signedArea(path) > 0 === (role === 'shell'))));
    if (!isStraight) leaps.add(i);
  }
  return leaps;
}

/** The same path with every edge meant the short way round: a long straight edge is divided in three. */
export function withShortEdges(
  path: Position[],
  role: PathRole,
  turn: number,
  longEdges: LongEdges,
  suspects: readonly number[],
): Position[] {
  const leaps = findLeaps(path, role, turn, longEdges, suspects);
  const straight = new Set(suspects.filter((i) => stepTo(path, i) >= turn / 2 && !leaps.has(i)));
  if (straight.size === 0) return path;
  const result: Position[] = [];
  for (let i = 0; i < path.length; i++) {
    if (straight.has(i)) result.push(...thirds(path[i - 1], path[i]));
    result.push(path[i]);
  }
  return result;
}
