import { TransformError, type OperationUsage, type Transform } from '@geo/referencing';
import type { Position } from 'geojson';
import { GeometryError, show, type Place } from '../errors';
import { checkGeoJson, isPosition, isWholePath } from '../geojson/check';
import type { GeoJson } from '../geojson/types';
import { forEachShape, kindOf, pathsOf, placeOfPosition, type PathKind, type Shape } from '../geojson/walk';
import { findBeyond, type Limits, type Suspects } from './suspects';

export interface BatchSettings {
  readonly transform: Transform;
  /** The fewest values that an image has. */
  readonly least: number;
  readonly usage: OperationUsage | undefined;
  readonly sourceLimits: Limits;
  readonly imageLimits: Limits;
}

export interface Batch {
  /** The image of the next path, NaN where it has none. Ask for each in the order of the input. */
  readonly next: (path: Position[]) => Position[];
  /** Complete for a path once its image is made. */
  readonly suspects: Suspects;
  /** Whether an image so far holds NaN. */
  readonly hasFailures: () => boolean;
}

/** A batch ends with the path that brings it to this size. */
const POSITIONS_AT_ONCE = 8192;

/** Returns the most values that a position has, or NaN if one is malformed. */
function gather(path: Position[], values: Float64Array, start: number, stride: number): number {
  let widest = 2;
  for (let i = 0, at = start; i < path.length; i++, at += stride) {
    const position = path[i];
    if (!Array.isArray(position)) return NaN;
    const x = position[0];
    const y = position[1];
    // `Number.isFinite` would make V8 put each number of an array from `new Array(2)` on the heap.
    if (typeof x !== 'number' || typeof y !== 'number' || x - x !== y - y) return NaN;
    values[at] = x;
    values[at + 1] = y;
    if (position.length === 2 && stride === 2) continue;
    if (!isPosition(position)) return NaN;
    widest = Math.max(widest, position.length);
    for (let axis = 2; axis < stride; axis++) values[at + axis] = axis < position.length ? position[axis] : 0;
  }
  return widest;
}

function pairs(count: number, values: Float64Array, start: number, stride: number): Position[] {
  const image = new Array<Position>(count);
  for (let i = 0, at = start; i < count; i++, at += stride) image[i] = [values[at], values[at + 1]];
  return image;
}

function tuples(path: Position[], values: Float64Array, start: number, stride: number, least: number): Position[] {
  return path.map((position, i) => {
    const image = position.slice();
    const count = Math.min(Math.max(position.length, least), stride);
    for (let axis = 0; axis < count; axis++) image[axis] = values[start + i * stride + axis];
    return image;
  });
}

/**
 * Checks the input and transforms its positions, some thousands at a time. Reading positions from memory costs more than
 * transforming them, so each is read once, and the flat copy is screened while it is in the processor's cache.
 */
export function transformBatch(
  input: GeoJson,
  { transform, least, usage, sourceLimits, imageLimits }: BatchSettings,
): Batch {
  checkGeoJson(input, 'nesting');
  const paths: Position[][] = [];
  const kinds: PathKind[] = [];
  forEachShape(input, (shape) => {
    for (const path of pathsOf(shape)) {
      paths.push(path);
      kinds.push(kindOf(shape));
    }
  });
  const stride = Math.max(transform.sourceDimension, transform.targetDimension);
  const total = paths.reduce((sum, { length }) => sum + length, 0);
  const longest = paths.reduce((most, { length }) => Math.max(most, length), 0);
  const values = new Float64Array(stride * Math.min(total, longest + POSITIONS_AT_ONCE));
  const suspects = new Map<Position[], number[]>();
  let [loaded, handedOut, start, widest] = [0, 0, 0, least];
  let hasFailures = false;

  const screen = (path: Position[], first: number, limits: Limits): boolean => {
    const found = findBeyond(limits, values, first, path.length, stride);
    if (found) suspects.set(path, suspects.get(path)?.concat(found) ?? found);
    return found !== undefined;
  };

  const load = (): void => {
    let end = 0;
    widest = least;
    do {
      const path = paths[loaded];
      widest = Math.max(widest, gather(path, values, end, stride));
      if (Number.isNaN(widest) || !isWholePath(path, kinds[loaded])) checkGeoJson(input);
      screen(path, end, sourceLimits);
      end += path.length * stride;
    } while (++loaded < paths.length && end < POSITIONS_AT_ONCE * stride);
    const filled = values.subarray(0, end);
    transform.array(filled, filled, { dimension: stride, onError: 'nan', usage });
    start = 0;
  };

  const next = (path: Position[]): Position[] => {
    if (handedOut++ === loaded) load();
    const image = widest === 2 ? pairs(path.length, values, start, stride) : tuples(path, values, start, stride, least);
    const end = start + path.length * stride;
    if (screen(path, start, imageLimits)) hasFailures ||= values.subarray(start, end).includes(NaN);
    start = end;
    return image;
  };
  return { next, suspects, hasFailures: () => hasFailures };
}

/** Throws for the first position of a shape that cannot be transformed, if there is one. */
export function checkPositions(shape: Shape, place: Place, transform: Transform): void {
  for (const [index, position] of pathsOf(shape).flat().entries()) {
    try {
      transform.point(position);
    } catch (cause) {
      if (!(cause instanceof TransformError)) throw cause;
      const reason = `Cannot transform ${show(position)}: ${cause.reason}`;
      throw new GeometryError(cause.code, reason, placeOfPosition(shape, place, index), { cause });
    }
  }
}
