import {
  findTransform,
  geodeticDatumOf,
  resolveCrs,
  type CrsLike,
  type OperationUsage,
  type Transform,
  type TransformOptions,
} from '@geo/referencing';
import { checkOption, GeometryError } from '../errors';
import { refreshBBox } from '../geojson/bbox';
import { checkGeoJson } from '../geojson/check';
import { crsMemberOf, type CrsMember } from '../geojson/crs-member';
import type { GeoJson } from '../geojson/types';
import { forEachShape, mapPaths, mapShapes, pathsOf, type Shape } from '../geojson/walk';
import { rewound } from '../plane/ring';
import { chartOf, leastLengthIn, type Chart } from '../sphere/chart';
import type { LongEdges } from '../sphere/leaps';
import { mappingOf } from '../sphere/mapping';
import { checkPositions, transformBatch } from './batch';
import type { Route } from './route';
import { hasFailed } from './screening';
import { densified, mended } from './seams';
import { imageLimitsOf, sourceLimitsOf } from './suspects';

export interface ReprojectOptions extends Omit<TransformOptions, 'longitudeFirst'> {
  /** Adds points until each edge is within this distance of its true course, in the target's unit. */
  readonly tolerance?: number | undefined;
  /**
   * Cuts lines and polygons at the antimeridian, or at the edge of a projected world map; closes rings around a pole;
   * and sews up what the edge of the source map had cut. Default true.
   */
  readonly cut?: boolean | undefined;
  /** Winds the rings of geographic output as RFC 7946 asks. Default true. */
  readonly rewind?: boolean | undefined;
  /**
   * How to read an edge of geographic input whose longitudes differ by more than 180°: as RFC 7946's `straight` line,
   * or the `shortest` way round. `auto`, the default, takes the short way beyond 270°, except along the side of a box.
   */
  readonly longEdges?: LongEdges | undefined;
  /** Counts the operation that each position of the input takes. */
  readonly usage?: OperationUsage | undefined;
  /** A transform between the two CRSs, made with `longitudeFirst`, to use instead of finding one. */
  readonly transform?: Transform | undefined;
}

/** In metres. Rounding hides anything finer. */
const LEAST_TOLERANCE = 1e-5;

/** Stands in for a CRS that is no map of the globe. */
const NO_CHART: Chart = {
  turn: undefined,
  unit: 1,
  seam: undefined,
  project: () => undefined,
  unproject: () => undefined,
};

function rewindShape(shape: Shape): Shape {
  if (shape.type === 'Polygon') return { ...shape, coordinates: rewound(shape.coordinates) };
  return shape.type === 'MultiPolygon' ? { ...shape, coordinates: shape.coordinates.map(rewound) } : shape;
}

/** Throws what went wrong with a shape, with its place in the input. */
function explain(error: unknown, failed: Shape, input: GeoJson, transform: Transform): never {
  if (!(error instanceof GeometryError)) throw error;
  checkGeoJson(input);
  forEachShape(input, (shape, place) => {
    if (shape !== failed) return;
    checkPositions(shape, place, transform);
    throw new GeometryError(error.code, error.reason, place);
  });
  throw error;
}

/**
 * `reproject` with its CRSs and options settled once, for a stream of features.
 *
 * @example
 * const toWebMap = reprojector('EPSG:27700', 'EPSG:3857');
 * for await (const feature of features) write(toWebMap(feature));
 */
export function reprojector(
  source: CrsLike,
  target: CrsLike,
  options: ReprojectOptions = {},
): <Input extends GeoJson>(input: Input) => Input {
  const { tolerance, cut = true, rewind = true, longEdges = 'auto', usage, transform: given, ...choice } = options;
  const [from, to] = [resolveCrs(source), resolveCrs(target)];
  const [leastIn, leastOut] = [leastLengthIn(from), leastLengthIn(to)];
  const transform = given ?? findTransform(from, to, { ...choice, longitudeFirst: true });
  const [sourceChart = NO_CHART, targetChart = NO_CHART] = [chartOf(from), chartOf(to)];
  const map = mappingOf(transform, leastOut);
  const limits = { sourceLimits: sourceLimitsOf(sourceChart), imageLimits: imageLimitsOf(targetChart) };
  const least = Number((LEAST_TOLERANCE / targetChart.unit).toPrecision(1));
  const isTolerance = tolerance === undefined || (Number.isFinite(tolerance) && tolerance >= least);
  checkOption(isTolerance, 'tolerance', tolerance, `a distance of at least ${least} in the unit of the target CRS`);
  checkOption(
    ['auto', 'straight', 'shortest'].includes(longEdges),
    'longEdges',
    longEdges,
    'auto, straight or shortest',
  );
  const mend = cut && targetChart !== NO_CHART ? mended : densified;
  const isPlanar = transform.sourceDimension === 2 && transform.targetDimension === 2;
  const startsOnGlobe = isPlanar && sourceChart.turn === 360 && geodeticDatumOf(from) === geodeticDatumOf(to);
  let member: CrsMember | undefined;

  return (input) => {
    const { next, suspects, hasFailures } = transformBatch(input, { transform, least: leastOut, usage, ...limits });
    const route: Route = {
      source: sourceChart,
      target: targetChart,
      map,
      tolerance,
      longEdges,
      suspects,
      startsOnGlobe,
    };
    const change = (shape: Shape): Shape => {
      try {
        const result = mend(shape, mapPaths(shape, next), route);
        const isShort = leastIn > 2 && pathsOf(shape).some((path) => path.some(({ length }) => length < leastIn));
        if (isShort || (hasFailures() && pathsOf(result).some(hasFailed))) {
          throw new GeometryError('OUTSIDE_DOMAIN', 'A position cannot be transformed.');
        }
        return rewind && targetChart.turn ? rewindShape(result) : result;
      } catch (error) {
        return explain(error, shape, input, transform);
      }
    };
    return mapShapes(input, change, (copy) => {
      refreshBBox(copy, targetChart.turn);
      if ('crs' in copy && copy.crs) copy.crs = member ??= crsMemberOf(to);
    });
  };
}

/**
 * A copy of any GeoJSON in another CRS, east first on both sides. Ids, properties, foreign members, z and m are kept,
 * and a `bbox` or `crs` member is brought up to date. A LineString or Polygon that is cut becomes a MultiLineString or
 * MultiPolygon.
 *
 * @throws GeometryError with the feature and position of what is malformed or cannot be transformed.
 * @example
 * reproject({ type: 'Point', coordinates: [9, 48] }, 'EPSG:4326', 'EPSG:32632'); // [500000, 5316300.22…]
 */
export function reproject<Input extends GeoJson>(
  input: Input,
  source: CrsLike,
  target: CrsLike,
  options: ReprojectOptions = {},
): Input {
  return reprojector(source, target, options)(input);
}
