// Equal-area world maps with straight parallels. Snyder and Voxland (1989), An Album of Map Projections.
import type { Shape } from '../../model/datum';
import { Angle } from '../ellipsoid/angle';
import { authalicLatitude, authalicRadius } from '../ellipsoid/authalic';
import { Meridian } from '../ellipsoid/meridian';
import type { ProjectionKernel } from '../method';
import { centerSpelling, worldMap } from './placement';
import { areaParameter, straightParallels, type Parallels } from './straight-parallels';
import { ESRI_OFFSETS } from '../parameters';

const { PI, sin, cos, asin, sqrt } = Math;

export function sinusoidalKernel(shape: Shape): ProjectionKernel {
  const meridian = new Meridian(shape);
  const φ = new Angle();
  return straightParallels({
    width: (latitude) => φ.set(latitude).cos / sqrt(1 - shape.e2 * φ.sin * φ.sin),
    height: (latitude) => meridian.arcTo(latitude),
    atHeight: (y) => meridian.latitudeAt(y),
  });
}

/** With ε = π - 2θ, Mollweide's equation is Kepler's, ε - sin ε = π (1 - sin φ), which keeps its digits at the pole. */
export function mollweideParameter(): NonNullable<Parallels['parameter']> {
  const angle = new Angle();
  return {
    of(φ) {
      const deficit = (PI * angle.set(φ).cos * angle.cos) / (1 + angle.sin);
      const root = Math.cbrt(6 * deficit);
      const t = root * root;
      let ε = root * (1 + t * (1 / 60 + t * (1 / 1400 + t / 25200)));
      // Below 0.1 that series is exact; above, two of Halley's steps make it so.
      for (let i = 0; i < 2 && root > 0.1; i++) {
        const error = ε - angle.set(ε).sin - deficit;
        const slope = 1 - angle.cos;
        ε -= error / (slope - (error * angle.sin) / (2 * slope));
      }
      return φ === 0 ? 0 : φ >= PI / 2 ? PI / 2 : (PI - ε) / 2;
    },
    toLatitude(θ) {
      const ε = PI - 2 * θ;
      return PI / 2 - 2 * asin(sqrt((ε - sin(ε)) / (2 * PI)));
    },
  };
}

function ellipticalMeridians(width: number, height: number, total: number): ProjectionKernel {
  return straightParallels({
    parameter:
      total === PI ? mollweideParameter() : areaParameter((θ, angle) => 2 * (θ + angle.sin * angle.cos), total),
    width: (θ) => width * cos(θ),
    height: (θ) => height * sin(θ),
    atHeight: (y) => asin(y / height),
  });
}

/** Mollweide's map, cut off at the angle `pole` and enlarged to the sphere's area. */
export function mollweideKernel(pole = PI / 2): ProjectionKernel {
  const total = 2 * pole + sin(2 * pole);
  const radius = sqrt((2 * PI * sin(pole)) / total);
  return ellipticalMeridians((2 * radius) / PI, radius / sin(pole), total);
}

function eckert2(): ProjectionKernel {
  const [width, height] = [2 / sqrt(6 * PI), sqrt((2 * PI) / 3)];
  return straightParallels({
    parameter: { of: (φ) => 2 - sqrt(4 - 3 * sin(φ)), toLatitude: (θ) => asin((θ * (4 - θ)) / 3) },
    width: (θ) => width * (2 - θ),
    height: (θ) => height * θ,
    atHeight: (y) => y / height,
  });
}

function eckert4(): ProjectionKernel {
  const height = 2 * sqrt(PI / (4 + PI));
  return straightParallels({
    parameter: areaParameter((θ, angle) => θ + angle.sin * (angle.cos + 2), 2 + PI / 2),
    width: (θ) => (height / PI) * (1 + cos(θ)),
    height: (θ) => height * sin(θ),
    atHeight: (y) => asin(y / height),
  });
}

function eckert6(): ProjectionKernel {
  const height = 2 / sqrt(2 + PI);
  return straightParallels({
    parameter: areaParameter((θ, angle) => θ + angle.sin, 1 + PI / 2),
    width: (θ) => (height / 2) * (1 + cos(θ)),
    height: (θ) => height * θ,
    atHeight: (y) => y / height,
  });
}

function flatPolarQuartic(): ProjectionKernel {
  const height = sqrt(12 / (2 + Math.SQRT2));
  return straightParallels({
    parameter: areaParameter((θ, angle) => sin(θ / 2) + angle.sin, 1 + Math.SQRT1_2),
    width: (θ) => (height / 6) * (1 + (2 * cos(θ)) / cos(θ / 2)),
    height: (θ) => height * sin(θ / 2),
    atHeight: (y) => 2 * asin(y / height),
  });
}

/** Šavrič, Patterson and Jenny (2018); EPSG Guidance Note 7-2. */
function equalEarth(shape: Shape): ProjectionKernel {
  const [a1, a2, a3, a4, m] = [1.340264, -0.081106, 0.000893, 0.003796, sqrt(3) / 2];
  const [authalic, radius, β] = [authalicLatitude(shape), authalicRadius(shape), new Angle()];
  const kernel = straightParallels({
    parameter: {
      of: (φ) => asin(m * authalic.of(φ, β).sin),
      toLatitude(θ) {
        β.sin = Math.min(sin(θ) / m, 1);
        β.cos = sqrt((1 - β.sin) * (1 + β.sin));
        return authalic.toGeodetic(β);
      },
    },
    width(θ) {
      const t = θ * θ;
      return (radius * cos(θ)) / (m * (a1 + t * (3 * a2 + t * t * (7 * a3 + 9 * a4 * t))));
    },
    height(θ) {
      const t = θ * θ;
      return radius * θ * (a1 + t * (a2 + t * t * (a3 + a4 * t)));
    },
  });
  const series = [a1, a2, 0, a3, a4, 0];
  const slope = series.map((a, k) => (m * (2 * k + 1) * a) / radius);
  return { ...kernel, vector: authalic.vectorKernel('equalEarth', [...slope, ...series.map((a) => radius * a)]) };
}

export const EQUAL_AREA_WORLD_METHODS = [
  { ...worldMap('Equal Earth', 'eqearth', equalEarth), code: 1078 },
  worldMap('Sinusoidal', 'sinu', sinusoidalKernel, { spellings: centerSpelling('Sinusoidal') }),
  worldMap('Mollweide', 'moll', () => mollweideKernel()),
  worldMap('Wagner IV', 'wag4', () => mollweideKernel(PI / 3), {
    spellings: { esri: [{ name: 'Wagner_IV', parameters: { ...ESRI_OFFSETS, Latitude_Of_Origin: 0 } }] },
  }),
  // As PROJ draws it; this one only comes near to keeping areas.
  worldMap('Wagner V', 'wag5', () => ellipticalMeridians(0.90977, 1.65014, 3.00896)),
  worldMap('Eckert II', 'eck2', eckert2),
  worldMap('Eckert IV', 'eck4', eckert4),
  worldMap('Eckert VI', 'eck6', eckert6),
  worldMap('Flat Polar Quartic', 'mbtfpq', flatPolarQuartic),
  worldMap('Quartic Authalic', 'qua_aut', () =>
    straightParallels({
      width: (φ) => cos(φ) / cos(φ / 2),
      height: (φ) => 2 * sin(φ / 2),
      atHeight: (y) => 2 * asin(y / 2),
    }),
  ),
  worldMap('Craster Parabolic', 'crast', () =>
    straightParallels({
      width: (φ) => sqrt(3 / PI) * (2 * cos((2 * φ) / 3) - 1),
      height: (φ) => sqrt(3 * PI) * sin(φ / 3),
      atHeight: (y) => 3 * asin(y / sqrt(3 * PI)),
    }),
  ),
];
