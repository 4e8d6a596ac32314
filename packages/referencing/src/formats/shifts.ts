// A definition's own way to another datum: TOWGS84, grids and bound CRSs.
import { looseKey } from '@geo/naming';
import type { Crs, SingleCrs } from '../model/crs';
import { CrsError } from '../model/errors';
import { HELMERT_PARAMETERS, TO_WGS84 } from '../model/helmert-shift';
import { codeOf, deepFreeze, identifierFor, type IdentifiedObject } from '../model/identified';
import type { GridFile, ParameterValue, Transformation } from '../model/operation';
import { Units, type Unit } from '../model/unit';
import { WGS84 } from '../model/wgs84';
import type { GivenParameter } from './conversions';
import { withEllipsoidalHeight } from './parts';

const KNOWN_PARAMETERS: typeof HELMERT_PARAMETERS = [
  ...HELMERT_PARAMETERS,
  [8601, 'Latitude offset', Units.ARC_SECOND],
  [8602, 'Longitude offset', Units.ARC_SECOND],
  [8603, 'Vertical Offset', Units.METER],
  [8617, 'Ordinate 1 of evaluation point', Units.METER],
  [8618, 'Ordinate 2 of evaluation point', Units.METER],
  [8667, 'Ordinate 3 of evaluation point', Units.METER],
];

export const HELMERT_UNITS = HELMERT_PARAMETERS.map(([code, , unit]) => ({ code: `EPSG:${code}`, unit }));

/** `+nadgrids=@null`: latitudes and longitudes are those of WGS 84, whatever the ellipsoid. */
function nullShift(): Transformation {
  const parameters = ['Latitude offset', 'Longitude offset'].map((name) => shiftParameter(name, undefined, 0));
  return { name: TO_WGS84, method: { name: 'Geographic2D offsets', code: 'EPSG:9619' }, parameters, target: WGS84 };
}

export const isNullGrid = (list: string): boolean => /^@?null$/i.test(list);

/** The files in a list of PROJ's. The first that is supplied serves all points. */
export function gridFilesOf(list: string): GridFile[] {
  const names = list.split(',').map((name) => name.trim().replace(/^@/, ''));
  const gridFiles = names.filter((name) => name && !isNullGrid(name)).map((name) => ({ name }));
  if (gridFiles.length === 0) throw new CrsError('INVALID_PARAMETER', 'the name of a grid file is missing');
  return gridFiles;
}

/** The shift of `+nadgrids` or `+geoidgrids`. */
export function gridShift(list: string, kind: 'horizontal' | 'geoid'): Transformation {
  if (kind === 'horizontal' && isNullGrid(list)) return nullShift();
  const common = { name: TO_WGS84, parameters: [], gridFiles: gridFilesOf(list) };
  if (kind === 'horizontal') return { ...common, method: { name: 'NTv2', code: 'EPSG:9615' }, target: WGS84 };
  const target = deepFreeze({
    ...withEllipsoidalHeight(WGS84, Units.METER),
    identifiers: [identifierFor('EPSG:4979')],
  });
  return { ...common, method: { name: 'Geographic3D to GravityRelatedHeight (gtx)', code: 'EPSG:9665' }, target };
}

/** The unit that an abridged transformation implies for a parameter. */
export function abridgedUnit(code: string | undefined): Unit | undefined {
  return KNOWN_PARAMETERS.find(([known]) => `EPSG:${known}` === code)?.[2];
}

/** A parameter of a bound CRS. Without a unit it is abridged, and a scale difference is then written as the whole scale. */
function shiftParameter(name: string, code: string | undefined, value: number, unit?: Unit): ParameterValue {
  const known =
    KNOWN_PARAMETERS.find((each) => looseKey(each[1]) === looseKey(name)) ??
    KNOWN_PARAMETERS.find((each) => `EPSG:${each[0]}` === code);
  if (!known) {
    if (unit && code) return { name, code, value, unit };
    throw new CrsError(
      'INVALID_PARAMETER',
      `the parameter "${name}" is not known, so it needs a unit and an EPSG code`,
    );
  }
  if (unit && unit.kind !== known[2].kind) {
    throw new CrsError('INVALID_PARAMETER', `"${name}" needs a unit of ${known[2].kind}, not ${unit.name}`);
  }
  const isWholeScale = !unit && known[2].kind === 'scale';
  if (isWholeScale && Math.abs(value - 1) > 0.01) {
    throw new CrsError('INVALID_PARAMETER', `"${name}" is ${value}; without a unit it must be a ratio near 1`);
  }
  const stated = isWholeScale ? Number(((value - 1) * 1e6).toFixed(9)) : value;
  return { name: known[1], code: `EPSG:${known[0]}`, value: stated, unit: unit ?? known[2] };
}

/** The CRS with a shift on its datum; on the first component's, for a compound one. */
export function bind(crs: Crs, boundTo: Transformation): Crs {
  switch (crs.kind) {
    case 'compound': {
      const index = /height|vertical/i.test(boundTo.method.name) ? 1 : 0;
      return { ...crs, components: crs.components.with(index, bind(crs.components[index], boundTo) as SingleCrs) };
    }
    case 'projected':
      return { ...crs, base: { ...crs.base, datum: { ...crs.base.datum, boundTo } } };
    case 'engineering':
    case 'temporal':
      throw new CrsError('INVALID_CRS', `a CRS that is ${crs.kind} cannot be bound to another`);
    default:
      return { ...crs, datum: { ...crs.datum, boundTo } } as Crs;
  }
}

export function boundToOf(crs: Crs): Transformation | undefined {
  if (crs.kind === 'compound') return undefined;
  const { datum } = crs.kind === 'projected' ? crs.base : crs;
  return 'boundTo' in datum ? datum.boundTo : undefined;
}

/** The parameter that names a shift's grid file. */
export function gridParameterOf({
  method,
  gridFiles,
}: Transformation): { name: string; code: string; value: string } | undefined {
  if (!gridFiles) return undefined;
  const value = gridFiles.map(({ name }) => name).join(',');
  return /GravityRelatedHeight/i.test(method.name)
    ? { name: 'Geoid (height correction) model file', code: 'EPSG:8666', value }
    : { name: 'Latitude and longitude difference file', code: 'EPSG:8656', value };
}

/** What WKT 2 and PROJJSON say of the transformation in a bound CRS. */
interface GivenShift {
  readonly identity: IdentifiedObject;
  readonly method: IdentifiedObject;
  readonly parameters: readonly GivenParameter[];
  readonly target: Crs;
  readonly gridFiles: GridFile[];
  readonly accuracy: number | undefined;
  readonly area: Transformation['area'];
}

export function boundShift({
  identity,
  method,
  parameters,
  target,
  gridFiles,
  accuracy,
  area,
}: GivenShift): Transformation {
  const code = codeOf(method, 'EPSG');
  return {
    ...identity,
    method: { name: method.name, ...(code && { code }) },
    parameters: parameters.map((each) =>
      each.place.blame(() => shiftParameter(each.name, each.code, each.value, each.unit)),
    ),
    target,
    ...(gridFiles.length > 0 && { gridFiles }),
    ...(accuracy !== undefined && { accuracy }),
    ...(area && { area }),
  };
}
