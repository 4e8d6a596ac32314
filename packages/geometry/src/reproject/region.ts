/** Draws an area of the globe, given by its outline on the source map, on the target map. */
import type { Position } from 'geojson';
import { GeometryError } from '../errors';
import { nestRings } from '../plane/nesting';
import { withoutRepeats } from '../plane/position';
import { locateInRing } from '../plane/ring';
import { NEAR_POLE, type Pole } from '../sphere/chart';
import { cutRings, poleRing, unwoundAtPole } from '../sphere/cut';
import { isAtPole, turnsOf, wrap } from '../sphere/longitudes';
import type { Loop } from '../sphere/stitch';
import { finished, traceDirect, traceFromGlobe, traceToGlobe, type Passage, type Route } from './route';

/** The pole that a loop stands for, if it is the top or bottom edge of the source map. */
function poleOf(loop: Loop, { source }: Route): Pole | undefined {
  const isBesidePole = (position: Position): boolean =>
    Math.abs(source.unproject(position)?.[1] ?? 0) > NEAR_POLE - 1e-6;
  if (source.seam === undefined || !loop.every((path) => path.every(isBesidePole))) return undefined;
  const ring = loop.flat().map((position) => source.unproject(position) as Position);
  const spansMap = ring.some((position) => Math.abs(position[0] - ring[0][0]) >= 180);
  return spansMap ? (ring[0][1] > 0 ? 1 : -1) : undefined;
}

/** The pole on the side of the rings that go round the axis. Longitudes and latitudes alone do not say more. */
function nearerPole(rings: Position[][], turn: number): Pole {
  // Each latitude counts by the longitude that it spans, so that the side is the smaller however dense the vertices.
  let sum = 0;
  for (const ring of rings) {
    const turns = turnsOf(ring, turn);
    for (let i = 1; i < ring.length; i++)
      sum += turns * wrap(ring[i][0] - ring[i - 1][0], turn) * (ring[i][1] + ring[i - 1][1]);
  }
  return sum > 0 ? 1 : -1;
}

/** The pole that a source map with no seam shows inside the rings. */
function poleShownInside(rings: Position[][], { source }: Route): Pole | undefined {
  return ([1, -1] as const).find((pole) => {
    const place = source.seam === undefined && source.project([0, 90 * pole]);
    return place && rings.filter((ring) => locateInRing(place, ring) > 0).length % 2 === 1;
  });
}

/** The loops as rings of the source map, with their runs put back. */
function sourceRings(loops: Loop[], { runs }: Passage): Position[][] {
  return loops.map((loop) => runs.restored(loop.flat(), 'source'));
}

/** Traced paths as one ring. Each starts where the last ended, but for rounding, unless `keepsEnd`. */
function joined(paths: Position[][], keepsEnd?: (end: Position) => boolean): Position[] {
  const ring: Position[] = [];
  for (const path of paths) {
    for (const position of path) ring.push(position);
    if (!keepsEnd?.(path[path.length - 1])) ring.pop();
  }
  ring.push(ring[0]);
  return ring;
}

/** The outline of a region in degrees, with the poles that it holds as rings of their own. */
export function outlineOnGlobe(loops: Loop[], passage: Passage, seam: number): Position[][] {
  const edges = loops.filter((loop) => !poleOf(loop, passage));
  const rings = edges.map((loop) =>
    unwoundAtPole(
      joined(
        loop.map((path) => traceToGlobe(path, passage)),
        (end) => isAtPole(end, 360),
      ),
    ),
  );
  const poles = loops.flatMap((loop) => poleOf(loop, passage) ?? []);
  const windings = rings.reduce((sum, ring) => sum + turnsOf(ring, 360), poles.length);
  const inFull = (ring: Position[]): Position[] => passage.runs.restored(ring, 'globe');
  if (windings % 2 !== 0) {
    // A map with a seam shows no pole inside, so its runs need not be put back to look.
    const shown = passage.source.seam === undefined ? poleShownInside(sourceRings(edges, passage), passage) : undefined;
    poles.push(shown ?? nearerPole(rings.map(inFull), 360));
  }
  for (const pole of poles) {
    // A hole that reaches the pole would overlap a ring along it, so the two become one.
    const hole = rings.findIndex((ring) => ring.some((position) => position[1] === 90 * pole));
    if (hole >= 0) rings[hole] = unwoundAtPole(rings[hole], true);
    else rings.push(poleRing(pole, seam, rings[0]?.[0] ?? loops[0][0][0]));
  }
  return rings;
}

/** On a map with a seam. */
export function drawCut(outline: Position[][], passage: Passage, seam: number): Position[][][] {
  const polygons = nestRings(cutRings(outline, seam), (ring) => passage.runs.restored(ring, 'globe'));
  return polygons.map((rings) =>
    rings.map((ring) => {
      const drawn = traceFromGlobe(ring, passage);
      drawn[drawn.length - 1] = drawn[0];
      return finished(withoutRepeats(drawn), passage);
    }),
  );
}

/** Whether rings hold the pole that the target map spreads round its rim, though none runs along it. */
export function holdsRimPole(rings: Position[][], route: Route): boolean {
  const [{ turn }, { rim }] = [route.source, route.target];
  if (!rim) return false;
  const goesRound = turn && rings.reduce((sum, ring) => sum + turnsOf(ring, turn), 0) % 2 !== 0;
  return (goesRound ? nearerPole(rings, turn) : poleShownInside(rings, route)) === rim;
}

/** On a map with no seam, where a pole is a mere point inside the region unless it is the rim. */
export function drawWhole(loops: Loop[], passage: Passage): Position[][][] {
  const edges = loops.filter((loop) => !poleOf(loop, passage));
  const rings = edges.map((loop) => joined(loop.map((path) => traceDirect(path, passage))));
  const { rim } = passage.target;
  if (
    rim &&
    (holdsRimPole(sourceRings(loops, passage), passage) || loops.some((loop) => poleOf(loop, passage) === rim))
  ) {
    rings.push(joined([traceFromGlobe(poleRing(rim, -180, loops[0][0][0]), passage)]));
  }
  const inFull = (ring: Position[]): Position[] => passage.runs.restored(ring, 'target');
  if (rings.length > 0)
    return nestRings(rings, inFull).map((polygon) => polygon.map((ring) => finished(ring, passage)));
  throw new GeometryError(
    'OUTSIDE_DOMAIN',
    'The polygon covers the whole globe, which has no outline in the target CRS.',
  );
}
