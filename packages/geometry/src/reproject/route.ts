import type { Position } from 'geojson';
import { copyPath, movedTo } from '../plane/position';
import { intoFrame, METERS_PER_DEGREE, NEAR_POLE, type Chart } from '../sphere/chart';
import { withShortEdges, type LongEdges, type PathRole } from '../sphere/leaps';
import type { Mapping } from '../sphere/mapping';
import type { Runs, View } from './runs';
import type { Suspects } from './suspects';
import { trace, type Plane, type Tracing } from './trace';

/** The way from one map to another, and how closely edges are to follow it. */
export interface Route {
  readonly source: Chart;
  readonly target: Chart;
  readonly map: Mapping;
  readonly tolerance: number | undefined;
  readonly longEdges: LongEdges;
  readonly suspects: Suspects;
  /** Whether source positions are already degrees on the target's datum. */
  readonly startsOnGlobe: boolean;
}

/** A route with what is known of the paths that are being mended. */
export interface Passage extends Route {
  /** The plain images of source vertices and of their places on the globe, so that neighbours still share them. */
  readonly images: Map<Position, Position>;
  readonly runs: Runs;
}

const DEGREES: Plane = { turn: 360, unit: METERS_PER_DEGREE };

/** A map may magnify an error in degrees this much: Mercator's does at 86°. */
const MOST_SCALE = 16;

/** A source path in the form that the tracing functions take. */
export function prepared(path: Position[], role: PathRole, { source, longEdges, suspects }: Route): Position[] {
  return source.turn ? withShortEdges(path, role, source.turn, longEdges, suspects.get(path) ?? []) : path;
}

/** Traces from one view to another. The edges that stand for runs stay as they are. */
function traceAbridged(path: Position[], runs: Runs, [from, to]: [View, View], tracing: Tracing): Position[] {
  if (runs.isEmpty) return trace(path, tracing);
  return trace(path, {
    ...tracing,
    map: (position) => runs.counterpart(position, from, to) ?? tracing.map(position),
    isExempt: (a, b) => runs.standsFor(a, b, from),
  });
}

/** From the source map straight to the target map. */
export function traceDirect(path: Position[], passage: Passage): Position[] {
  const { source, target, map, tolerance, images, runs } = passage;
  const toTarget: Mapping = (position) => images.get(position) ?? map(position);
  return traceAbridged(path, runs, ['source', 'target'], { map: toTarget, from: source, to: target, tolerance });
}

/** From the source map to degrees on the target's datum, where a cut can be made. */
export function traceToGlobe(path: Position[], passage: Passage): Position[] {
  const { source, target, map, tolerance, images, runs, startsOnGlobe } = passage;
  const { seam = -180 } = target;
  const toGlobe: Mapping = (position) => {
    if (startsOnGlobe && position[0] > seam && position[0] < seam + 360 && Math.abs(position[1]) < 90) return position;
    const image = images.get(position) ?? map(position);
    const place = image && (startsOnGlobe ? intoFrame(position, seam) : target.unproject(image));
    if (place && !target.turn) images.set(place, image);
    return place;
  };
  const share = target.turn ? 1 : 1 / (2 * MOST_SCALE);
  const inDegrees = tolerance && (tolerance * share * target.unit) / DEGREES.unit;
  return traceAbridged(path, runs, ['source', 'globe'], {
    map: toGlobe,
    from: source,
    to: DEGREES,
    tolerance: inDegrees,
  });
}

/** From degrees, within the edges of the target map, onto it. A pole that it cannot show is drawn just short. */
export function traceFromGlobe(path: Position[], { target, tolerance, images, runs }: Passage): Position[] {
  if (target.turn)
    return path.map((place) => runs.counterpart(place, 'globe', 'target') ?? (target.project(place) as Position));
  const shown = path.map((position) =>
    Math.abs(position[1]) < 90 || target.project(position)
      ? position
      : movedTo(position, position[0], Math.sign(position[1]) * NEAR_POLE),
  );
  return traceAbridged(shown, runs, ['globe', 'target'], {
    map: (place) => images.get(place) ?? target.project(place),
    from: { ...DEGREES, turn: undefined },
    to: target,
    tolerance: tolerance && tolerance / 2,
  });
}

/** A traced path as it is handed out: with its runs put back, and no position that is also in another path. */
export function finished(path: Position[], { runs }: Passage): Position[] {
  return runs.restored(copyPath(path), 'target');
}
