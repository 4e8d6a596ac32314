import type { AreaOfUse } from '../../model/area';
import { axisDirectionNamed, type Axis } from '../../model/axis';
import type { CoordinateSystem } from '../../model/coordinate-system';
import type { Crs, GeographicCrs, ProjectedCrs, SingleCrs } from '../../model/crs';
import { shapeOf, type Ellipsoid, type GeodeticDatum, type VerticalDatum } from '../../model/datum';
import { codeOf, type IdentifiedObject } from '../../model/identified';
import type { Transformation } from '../../model/operation';
import { Units, type Measure, type Unit } from '../../model/unit';
import { GREENWICH } from '../../model/wgs84';
import { axisOf, checkedSystem, impliedSystem, systemKindNamed } from '../axes';
import { readConversion, type GivenParameter } from '../conversions';
import { excerpt } from '../definition-error';
import { unitOf, valueIn } from '../numbers';
import {
  areaOf,
  compoundOf,
  ellipsoidOf,
  identifierOf,
  identityOf,
  inverseFlatteningOf,
  type Vocabulary,
} from '../parts';
import { bind, boundShift, gridFilesOf } from '../shifts';
import { scanJson, type Json } from './scan';

export const UNIT_TYPES: Readonly<Record<Unit['kind'], string>> = {
  length: 'LinearUnit',
  angle: 'AngularUnit',
  scale: 'ScaleUnit',
  time: 'TimeUnit',
};
/** The units that are written as a bare name. */
export const PLAIN_UNITS: readonly Unit[] = [Units.METER, Units.DEGREE, Units.UNITY];
export const BBOX_EDGES = ['south_latitude', 'west_longitude', 'north_latitude', 'east_longitude'];

function readIdentity(json: Json): IdentifiedObject {
  const id = json.optional('id');
  const identifiers = (id ? [id] : json.list('ids')).flatMap((each) =>
    identifierOf(each.required('authority').text, each.required('code').text),
  );
  return identityOf(json.optional('name')?.text ?? 'unknown', identifiers, json.optional('remarks')?.text);
}

function readUsage(json: Json): { area?: AreaOfUse; scope?: string } {
  const [usage = json] = json.list('usages');
  const [box, scope] = [usage.optional('bbox'), usage.optional('scope')?.text];
  const area = box?.blame(() =>
    areaOf(
      usage.optional('area')?.text,
      BBOX_EDGES.map((edge) => box.required(edge).number),
    ),
  );
  return { ...(area && { area }), ...(scope && scope !== 'unknown' && { scope }) };
}

function readUnit(json: Json): Unit {
  if (!json.isObject) {
    const unit = PLAIN_UNITS.find(({ name }) => name === json.text.toLowerCase().replace('meter', 'metre'));
    if (!unit)
      throw json.error(`the unit ${excerpt(json.text)} must be metre, degree, unity or an object`, 'INVALID_CRS');
    return unit;
  }
  const type = json.required('type');
  const kind = (Object.keys(UNIT_TYPES) as Unit['kind'][]).find(
    (each) => UNIT_TYPES[each].toLowerCase() === type.text.toLowerCase(),
  );
  if (!kind) throw type.error(`the type of a unit is one of ${Object.values(UNIT_TYPES).join(', ')}`, 'INVALID_CRS');
  const factor = json.required('conversion_factor');
  if (factor.number <= 0) throw factor.error('the size of a unit must be above zero', 'INVALID_CRS');
  const identity = readIdentity(json);
  return unitOf(identity.name, kind, factor.number, codeOf(identity));
}

function readMeasure(json: Json, usual: Unit): Measure {
  if (!json.isObject) return { value: json.number, unit: usual };
  const unit = readUnit(json.required('unit'));
  if (unit.kind !== usual.kind) throw json.error(`expected a unit of ${usual.kind}, not ${unit.name}`, 'INVALID_CRS');
  return { value: json.required('value').number, unit };
}

function readEllipsoid(json: Json): Ellipsoid {
  const radius = json.optional('radius');
  const { value, unit } = readMeasure(radius ?? json.required('semi_major_axis'), Units.METER);
  const minor = radius ?? json.optional('semi_minor_axis');
  const flattening = minor
    ? inverseFlatteningOf(value, valueIn(readMeasure(minor, Units.METER), unit))
    : json.required('inverse_flattening').number;
  return json.blame(() => ellipsoidOf(readIdentity(json), value, flattening, unit));
}

const datumIn = (crs: Json): Json => crs.optional('datum_ensemble') ?? crs.required('datum');

function readDatum(crs: Json): Omit<VerticalDatum, 'kind'> {
  const json = datumIn(crs);
  const [anchor, frameEpoch] = [json.optional('anchor')?.text, json.optional('frame_reference_epoch')?.number];
  const members = json.list('members').map(readIdentity);
  return {
    ...readIdentity(json),
    ...(anchor && { anchor }),
    ...(frameEpoch !== undefined && { frameEpoch }),
    ...(members.length > 0 && { ensemble: { members, accuracy: json.required('accuracy').number } }),
  };
}

function readGeodeticDatum(crs: Json): GeodeticDatum {
  const meridian = datumIn(crs).optional('prime_meridian');
  const primeMeridian = meridian
    ? { ...readIdentity(meridian), longitude: readMeasure(meridian.required('longitude'), Units.DEGREE) }
    : GREENWICH;
  return {
    kind: 'geodetic',
    ...readDatum(crs),
    ellipsoid: readEllipsoid(datumIn(crs).required('ellipsoid')),
    primeMeridian,
  };
}

function readAxis(json: Json, kind: SingleCrs['kind'], isCounted: boolean): Axis {
  const word = json.required('direction');
  const direction = axisDirectionNamed(word.text);
  if (!direction) throw word.error(`${excerpt(word.text)} is not a direction, such as north, east or up`);
  const unit = isCounted ? Units.UNITY : readUnit(json.required('unit'));
  const meridian = json.optional('meridian')?.required('longitude');
  return {
    ...axisOf(kind, direction, unit, json.optional('name')?.text, json.optional('abbreviation')?.text),
    ...(meridian && { meridian: valueIn(readMeasure(meridian, Units.DEGREE), Units.DEGREE) }),
  };
}

function readSystem(crs: Json, kind: SingleCrs['kind']): CoordinateSystem {
  const json = crs.required('coordinate_system');
  return json.blame(() => {
    const systemKind = systemKindNamed(json.required('subtype').text);
    return checkedSystem(
      kind,
      json.list('axis').map((axis) => readAxis(axis, kind, systemKind === 'ordinal')),
      systemKind,
    );
  });
}

function readParameter(place: Json): GivenParameter {
  const identity = readIdentity(place);
  const unit = place.optional('unit');
  return {
    name: identity.name,
    code: codeOf(identity, 'EPSG'),
    value: place.required('value').number,
    unit: unit && readUnit(unit),
    place,
  };
}

function readBase(json: Json): GeographicCrs {
  const coordinateSystem = json.optional('coordinate_system')
    ? readSystem(json, 'geographic')
    : impliedSystem('geographic', ['north', 'east'], Units.DEGREE);
  return {
    kind: 'geographic',
    ...readIdentity(json),
    ...readUsage(json),
    datum: readGeodeticDatum(json),
    coordinateSystem,
  };
}

function readProjection(json: Json, { methods }: Vocabulary): Pick<ProjectedCrs, 'base' | 'conversion'> {
  const base = readBase(json.required('base_crs'));
  const conversion = json.required('conversion');
  const place = conversion.required('method');
  const method = readIdentity(place);
  const given = {
    name: method.name,
    code: codeOf(method, 'EPSG'),
    place,
    parameters: conversion.list('parameters').map(readParameter),
    units: { angle: Units.DEGREE, length: Units.METER },
    shape: shapeOf(base.datum.ellipsoid),
  };
  return { base, conversion: { ...readIdentity(conversion), ...readConversion(given, methods) } };
}

function readShift(json: Json, target: Crs): Transformation {
  const method = readIdentity(json.required('method'));
  const isFile = (parameter: Json): boolean => typeof parameter.required('value').content === 'string';
  const parameters = json
    .list('parameters')
    .filter((each) => !isFile(each))
    .map(readParameter);
  const gridFiles = json
    .list('parameters')
    .filter(isFile)
    .flatMap((file) => gridFilesOf(file.required('value').text));
  const [accuracy, { area }] = [json.optional('accuracy')?.number, readUsage(json)];
  return boundShift({ identity: readIdentity(json), method, parameters, target, gridFiles, accuracy, area });
}

function readKind(json: Json, vocabulary: Vocabulary): Crs {
  const type = json.required('type');
  const header = { ...readIdentity(json), ...readUsage(json) };
  const single = <Kind extends SingleCrs['kind']>(
    kind: Kind,
  ): IdentifiedObject & { kind: Kind; coordinateSystem: CoordinateSystem } => ({
    kind,
    ...header,
    coordinateSystem: readSystem(json, kind),
  });
  const inner = (key: string): Crs => readCrs(json.required(key), vocabulary);
  switch (type.text.toLowerCase()) {
    case 'geographiccrs':
    case 'geodeticcrs': {
      const isGeographic = json.required('coordinate_system').required('subtype').text.toLowerCase() === 'ellipsoidal';
      return { ...single(isGeographic ? 'geographic' : 'geocentric'), datum: readGeodeticDatum(json) };
    }
    case 'projectedcrs':
      return { ...single('projected'), ...readProjection(json, vocabulary) };
    case 'verticalcrs':
      return { ...single('vertical'), datum: { kind: 'vertical', ...readDatum(json) } };
    case 'engineeringcrs':
      return { ...single('engineering'), datum: { kind: 'engineering', ...readDatum(json) } };
    case 'temporalcrs': {
      const origin = datumIn(json).required('time_origin').text;
      return { ...single('temporal'), datum: { kind: 'temporal', ...readDatum(json), origin } };
    }
    case 'compoundcrs':
      return compoundOf(
        header,
        json.list('components').map((each) => readCrs(each, vocabulary)),
      );
    case 'boundcrs':
      return bind(inner('source_crs'), readShift(json.required('transformation'), inner('target_crs')));
    default: {
      const expected = 'a geographic, geodetic, projected, vertical, engineering, temporal, compound or bound CRS';
      throw type.error(`the type ${excerpt(type.text)} is not read; expected PROJJSON for ${expected}`, 'INVALID_CRS');
    }
  }
}

function readCrs(json: Json, vocabulary: Vocabulary): Crs {
  return json.blame(() => readKind(json, vocabulary));
}

export function readProjJson(text: string, vocabulary: Vocabulary): Crs {
  return readCrs(scanJson(text), vocabulary);
}
