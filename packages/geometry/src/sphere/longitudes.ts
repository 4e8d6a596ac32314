import type { Position } from 'geojson';
import { withX } from '../plane/position';

/** A stretch of longitude, from its west end eastwards. `east` is never below `west`, and may pass the antimeridian. */
export type Arc = readonly [west: number, east: number];

/** How near, as a share of a turn, two angles must be to count as one: 4 mm on the Earth. */
export const ANGLE_NOISE = 1e-10;

/** The same angle within half a turn of zero. Both ends of that range stay as they are. */
export function wrap(angle: number, turn: number): number {
  return Math.abs(angle) <= turn / 2 ? angle : angle - turn * Math.round(angle / turn);
}

/** The position with its longitude moved by whole turns to within half a turn of another's. */
export function nearTo(other: Position, position: Position, turn: number | undefined): Position {
  const step = position[0] - other[0];
  return turn && Math.abs(step) > turn / 2 ? withX(position, position[0] - turn * Math.round(step / turn)) : position;
}

/** The angle that a path goes eastwards in all, each edge taking the short way. */
export function sweepOf(path: Position[], turn: number): number {
  let sum = 0;
  for (let i = 1; i < path.length; i++) sum += wrap(path[i][0] - path[i - 1][0], turn);
  return sum;
}

/** How many times a ring goes eastwards round the Earth's axis. */
export function turnsOf(ring: Position[], turn: number): number {
  return Math.round(sweepOf(ring, turn) / turn);
}

export function isAtPole(position: Position, turn: number): boolean {
  return Math.abs(position[1]) >= turn * (0.25 - ANGLE_NOISE);
}

/** The angle from one longitude eastwards to another, from 0 up to a turn. */
export function eastwards(from: number, to: number, turn: number): number {
  return to - from - turn * Math.floor((to - from) / turn);
}

/**
 * The west and east ends, as given, of the shortest stretch that holds all the arcs;
 * undefined if together they go right round.
 */
export function enclosingArc(arcs: readonly Arc[], turn: number): [west: number, east: number] | undefined {
  const sorted = arcs
    .map(([west, east]) => {
      const start = eastwards(-turn / 2, west, turn);
      return { west, east, start, end: start + (east - west) };
    })
    .sort((a, b) => a.start - b.start);
  const furthest = sorted.reduce((a, b) => (b.end > a.end ? b : a));
  let reach = { east: furthest.east, end: furthest.end - turn };
  let widest = turn * ANGLE_NOISE;
  let ends: [number, number] | undefined;
  for (const arc of sorted) {
    if (arc.start - reach.end > widest) [widest, ends] = [arc.start - reach.end, [arc.west, reach.east]];
    if (arc.end > reach.end) reach = arc;
  }
  return ends;
}

/** The ends of an arc as a `bbox` has them: within half a turn, and west above east only across the antimeridian. */
export function boxLongitudes(west: number, east: number, turn: number): [west: number, east: number] {
  const [from, to] = [wrap(west, turn), wrap(east, turn)];
  if (west === east) return [from, to];
  const edge = turn / 2 - turn * ANGLE_NOISE;
  if (from <= to) return [from, to];
  return [from >= edge ? -turn / 2 : from, to <= -edge ? turn / 2 : to];
}

/** West and east of the box around arcs. It crosses the antimeridian if they reach it, or to fit in a hemisphere. */
export function boxAround(arcs: readonly Arc[], turn: number): [west: number, east: number] {
  const ends = enclosingArc(arcs, turn);
  if (!ends) return [-turn / 2, turn / 2];
  const [west, east] = boxLongitudes(...ends, turn);
  const edge = turn * (0.5 - ANGLE_NOISE);
  const reachesAcross = arcs.some((arc) => arc[0] <= -edge || arc[1] >= edge);
  if (west <= east || reachesAcross || west - east > turn / 2) return [west, east];
  return [
    arcs.reduce((least, arc) => Math.min(least, arc[0]), west),
    arcs.reduce((most, arc) => Math.max(most, arc[1]), east),
  ];
}
