import { componentsOf, findTransform, type Crs, type GeographicCrs, type ProjectedCrs } from '@geo/referencing';
import type { Position } from 'geojson';
import { GeometryError } from '../errors';
import { movedTo, planeDistance, withX } from '../plane/position';
import { ANGLE_NOISE, eastwards, wrap } from './longitudes';
import { mappingOf, type Mapping } from './mapping';

export const METERS_PER_DEGREE = 111_320;

/** The latitude that stands in for a pole where a map cannot show it: 111 m away. */
export const NEAR_POLE = 89.999;

/** 1 for the north pole, -1 for the south. */
export type Pole = 1 | -1;

/** How a CRS, east first, lays out the globe. Longitudes are in degrees from its own prime meridian. */
export interface Chart {
  /** A full circle in the unit of a geographic CRS; undefined for a projected one. */
  readonly turn: number | undefined;
  /** The rough length of one unit on the ground, in metres. */
  readonly unit: number;
  /** The longitude of the west edge, if the map is torn along a meridian. The east edge is 360° on. */
  readonly seam: number | undefined;
  /** The pole that a map with no seam spreads round its outside, as one centred on the other pole does. */
  readonly rim?: Pole | undefined;
  /** From longitude and latitude. `seam` and `seam + 360` go to their own edges. */
  readonly project: Mapping;
  /** To longitude and latitude, between the edges if there are any. */
  readonly unproject: Mapping;
}

/** A full circle in the unit of a geographic CRS, alone or in a compound; undefined for other kinds. */
export function turnOf(crs: Crs): number | undefined {
  const [horizontal] = componentsOf(crs);
  if (horizontal.kind !== 'geographic') return undefined;
  const turn = (2 * Math.PI) / horizontal.coordinateSystem.axes[0].unit.factor;
  // Definitions round the size of a degree.
  return Math.abs(turn / Math.round(turn) - 1) < 1e-8 ? Math.round(turn) : turn;
}

/** The fewest values that a position in a CRS can have. */
export function leastLengthIn(crs: Crs): number {
  const [{ kind }] = componentsOf(crs);
  if (kind !== 'vertical' && kind !== 'temporal') return kind === 'geocentric' ? 3 : 2;
  throw new GeometryError('UNSUITABLE_CRS', `${crs.name} is a ${kind} CRS; geometry needs one with a horizontal part.`);
}

export function isOnSeam(longitude: number, seam: number): boolean {
  const east = longitude - seam;
  // Nearly all longitudes are spared the division.
  return !(east > 1 && east < 359) && Math.abs(wrap(east, 360)) <= 360 * ANGLE_NOISE;
}

/** The position with its longitude between `seam` and `seam + 360`. */
export function intoFrame(position: Position, seam: number): Position {
  const isInside = position[0] >= seam && position[0] <= seam + 360;
  return isInside ? position : withX(position, seam + eastwards(seam, position[0], 360));
}

function geographicChart(crs: GeographicCrs): Chart {
  const turn = turnOf(crs) as number;
  const scaled = (by: number, over: number): Mapping =>
    by === over ? (p) => p : (p) => movedTo(p, (p[0] * by) / over, (p[1] * by) / over);
  return {
    turn,
    unit: (METERS_PER_DEGREE * 360) / turn,
    seam: -180,
    project: scaled(turn, 360),
    unproject: scaled(360, turn),
  };
}

function centralMeridianOf({ conversion }: ProjectedCrs): number {
  const parameter = conversion.parameters.find(({ name }) => /^longitude of|central.meridian/i.test(name));
  return parameter ? Number(((parameter.value * parameter.unit.factor * 180) / Math.PI).toFixed(12)) : 0;
}

/** Where rounding takes a point on one edge to the other, it is moved inside by this much: ten micrometres. */
const INSET = 1e-10;

function projectedChart(crs: ProjectedCrs): Chart {
  const base = geographicChart(crs.base);
  const projection = findTransform(crs.base, crs, { longitudeFirst: true });
  const [forward, inverse] = [mappingOf(projection), mappingOf(projection.inverse())];
  const unit = crs.coordinateSystem.axes[0].unit.factor;
  const project: Mapping = (position) => forward(base.project(position) as Position);
  const unproject: Mapping = (position) => {
    const geographic = inverse(position);
    return geographic && base.unproject(geographic);
  };

  const seam = centralMeridianOf(crs) - 180;
  const areApart = ([a, b]: (Position | undefined)[], meters: number): boolean =>
    !!a && !!b && planeDistance(a, b) * unit > meters;
  const [west, east] = [
    [seam, seam + INSET],
    [seam + 360, seam + 360 - INSET],
  ].map(
    (choices) =>
      choices[
        Number(
          areApart(
            choices.map((x) => project([x, 41])),
            1,
          ),
        )
      ],
  );
  const edgesAt = (latitude: number): (Position | undefined)[] => [west, east].map((x) => project([x, latitude]));
  const isTorn = [-41, 41].every((latitude) => areApart(edgesAt(latitude), 1000));
  if (!isTorn) {
    const rim = ([1, -1] as const).find((pole) =>
      areApart(
        [0, 180].map((x) => project([x, pole * NEAR_POLE])),
        1e6,
      ),
    );
    return { turn: undefined, unit, seam: undefined, rim, project, unproject };
  }

  return {
    turn: undefined,
    unit,
    seam,
    project: (position) =>
      project(isOnSeam(position[0], seam) ? withX(position, position[0] < seam + 180 ? west : east) : position),
    unproject(position) {
      const geographic = unproject(position);
      if (!geographic) return undefined;
      if (!isOnSeam(geographic[0], seam)) return intoFrame(geographic, seam);
      const [toWest, toEast] = edgesAt(geographic[1]).map((edge) => (edge ? planeDistance(edge, position) : Infinity));
      return withX(geographic, toEast < toWest ? seam + 360 : seam);
    },
  };
}

const charts = /* @__PURE__ */ new WeakMap<Crs, Chart>();

/** Undefined for a CRS that is no map of the globe: geocentric, vertical or engineering. */
export function chartOf(crs: Crs): Chart | undefined {
  const [horizontal] = componentsOf(crs);
  if (horizontal.kind !== 'geographic' && horizontal.kind !== 'projected') return undefined;
  const chart =
    charts.get(horizontal) ??
    (horizontal.kind === 'projected' ? projectedChart(horizontal) : geographicChart(horizontal));
  charts.set(horizontal, chart);
  return chart;
}
