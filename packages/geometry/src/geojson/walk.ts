import type { Geometry, GeometryCollection, Position } from 'geojson';
import type { Place } from '../errors';
import type { GeoJson } from './types';

/** A geometry that has coordinates of its own. */
export type Shape = Exclude<Geometry, GeometryCollection>;

export type PathKind = 'points' | 'line' | 'ring';

/** How many levels of arrays lie above a position. */
export const DEPTHS: Readonly<Record<Shape['type'], number>> = {
  Point: 0,
  MultiPoint: 1,
  LineString: 1,
  MultiLineString: 2,
  Polygon: 2,
  MultiPolygon: 3,
};

export function kindOf({ type }: Shape): PathKind {
  if (type === 'Polygon' || type === 'MultiPolygon') return 'ring';
  return type === 'Point' || type === 'MultiPoint' ? 'points' : 'line';
}

/** The place of a member, or of an item if `indices` are given. */
export function descend(place: Place, member: string, indices: readonly number[] = []): Place {
  const step = member + indices.map((index) => `[${index}]`).join('');
  return { feature: place.feature, id: place.id, path: place.path ? `${place.path}.${step}` : step };
}

/** Every list of positions in a shape, in order. */
export function pathsOf(shape: Shape): Position[][] {
  switch (shape.type) {
    case 'Point':
      return shape.coordinates.length > 0 ? [[shape.coordinates]] : [];
    case 'MultiPoint':
    case 'LineString':
      return [shape.coordinates];
    case 'MultiPolygon': {
      // Several times as fast as `flat`.
      const paths: Position[][] = [];
      for (const rings of shape.coordinates) for (const ring of rings) paths.push(ring);
      return paths;
    }
    default:
      return shape.coordinates;
  }
}

/** The rings of each polygon that is not empty. */
export function polygonsOf(shape: Shape): Position[][][] {
  const polygons =
    shape.type === 'Polygon' ? [shape.coordinates] : shape.type === 'MultiPolygon' ? shape.coordinates : [];
  return polygons.filter((rings) => rings.length > 0);
}

/** The shape with other polygons. A Polygon stays one if it can. */
export function withPolygons(shape: Shape, polygons: Position[][][]): Shape {
  if (shape.type === 'Polygon' && polygons.length <= 1) return { ...shape, coordinates: polygons[0] ?? [] };
  return { ...shape, type: 'MultiPolygon', coordinates: polygons };
}

/** The shape with each list of positions replaced, in the order of `pathsOf`. */
export function mapPaths(shape: Shape, change: (path: Position[]) => Position[]): Shape {
  const each = (paths: Position[][]): Position[][] => paths.map((path) => change(path));
  switch (shape.type) {
    case 'Point':
      return { ...shape, coordinates: shape.coordinates.length > 0 ? change([shape.coordinates])[0] : [] };
    case 'MultiPoint':
    case 'LineString':
      return { ...shape, coordinates: change(shape.coordinates) };
    case 'MultiPolygon':
      return { ...shape, coordinates: shape.coordinates.map(each) };
    default:
      return { ...shape, coordinates: each(shape.coordinates) };
  }
}

/** The place of the position that comes `index` after a shape's first. */
export function placeOfPosition(shape: Shape, place: Place, index: number): Place {
  let remaining = index;
  const find = (items: unknown[], depth: number): number[] | undefined => {
    if (depth === 0) return remaining-- === 0 ? [] : undefined;
    for (const [i, item] of items.entries()) {
      const found = find(item as unknown[], depth - 1);
      if (found) return [i, ...found];
    }
    return undefined;
  };
  return descend(place, 'coordinates', find(shape.coordinates, DEPTHS[shape.type]));
}

export function forEachShape(input: GeoJson, visit: (shape: Shape, place: Place) => void, place: Place = {}): void {
  if (input.type === 'FeatureCollection') {
    input.features.forEach((feature, index) => forEachShape(feature, visit, { feature: index }));
  } else if (input.type === 'Feature') {
    if (input.geometry) forEachShape(input.geometry, visit, { feature: place.feature, id: input.id, path: 'geometry' });
  } else if (input.type === 'GeometryCollection') {
    input.geometries.forEach((member, index) => forEachShape(member, visit, descend(place, 'geometries', [index])));
  } else {
    visit(input, place);
  }
}

/**
 * A copy with each shape replaced, in the order of `forEachShape`. Ids, properties and foreign members are shared
 * with the input. `finish` may amend each new object once its content is in place.
 */
export function mapShapes<Input extends GeoJson>(
  input: Input,
  change: (shape: Shape) => Shape,
  finish: (copy: GeoJson) => void,
): Input {
  const copyOf = (object: GeoJson): GeoJson => {
    const next = <Member extends GeoJson>(member: Member): Member => mapShapes(member, change, finish);
    switch (object.type) {
      case 'FeatureCollection':
        return { ...object, features: object.features.map(next) };
      case 'Feature':
        return object.geometry ? { ...object, geometry: next(object.geometry) } : { ...object };
      case 'GeometryCollection':
        return { ...object, geometries: object.geometries.map(next) };
      default:
        return change(object);
    }
  };
  const copy = copyOf(input);
  finish(copy);
  return copy as Input;
}
