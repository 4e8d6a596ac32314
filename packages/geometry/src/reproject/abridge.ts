/** Cutting and sewing concern only the few vertices by a seam, a pole or a long edge. This sets the others aside. */
import type { Position } from 'geojson';
import { markRepeats } from '../plane/repeats';
import { intoFrame, isOnSeam, METERS_PER_DEGREE, type Chart } from '../sphere/chart';
import type { PathRole } from '../sphere/leaps';
import { prepared, type Passage, type Route } from './route';
import { Runs, type Views } from './runs';
import { LONG_EDGE } from './trace';

/** A path of the input with its plain image, which is NaN where a vertex has none. */
export interface MappedPath {
  readonly path: Position[];
  readonly image: Position[];
  readonly role: PathRole;
}

const NOWHERE: Position = [NaN, NaN];
const POLAR_LATITUDE = 89;
/** In metres. Rounding may merge the ends of a shorter edge. */
const LEAST_EDGE = 1e-6;
/** The ends of a run are within this share of a turn, so that the edge which stands for it goes the short way round. */
const WIDEST_RUN = 0.25;
/** In edges. To set fewer aside costs more than to mend them. */
const SHORTEST_RUN = 16;

type Run = [first: number, last: number];
type Sides = Omit<Views, 'globe'> & { readonly source: Position[] };

function sidesOf({ path, image, role }: MappedPath, route: Route): Sides {
  const source = prepared(path, role, route);
  let next = 0;
  const target = source === path ? image : source.map((vertex) => (vertex === path[next] ? image[next++] : NOWHERE));
  return { source, target };
}

function onGlobe({ source, target }: Sides, route: Route): readonly Position[] {
  const { seam, turn, unproject } = route.target;
  // A map with no seam is drawn without going by the globe.
  if (seam === undefined || turn === 360) return target;
  if (turn || !route.startsOnGlobe) return target.map((each) => unproject(each) ?? NOWHERE);
  const framed = (position: Position): Position => intoFrame(position, seam);
  // Only a suspect can lie outside the source's own frame.
  const isFramed =
    seam === route.source.seam && route.suspects.get(source)?.every((i) => framed(source[i]) === source[i]);
  return isFramed ? source : source.map(framed);
}

function isClear(x: number, y: number, seam: number): boolean {
  return Math.abs(y) < POLAR_LATITUDE && !isOnSeam(x, seam);
}

/** Marks the end of each edge that is long, has no length or has failed; and, in degrees, what is near a seam or pole. */
function markIrregular(marks: Uint8Array, path: readonly Position[], unit: number, seam: number | undefined): void {
  let lastX = NaN;
  let lastY = NaN;
  for (let i = 0; i < path.length; i++) {
    const x = path[i][0];
    const y = path[i][1];
    const meters = (Math.abs(x - lastX) + Math.abs(y - lastY)) * unit;
    const isOnMap = seam === undefined || (x > seam && x < seam + 360 && isClear(x, y, seam));
    if (!(meters > LEAST_EDGE && meters < LONG_EDGE && isOnMap)) marks[i] = 1;
    lastX = x;
    lastY = y;
  }
}

function markSeamOf({ seam, unproject }: Chart, marks: Uint8Array, path: readonly Position[]): void {
  if (seam === undefined) return;
  for (let i = 0; i < path.length; i++) {
    const place = unproject(path[i]) ?? NOWHERE;
    if (!isClear(place[0], place[1], seam)) marks[i] = 1;
  }
}

/** Marks the vertices that mending may move, part or add points before. */
function markViews(marks: Uint8Array, views: Views, { source, target }: Route): void {
  if (target.seam !== undefined) markIrregular(marks, views.globe, METERS_PER_DEGREE, target.seam);
  if (target.turn !== 360) markIrregular(marks, views.target, target.unit, undefined);
  if (views.source === views.globe && source.seam === target.seam) return;
  markIrregular(marks, views.source, source.unit, undefined);
  markSeamOf(source, marks, views.source);
}

/** No vertex of a run is marked, nor the one on either side. */
function findRuns({ source, globe }: Views, marks: Uint8Array, route: Route): Run[] {
  const runs: Run[] = [];
  const isNarrow = (path: readonly Position[], first: number, last: number, turn = Infinity): boolean =>
    Math.abs(path[last][0] - path[first][0]) < WIDEST_RUN * turn;
  const add = (first: number, last: number): void => {
    if (last - first < SHORTEST_RUN) return;
    const globeTurn = route.target.seam === undefined ? undefined : 360;
    if (isNarrow(source, first, last, route.source.turn) && isNarrow(globe, first, last, globeTurn)) {
      runs.push([first, last]);
    } else {
      const middle = (first + last) >> 1;
      add(first, middle - 1);
      add(middle + 1, last);
    }
  };
  for (let start = 0; start < marks.length;) {
    const mark = marks.indexOf(1, start);
    const end = mark < 0 ? marks.length : mark;
    add(start + 1, end - 2);
    start = end + 1;
  }
  return runs;
}

/** Adds the runs of paths to `runs`, and returns those of each path. */
function takeRuns(sides: Sides[], runs: Runs, route: Route): Run[][] {
  const allViews = sides.map((each) => ({ ...each, globe: onGlobe(each, route) }));
  const repeats = markRepeats(allViews.map(({ globe }) => globe));
  let offset = 0;
  return allViews.map((views) => {
    const marks = repeats.subarray(offset, (offset += views.source.length));
    markViews(marks, views, route);
    const found = findRuns(views, marks, route);
    for (const [first, last] of found) runs.add(views, first, last);
    return found;
  });
}

/** Paths that are to be mended together, in the form that the tracing functions take, and the passage to trace them by. */
export function abridge(mapped: MappedPath[], route: Route): { paths: Position[][]; passage: Passage } {
  const passage: Passage = { images: new Map(), runs: new Runs(), ...route };
  const sides = mapped.map((each) => sidesOf(each, route));
  // With a tolerance every edge is traced.
  const mayHaveRuns = !route.tolerance && mapped.some(({ path }) => path.length > SHORTEST_RUN);
  const taken = mayHaveRuns ? takeRuns(sides, passage.runs, route) : [];
  const paths = sides.map(({ source, target }, p) => {
    const kept: Position[] = [];
    let next = 0;
    const keepUpTo = (last: number): void => {
      for (; next <= last; next++) {
        kept.push(source[next]);
        if (!Number.isNaN(target[next][0])) passage.images.set(source[next], target[next]);
      }
    };
    for (const [first, last] of taken[p] ?? []) {
      keepUpTo(first);
      next = last;
    }
    keepUpTo(source.length - 1);
    return kept;
  });
  return { paths, passage };
}
