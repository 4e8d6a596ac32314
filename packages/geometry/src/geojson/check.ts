import type { Position } from 'geojson';
import { GeometryError, show, type Place } from '../errors';
import { isSamePlace } from '../plane/position';
import { DEPTHS, descend, kindOf, type PathKind, type Shape } from './walk';

/** `nesting` stops short of what is in each path, for a caller that reads that anyway. */
type Scope = 'all' | 'nesting';

const MAX_NESTING = 64;
const FEWEST_POSITIONS: Readonly<Record<PathKind, number>> = { points: 0, line: 2, ring: 4 };

export function isPosition(value: unknown): value is Position {
  if (!Array.isArray(value) || !Number.isFinite(value[0]) || !Number.isFinite(value[1])) return false;
  for (let i = 2; i < value.length; i++) if (!Number.isFinite(value[i])) return false;
  return true;
}

export function checkPosition(value: unknown, place: Place): asserts value is Position {
  if (isPosition(value)) return;
  const reason = `${show(value)} is not a position; expected two or more finite numbers.`;
  throw new GeometryError('INVALID_COORDINATE', reason, place);
}

function checkArray(value: unknown, place: () => Place): asserts value is unknown[] {
  if (!Array.isArray(value))
    throw new GeometryError('INVALID_GEOJSON', `Got ${show(value)}; expected an array.`, place());
}

function isClosed(path: Position[]): boolean {
  return path.length === 0 || isSamePlace(path[0], path[path.length - 1]);
}

function hasEnoughPositions({ length }: Position[], kind: PathKind): boolean {
  return length >= FEWEST_POSITIONS[kind] || (length === 0 && kind !== 'ring');
}

/** Whether sound positions make a path of their kind. */
export function isWholePath(path: Position[], kind: PathKind): boolean {
  return hasEnoughPositions(path, kind) && (kind !== 'ring' || isClosed(path));
}

function checkPath(path: Position[], kind: PathKind, place: (...indices: number[]) => Place): void {
  for (let i = 0; i < path.length; i++) if (!isPosition(path[i])) checkPosition(path[i], place(i));
  if (kind === 'ring' && !isClosed(path)) {
    const [first, last] = [path[0], path.at(-1)].map(show);
    const reason = `The ring starts at ${first} and ends at ${last}; repeat its first position to close it.`;
    throw new GeometryError('UNCLOSED_RING', reason, place(path.length - 1));
  }
  if (!hasEnoughPositions(path, kind)) {
    const reason = `A ${kind} needs at least ${FEWEST_POSITIONS[kind]} positions, and this one has ${path.length}.`;
    throw new GeometryError('TOO_FEW_POSITIONS', reason, place());
  }
}

function checkShape(shape: Shape, place: Place, scope: Scope): void {
  const indices: number[] = [];
  const here = (...more: number[]): Place => descend(place, 'coordinates', [...indices, ...more]);
  const check = (items: unknown, depth: number): void => {
    checkArray(items, here);
    if (depth > 1) {
      for (let i = 0; i < items.length; i++) {
        indices.push(i);
        check(items[i], depth - 1);
        indices.pop();
      }
    } else if (scope === 'all') {
      if (depth === 1) checkPath(items as Position[], kindOf(shape), here);
      else if (items.length > 0 && !isPosition(items)) checkPosition(items, here());
    }
  };
  check(shape.coordinates, DEPTHS[shape.type]);
}

function wrongType(value: unknown, expected: string, place: Place): GeometryError {
  const type = (value as { type?: unknown } | null | undefined)?.type;
  const given = type === undefined ? `${show(value)} with no type` : `the type ${show(type)}`;
  return new GeometryError('WRONG_TYPE', `Got ${given}; expected ${expected}.`, place);
}

type Unchecked = Partial<Record<'type' | 'geometries' | 'geometry' | 'features', unknown> & Pick<Place, 'id'>> | null;

function checkGeometry(
  value: unknown,
  place: Place,
  scope: Scope,
  nesting: number,
  expected = 'a GeoJSON geometry',
): void {
  const object = value as Unchecked;
  if (typeof object?.type === 'string' && Object.hasOwn(DEPTHS, object.type))
    return checkShape(value as Shape, place, scope);
  if (object?.type !== 'GeometryCollection') throw wrongType(value, expected, place);
  if (nesting >= MAX_NESTING) {
    const reason = `Geometry collections are nested more than ${MAX_NESTING} deep; flatten them.`;
    throw new GeometryError('LIMIT_EXCEEDED', reason, { feature: place.feature, id: place.id });
  }
  checkArray(object.geometries, () => descend(place, 'geometries'));
  for (const [i, member] of object.geometries.entries()) {
    checkGeometry(member, descend(place, 'geometries', [i]), scope, nesting + 1);
  }
}

function checkFeature(value: unknown, scope: Scope, feature?: number): void {
  const object = value as Unchecked;
  if (object?.type !== 'Feature') throw wrongType(value, 'a Feature', { feature });
  if (object.geometry === null || object.geometry === undefined) return;
  checkGeometry(object.geometry, { feature, id: object.id, path: 'geometry' }, scope, 0);
}

/** Throws at the first fault of structure, so that the code after it can trust the types. */
export function checkGeoJson(input: unknown, scope: Scope = 'all'): void {
  const object = input as Unchecked;
  if (object?.type === 'Feature') return checkFeature(input, scope);
  if (object?.type !== 'FeatureCollection')
    return checkGeometry(input, {}, scope, 0, 'a GeoJSON geometry, feature or collection');
  checkArray(object.features, () => ({ path: 'features' }));
  for (const [index, feature] of object.features.entries()) checkFeature(feature, scope, index);
}

/** As `checkGeoJson`, for a function that takes only some types. */
export function checkShapeOf(input: unknown, types: readonly string[]): void {
  const type = (input as Unchecked)?.type;
  if (typeof type !== 'string' || !types.includes(type)) throw wrongType(input, `a ${types.join(' or ')}`, {});
  checkGeoJson(input);
}
