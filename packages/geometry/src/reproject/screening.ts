/** Quick tests that let nearly every path keep the plain, vertex by vertex result. */
import type { Position } from 'geojson';
import { boxOf } from '../plane/box-index';
import { findLeaps, type PathRole } from '../sphere/leaps';
import { ANGLE_NOISE } from '../sphere/longitudes';
import type { Route } from './route';
import { imageLimitsOf, sourceLimitsOf } from './suspects';

/** In metres: a polygon must be at least this wide to reach both edges of a map. */
const HALF_A_MAP = 10_000_000;

/** Whether nothing at all is to be done to the plain images of these paths. */
export function isClearOfSeams(paths: Position[][], { source, target, suspects, tolerance }: Route): boolean {
  // On a projected map the limits show neither an edge along its seam nor a ring round its pole.
  const showsAll = source.turn || (source.seam === undefined && !target.rim);
  return !!showsAll && !tolerance && !paths.some((path) => suspects.has(path));
}

export function hasFailed(image: Position[]): boolean {
  return image.some((position) => Number.isNaN(position[0]));
}

/** Whether a vertex is as far from the west edge on both maps, and so has not gone over it. */
function keepsItsPlace(vertex: Position, image: Position, { source, target }: Route): boolean {
  if (source.seam === undefined || target.seam === undefined) return false;
  const [before, after] = [source.unproject(vertex), target.unproject(image)];
  return !!before && !!after && Math.abs(before[0] - source.seam - (after[0] - target.seam)) < 1;
}

/** Whether a geographic image has a longitude out of range, or a pole that had none. */
export function isOffTheMap(
  path: Position[],
  image: Position[],
  { source, target: { turn }, suspects }: Route,
): boolean {
  if (!turn) return false;
  const pole = source.turn ? Infinity : turn * (0.25 - ANGLE_NOISE);
  return !!suspects.get(path)?.some((i) => Math.abs(image[i][0]) > turn / 2 || Math.abs(image[i][1]) >= pole);
}

/** False only if the path has an image throughout that surely stays clear of the target's seam. */
export function mayCrossSeam(path: Position[], image: Position[], role: PathRole, route: Route): boolean {
  const { source, target, longEdges, tolerance } = route;
  if (tolerance && target.turn) return true;
  const suspects = route.suspects.get(path);
  if (!suspects) return false;
  if (isOffTheMap(path, image, route)) return true;
  const [sourceLimit, targetLimit] = [sourceLimitsOf(source).step, imageLimitsOf(target).step];
  let hasLongEdge = false;
  for (const i of suspects) {
    if (i === 0) continue;
    const a = path[i - 1];
    const b = path[i];
    const inSource = Math.abs(b[0] - a[0]) + Math.abs(b[1] - a[1]);
    const inTarget = Math.abs(image[i][0] - image[i - 1][0]) + Math.abs(image[i][1] - image[i - 1][1]);
    if (inSource < sourceLimit && inTarget < targetLimit) continue;
    if (!keepsItsPlace(a, image[i - 1], route) || !keepsItsPlace(b, image[i], route)) return true;
    hasLongEdge = true;
  }
  return hasLongEdge && !!source.turn && findLeaps(path, role, source.turn, longEdges, suspects).size > 0;
}

/** The indices of the polygons that may have been cut at the seam of the source map. */
export function mayBeCut(polygons: Position[][][], { source, suspects }: Route): number[] {
  const all = polygons.map((_, i) => i);
  if (source.turn) return all.filter((i) => polygons[i].some((ring) => suspects.has(ring)));
  const boxes = polygons.map(([shell]) => boxOf(shell));
  const west = boxes.reduce((least, box) => Math.min(least, box[0]), Infinity);
  const east = boxes.reduce((most, box) => Math.max(most, box[2]), -Infinity);
  return (east - west) * source.unit >= HALF_A_MAP ? all : [];
}
