/** Mends the plain image of a shape where an edge of either map, a pole or a tolerance calls for it. */
import type { Position } from 'geojson';
import { kindOf, mapPaths, pathsOf, polygonsOf, withPolygons, type Shape } from '../geojson/walk';
import { isSamePlace } from '../plane/position';
import { cutLine, meetsSeam } from '../sphere/cut';
import type { PathRole } from '../sphere/leaps';
import { isAtPole, turnsOf, wrap } from '../sphere/longitudes';
import { findCutPolygons, stitch, type Loop } from '../sphere/stitch';
import { abridge, type MappedPath } from './abridge';
import { drawCut, drawWhole, holdsRimPole, outlineOnGlobe } from './region';
import { finished, prepared, traceDirect, traceFromGlobe, traceToGlobe, type Passage, type Route } from './route';
import { isClearOfSeams, isOffTheMap, mayBeCut, mayCrossSeam } from './screening';

function roleOf(ring: number): PathRole {
  return ring === 0 ? 'shell' : 'hole';
}

function preparedRings(rings: Position[][], route: Route): Position[][] {
  return rings.map((ring, i) => prepared(ring, roleOf(i), route));
}

function mappedRings(rings: Position[][], images: Position[][]): MappedPath[] {
  return rings.map((path, i) => ({ path, image: images[i], role: roleOf(i) }));
}

/** The image of a path that needs no cut. */
function uncut(path: Position[], image: Position[], role: PathRole, route: Route): Position[] {
  if (!route.tolerance) return image;
  const { paths, passage } = abridge([{ path, image, role }], route);
  const traced = finished(traceDirect(paths[0], passage), passage);
  // A ring that starts at a pole may come back to it along another meridian.
  return role === 'line' || isSamePlace(traced[0], traced[traced.length - 1]) ? traced : [...traced, traced[0].slice()];
}

function mendLine(line: Position[], image: Position[], route: Route): Position[][] {
  const { seam } = route.target;
  if (seam !== undefined && line.length > 0 && mayCrossSeam(line, image, 'line', route)) {
    const { paths, passage } = abridge([{ path: line, image, role: 'line' }], route);
    const onGlobe = traceToGlobe(paths[0], passage);
    if (meetsSeam(onGlobe, seam) || isOffTheMap(line, image, route)) {
      return cutLine(onGlobe, seam).map((piece) => finished(traceFromGlobe(piece, passage), passage));
    }
  }
  return [uncut(line, image, 'line', route)];
}

function draw(loops: Loop[], passage: Passage): Position[][][] {
  const { seam } = passage.target;
  return seam === undefined ? drawWhole(loops, passage) : drawCut(outlineOnGlobe(loops, passage, seam), passage, seam);
}

function mayNeedCutting(rings: Position[][], images: Position[][], route: Route): boolean {
  return rings.some((ring, i) => mayCrossSeam(ring, images[i], roleOf(i), route));
}

function loopsOf(rings: Position[][], images: Position[][], route: Route): [Loop[], Passage] {
  const { paths, passage } = abridge(mappedRings(rings, images), route);
  return [paths.map((ring) => [ring]), passage];
}

/** Whether a polygon holds a pole in a way that its plain image on a map with no seam would not show. */
function holdsPole(rings: Position[][], route: Route): boolean {
  const { turn } = route.source;
  if (!turn) return holdsRimPole(rings, route);
  return (
    rings.some((ring) => route.suspects.has(ring)) &&
    preparedRings(rings, route).some((ring) => turnsOf(ring, turn) !== 0)
  );
}

function mendPolygon(rings: Position[][], images: Position[][], route: Route): Position[][][] {
  const { seam } = route.target;
  if (seam === undefined) {
    if (holdsPole(rings, route)) return drawWhole(...loopsOf(rings, images, route));
  } else if (mayNeedCutting(rings, images, route)) {
    const [loops, passage] = loopsOf(rings, images, route);
    const outline = outlineOnGlobe(loops, passage, seam);
    const isTouched = outline.some((ring) => meetsSeam(ring, seam) || ring.some((position) => isAtPole(position, 360)));
    if (isTouched || rings.some((ring, i) => isOffTheMap(ring, images[i], route)))
      return drawCut(outline, passage, seam);
  }
  return [rings.map((ring, i) => uncut(ring, images[i], roleOf(i), route))];
}

/** The indices of the polygons to sew together. */
function findPartsToSew(polygons: Position[][][], images: Position[][][], route: Route, seam: number): number[] {
  const candidates = mayBeCut(polygons, route);
  if (candidates.length === 0) return [];
  if (seam === route.target.seam && !polygons.some((rings, i) => mayNeedCutting(rings, images[i], route))) return [];
  const parts = candidates.map((i) => preparedRings(polygons[i], route));
  const suspects = route.source.turn ? route.suspects : undefined;
  return findCutPolygons(parts, route.source, seam, suspects).map((part) => candidates[part]);
}

function mendPolygons(polygons: Position[][][], images: Position[][][], route: Route): Position[][][] {
  if (polygons.every((rings) => isClearOfSeams(rings, route))) return images;
  const { seam } = route.source;
  const mendEach = (rings: Position[][], i: number): Position[][][] => mendPolygon(rings, images[i], route);
  const parts = seam === undefined ? [] : findPartsToSew(polygons, images, route, seam);
  if (seam === undefined || parts.length === 0) return polygons.flatMap(mendEach);
  const { paths, passage } = abridge(
    parts.flatMap((i) => mappedRings(polygons[i], images[i])),
    route,
  );
  const sewn = draw(stitch(paths, route.source, seam), passage);
  const isPart = new Set(parts);
  return polygons.flatMap((rings, i) => (i === parts[0] ? sewn : isPart.has(i) ? [] : mendEach(rings, i)));
}

/** Points added to a tolerance, and nothing cut. */
export function densified(shape: Shape, image: Shape, route: Route): Shape {
  if (kindOf(shape) === 'points' || !route.tolerance) return image;
  const [images, shells] = [pathsOf(image), new Set(polygonsOf(shape).map(([shell]) => shell))];
  let next = 0;
  return mapPaths(shape, (path) => {
    const role = kindOf(shape) === 'line' ? 'line' : shells.has(path) ? 'shell' : 'hole';
    return uncut(path, images[next++], role, route);
  });
}

/** A LineString or Polygon that is cut becomes a MultiLineString or MultiPolygon. */
export function mended(shape: Shape, image: Shape, route: Route): Shape {
  if (kindOf(shape) === 'ring') return withPolygons(shape, mendPolygons(polygonsOf(shape), polygonsOf(image), route));
  if (kindOf(shape) === 'points') {
    const { turn } = route.target;
    if (turn) for (const path of pathsOf(image)) for (const position of path) position[0] = wrap(position[0], turn);
    return image;
  }
  const images = pathsOf(image);
  const lines = pathsOf(shape).flatMap((line, i) => mendLine(line, images[i], route));
  if (shape.type === 'LineString' && lines.length === 1) return { ...shape, coordinates: lines[0] };
  return { ...shape, type: 'MultiLineString', coordinates: lines };
}
