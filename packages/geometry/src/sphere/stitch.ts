import type { Position } from 'geojson';
import { movedTo } from '../plane/position';
import { breakRing, linkChains, type Chain } from './chains';
import { isOnSeam, type Chart } from './chart';
import { ANGLE_NOISE } from './longitudes';

/** A ring on the globe, as paths on a map: each starts where the last ended, though perhaps on the other edge. */
export type Loop = Position[][];

const NOISE = 360 * ANGLE_NOISE;

/** The latitudes that each edge along the seam spans, by the edge's first vertex. Any such edge ends at a suspect. */
function seamEdges(
  ring: Position[],
  chart: Chart,
  seam: number,
  suspects: Iterable<number> = ring.keys(),
): Map<number, number[]> {
  const placeOnSeam = (i: number): Position | undefined => {
    const place = chart.unproject(ring[i]);
    return place && isOnSeam(place[0], seam) ? place : undefined;
  };
  const edges = new Map<number, number[]>();
  for (const i of suspects) {
    const to = i > 0 && placeOnSeam(i);
    const from = to && placeOnSeam(i - 1);
    if (!from || !to || (!chart.turn && from[0] !== to[0])) continue;
    edges.set(i - 1, [Math.min(from[1], to[1]), Math.max(from[1], to[1])]);
  }
  return edges;
}

function anyOverlap(spans: number[][]): boolean {
  const sorted = spans.filter(([south, north]) => north - south > NOISE).sort((a, b) => a[0] - b[0]);
  return sorted.some(([south], i) => i > 0 && south < sorted[i - 1][1] - NOISE);
}

/**
 * The indices of the polygons with an edge along a map's seam; none unless two such edges face each other across it.
 * `suspects` spares the search of the rings for which it lists the only vertices that may be on the seam.
 */
export function findCutPolygons(
  polygons: Position[][][],
  chart: Chart,
  seam: number,
  suspects?: ReadonlyMap<Position[], readonly number[]>,
): number[] {
  const spans = polygons.map((rings) =>
    rings.flatMap((ring) => [...seamEdges(ring, chart, seam, suspects?.get(ring)).values()]),
  );
  return anyOverlap(spans.flat()) ? [...spans.keys()].filter((i) => spans[i].length > 0) : [];
}

/** Sews up the rings of polygons that a map's seam had cut, so that no trace of it shows on a map torn elsewhere. */
export function stitch(rings: Position[][], chart: Chart, seam: number): Loop[] {
  const whole: Loop[] = [];
  const chains = rings.flatMap((ring) => {
    const along = seamEdges(ring, chart, seam);
    const follows = (i: number): boolean => along.has(i > 0 ? i - 1 : ring.length - 2);
    if (along.size > 0) return breakRing(ring, follows, (i) => along.has(i));
    whole.push([ring]);
    return [];
  });

  const placeOf = (end: Position): Position => chart.unproject(end) as Position;
  /** What remains of the seam where only one side reaches it. */
  const bridge = (chain: Chain, [start]: Chain): Position[][] => {
    const end = chain[chain.length - 1];
    const [[longitude, from], [, to]] = [placeOf(end), placeOf(start)];
    const across = Math.abs(to - from) > NOISE && chart.project([longitude, to]);
    return across ? [[end, movedTo(start, across[0], across[1])]] : [];
  };
  const loops = linkChains(chains, (end) => ({ stretch: 0, latitude: placeOf(end)[1] }));
  const bridged = loops.map((loop) =>
    loop.flatMap((chain, i) => [chain, ...bridge(chain, loop[(i + 1) % loop.length])]),
  );
  return [...bridged, ...whole];
}
