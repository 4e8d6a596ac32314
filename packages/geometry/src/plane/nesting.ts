import type { Position } from 'geojson';
import { boxOf, indexBoxes } from './box-index';
import { interpolate, isSamePlace, placeKey, withoutRepeats } from './position';
import { markRepeats } from './repeats';
import { locateInRing, signedArea } from './ring';

/** A closed ring as the loops that it makes between visits to the same vertex. */
function simpleLoops(ring: Position[]): Position[][] {
  const repeated = markRepeats([ring]);
  const loops: Position[][] = [];
  const trail: Position[] = [];
  const visited = new Map<string, number>();
  for (let i = 0; i < ring.length; i++) {
    const position = ring[i];
    const key = repeated[i] ? placeKey(position) : undefined;
    const start = key === undefined ? undefined : visited.get(key);
    if (start === undefined || !trail[start] || !isSamePlace(trail[start], position)) {
      if (key !== undefined) visited.set(key, trail.length);
      trail.push(position);
    } else {
      loops.push([trail[start]].concat(trail.splice(start + 1), [trail[start]]));
    }
  }
  return loops;
}

/** For rings that do not cross, though they may touch. */
function isRingInside(inner: Position[], outer: Position[]): boolean {
  for (let i = 1; i < inner.length; i++) {
    const location = locateInRing(inner[i], outer) || locateInRing(interpolate(inner[i - 1], inner[i], 0.5), outer);
    if (location !== 0) return location > 0;
  }
  return false;
}

/**
 * Polygons from closed rings that do not cross, wound as RFC 7946 asks: a ring inside an odd number of others is a hole.
 * They hold the given positions, not copies. If the rings leave vertices out, `inFull` must give them back to be measured.
 */
export function nestRings(rings: Position[][], inFull = (ring: Position[]): Position[] => ring): Position[][][] {
  const loops = rings
    .flatMap((ring) => simpleLoops(withoutRepeats(ring)))
    .map((ring) => {
      const full = inFull(ring);
      return { ring, full, area: signedArea(full), box: boxOf(full) };
    })
    .filter(({ area }) => Math.abs(area) > 0)
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  const search = indexBoxes(loops.length > 1 ? loops.map(({ box }) => box) : []);
  const polygons = new Map<number, Position[][]>();
  loops.forEach(({ ring, full, area, box }, i) => {
    const smallestFirst = search(box).sort((a, b) => b - a);
    const parent = smallestFirst.find((j) => j < i && isRingInside(full, loops[j].full));
    const polygon = parent === undefined ? undefined : polygons.get(parent);
    if (polygon) polygon.push(area > 0 ? ring.toReversed() : ring);
    else polygons.set(i, [area < 0 ? ring.toReversed() : ring]);
  });
  return [...polygons.values()];
}
