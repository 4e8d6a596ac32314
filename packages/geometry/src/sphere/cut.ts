/** Cuts paths in degrees, whose edges all take the short way round, at the meridian `seam`. */
import type { Position } from 'geojson';
import { interpolate, movedTo, thirds, withoutRepeats, withX } from '../plane/position';
import { breakRing, linkChains } from './chains';
import { intoFrame, isOnSeam, type Pole } from './chart';
import { isAtPole, nearTo, sweepOf, turnsOf } from './longitudes';

/** The path between the edges of the map. Where it crosses, a vertex on one edge is followed by its twin on the other. */
function framed(path: Position[], seam: number): Position[] {
  const edgeNear = (position: Position): number => (position[0] < seam + 180 ? seam : seam + 360);
  const vertices = path.map((position) => intoFrame(position, seam));
  let side = edgeNear(vertices.find(([longitude]) => !isOnSeam(longitude, seam)) ?? vertices[0]);
  const result: Position[] = [];
  for (const vertex of vertices) {
    const last = result.at(-1);
    if (isOnSeam(vertex[0], seam)) {
      result.push(withX(vertex, side));
      continue;
    }
    if (last && isOnSeam(last[0], seam)) {
      result.push(withX(last, edgeNear(vertex)));
    } else if (last && Math.abs(vertex[0] - last[0]) > 180) {
      const beyond = nearTo(last, vertex, 360);
      const crossing = interpolate(last, beyond, (side - last[0]) / (beyond[0] - last[0]));
      result.push(withX(crossing, side), withX(crossing, edgeNear(vertex)));
    }
    result.push(vertex);
    side = edgeNear(vertex);
  }
  return withoutRepeats(result);
}

/** Whether a path reaches the seam at all. */
export function meetsSeam(path: Position[], seam: number): boolean {
  const longitude = (i: number): number => intoFrame(path[i], seam)[0];
  return path.some(
    (position, i) => isOnSeam(position[0], seam) || (i > 0 && Math.abs(longitude(i) - longitude(i - 1)) > 180),
  );
}

export function cutLine(line: Position[], seam: number): Position[][] {
  const path = framed(line, seam);
  const pieces: Position[][] = [];
  path.forEach((position, i) => {
    if (i === 0 || Math.abs(position[0] - path[i - 1][0]) > 270) pieces.push([]);
    pieces[pieces.length - 1].push(position);
  });
  return path.length > 1 ? pieces.filter(({ length }) => length > 1) : [[path[0], path[0].slice()]];
}

/**
 * A ring that runs through a pole does not go round it. Each visit becomes one stretch along the pole, and the first
 * goes whichever way leaves the ring unwound; or with `outside` the other way, which takes in the rest of the pole.
 */
export function unwoundAtPole(ring: Position[], outside = false): Position[] {
  const start = ring.findIndex((position) => !isAtPole(position, 360));
  if (start < 0 || !ring.some((position) => isAtPole(position, 360))) return ring;
  let turns = turnsOf(ring, 360);
  const result: Position[] = [];
  let visit: Position[] = [];
  for (const position of [...ring.slice(start, -1), ...ring.slice(0, start + 1)]) {
    if (isAtPole(position, 360)) {
      visit.push(position);
      continue;
    }
    if (visit.length > 0) {
      const [first, last, inside] = [visit[0], visit[visit.length - 1], sweepOf(visit, 360) - 360 * turns];
      const sweep = outside ? inside - 360 * Math.sign(inside) : inside;
      result.push(first, ...(Math.abs(sweep) > 179 ? thirds(first, withX(last, first[0] + sweep)) : []), last);
      [visit, turns, outside] = [[], 0, false];
    }
    result.push(position);
  }
  return result;
}

/** The pole as a ring, with the z and m of `like`. */
export function poleRing(pole: Pole, seam: number, like: Position): Position[] {
  return [0, 120, 240, 360].map((offset) => movedTo(like, seam + offset, 90 * pole));
}

/** Rings between the edges of the map that hold the same area by the even-odd rule. An even number go round the axis. */
export function cutRings(rings: Position[][], seam: number): Position[][] {
  const whole: Position[][] = [];
  const chains = rings.flatMap((source) => {
    const ring = framed(source, seam);
    const isOn = (i: number): boolean => isOnSeam(ring[i][0], seam);
    if (ring.some((_, i) => isOn(i))) return breakRing(ring, isOn, (i) => isOn(i) && isOn(i + 1));
    whole.push(ring);
    return [];
  });
  const loops = linkChains(chains, ([stretch, latitude]) => ({ stretch, latitude }));
  return [...loops.map((loop) => ([] as Position[]).concat(...loop, [loop[0][0]])), ...whole];
}
