// One reader serves WKT 1, Esri's dialect and WKT 2: files mix them, and they differ in little but keywords.
import { looseKey } from '@geo/naming';
import type { Crs, EngineeringCrs, GeocentricCrs, GeographicCrs, TemporalCrs, VerticalCrs } from '../../model/crs';
import type { IdentifiedObject } from '../../model/identified';
import { Units } from '../../model/unit';
import { GEOCENTRIC_DIRECTIONS } from '../axes';
import { excerpt } from '../definition-error';
import { compoundOf, isFlat, withEllipsoidalHeight, type Vocabulary } from '../parts';
import { bind, boundShift, gridFilesOf } from '../shifts';
import type { Element } from './element';
import { readSystem } from './read-axes';
import {
  isVersion1,
  readDatumIdentity,
  readGeodeticDatum,
  readIdentity,
  readUnit,
  readUsage,
  readVerticalDatum,
  unitFrom,
} from './read-parts';
import { readParameter, readProjected } from './read-projected';
import { scanWkt } from './scan';

const CRS_KEYWORDS = ['GEOGCRS', 'GEODCRS', 'PROJCRS', 'VERTCRS', 'ENGCRS', 'TIMECRS', 'COMPOUNDCRS', 'BOUNDCRS'];
/** WKT 1's type of vertical datum for heights above the ellipsoid. */
const ELLIPSOIDAL_HEIGHTS = '2002';

const header = (crs: Element): IdentifiedObject => ({ ...readIdentity(crs), ...readUsage(crs) });

function readGeographic(crs: Element, isBase = false): GeographicCrs {
  const meridian = crs.optional('PRIMEM');
  const impliedUnit = (meridian && readUnit(meridian, 'angle')) ?? Units.DEGREE;
  // WKT 1 puts longitude first by default. A base's order moves no point, so it takes that of nearly all of EPSG's.
  const coordinateSystem = readSystem(crs, 'geographic', isBase ? ['north', 'east'] : ['east', 'north'], impliedUnit);
  const datum = readGeodeticDatum(crs, coordinateSystem.axes[0].unit);
  const flat: GeographicCrs = { kind: 'geographic', ...header(crs), datum, coordinateSystem };
  return isBase ? flat : (withLinearUnit(flat, crs) as GeographicCrs);
}

/** Esri marks a three-dimensional CRS by the unit of its heights. */
function withLinearUnit(crs: Crs, element: Element): Crs {
  const unit = element.optional('LINUNIT');
  return unit && isFlat(crs) ? withEllipsoidalHeight(crs, unitFrom(unit, 'length')) : crs;
}

function readGeodetic(crs: Element): GeographicCrs | GeocentricCrs {
  if (crs.optional('CS')?.name.toLowerCase() === 'ellipsoidal') return readGeographic(crs);
  const coordinateSystem = readSystem(crs, 'geocentric', GEOCENTRIC_DIRECTIONS);
  return { kind: 'geocentric', ...header(crs), datum: readGeodeticDatum(crs, Units.DEGREE), coordinateSystem };
}

function readVertical(crs: Element): VerticalCrs {
  let isDown = false;
  for (const { name, value, place } of crs.all('PARAMETER').map(readParameter)) {
    if (looseKey(name) === 'direction' && Math.abs(value) === 1) isDown = value < 0;
    else if (looseKey(name) !== 'verticalshift' || value !== 0) {
      const expected = 'only a Direction of 1 or -1 and a Vertical_Shift of 0 are supported';
      throw place.error(`${excerpt(name)} is ${value}; ${expected}`, 'INVALID_PARAMETER');
    }
  }
  const coordinateSystem = readSystem(crs, 'vertical', [isDown ? 'down' : 'up']);
  return { kind: 'vertical', ...header(crs), datum: readVerticalDatum(crs), coordinateSystem };
}

function readEngineering(crs: Element): EngineeringCrs {
  const datum = isVersion1(crs) ? crs.optional('EDATUM') : crs.required('EDATUM');
  return {
    kind: 'engineering',
    ...header(crs),
    datum: { kind: 'engineering', ...(datum ? readDatumIdentity(datum) : { name: crs.name }) },
    coordinateSystem: readSystem(crs, 'engineering', ['east', 'north'], Units.METER),
  };
}

function readTemporal(crs: Element): TemporalCrs {
  const datum = crs.required('TDATUM');
  const origin = datum.required('TIMEORIGIN').text(0, 'a date');
  const coordinateSystem = readSystem(crs, 'temporal', ['future']);
  return {
    kind: 'temporal',
    ...header(crs),
    datum: { kind: 'temporal', ...readIdentity(datum), origin },
    coordinateSystem,
  };
}

function readBound(crs: Element, vocabulary: Vocabulary): Crs {
  const [source, target] = ['SOURCECRS', 'TARGETCRS'].map((keyword) =>
    readCrs(crs.required(keyword).required(...CRS_KEYWORDS), vocabulary),
  );
  const shift = crs.required('ABRIDGEDTRANSFORMATION');
  const method = readIdentity(shift.required('METHOD'));
  const parameters = shift.all('PARAMETER').map(readParameter);
  const gridFiles = shift
    .all('PARAMETERFILE')
    .flatMap((file) => file.blame(() => gridFilesOf(file.text(1, 'a file name'))));
  const accuracy = shift.optional('OPERATIONACCURACY')?.number(0, 'the accuracy');
  const { area } = readUsage(shift);
  return bind(
    source,
    boundShift({ identity: readIdentity(shift), method, parameters, target, gridFiles, accuracy, area }),
  );
}

function isEllipsoidalHeight({ keyword, children }: Element): boolean {
  const isEllipsoidal = (datum: Element): boolean =>
    datum.keyword === 'DATUM' || (datum.keyword === 'VDATUM' && datum.values[1]?.text === ELLIPSOIDAL_HEIGHTS);
  return keyword === 'VERTCRS' && children.some(isEllipsoidal);
}

/** A CRS followed by others. Heights above the ellipsoid are a third axis of the first, and no CRS of their own. */
function join(first: Crs, others: Element[], vocabulary: Vocabulary, identity?: IdentifiedObject): Crs {
  const parts = [first, ...others.map((other) => readCrs(other, vocabulary))];
  const [, second] = parts;
  if (parts.length === 2 && isFlat(first) && second.kind === 'vertical' && isEllipsoidalHeight(others[0])) {
    return withEllipsoidalHeight(first, second.coordinateSystem.axes[0].unit);
  }
  return compoundOf(identity ?? { name: parts.map(({ name }) => name).join(' + ') }, parts);
}

function readKind(crs: Element, vocabulary: Vocabulary): Crs {
  const derivation = crs.children.find(({ keyword }) => keyword === 'DERIVINGCONVERSION');
  if (derivation)
    throw derivation.error('a derived CRS, such as one with a rotated pole, is not supported', 'UNKNOWN_METHOD');
  switch (crs.keyword) {
    case 'GEOGCRS':
      return readGeographic(crs);
    case 'GEODCRS':
      return readGeodetic(crs);
    case 'PROJCRS':
      return withLinearUnit(readProjected(crs, readGeographic(crs.required('GEOGCRS'), true), vocabulary), crs);
    case 'VERTCRS':
      return readVertical(crs);
    case 'ENGCRS':
      return readEngineering(crs);
    case 'TIMECRS':
      return readTemporal(crs);
    case 'BOUNDCRS':
      return readBound(crs, vocabulary);
    case 'COMPOUNDCRS': {
      const [first = crs.required('PROJCRS', 'GEOGCRS'), ...others] = crs.all(...CRS_KEYWORDS);
      return join(readCrs(first, vocabulary), others, vocabulary, header(crs));
    }
    default:
      throw crs.error(
        `${excerpt(crs.word)} is not a kind of CRS that is read; expected PROJCS, GEOGCS, ${CRS_KEYWORDS.join(', ')} or the like`,
      );
  }
}

function readCrs(element: Element, vocabulary: Vocabulary): Crs {
  return element.blame(() => {
    const crs = readKind(element, vocabulary);
    // Some of Esri's programs put the vertical CRS inside the horizontal one.
    const inner = element.word === 'PROJCS' || element.word === 'GEOGCS' ? element.all('VERTCRS') : [];
    return inner.length > 0 ? join(crs, inner, vocabulary) : crs;
  });
}

export function readWkt(text: string, vocabulary: Vocabulary): Crs {
  const elements = scanWkt(text);
  const [first, ...others] = elements;
  const stray = others.find(({ keyword }, index) => index > 0 || keyword !== 'VERTCRS');
  if (stray) throw stray.error(`${excerpt(stray.word)} follows the end of the CRS; check the brackets before it`);
  const crs = readCrs(first, vocabulary);
  const whole = others.length > 0 ? join(crs, others, vocabulary) : crs;
  for (const element of elements) element.checkAllRead();
  return whole;
}
