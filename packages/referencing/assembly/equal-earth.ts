// The forward twin of Equal Earth in src/methods/projections/equal-area-world.ts.
// Own coefficients: six each of the polynomials in θ² for cos θ / width and for height / θ.
import { atan2, quintic } from './elementary';
import { OWN, toAuxiliary } from './latitudes';
import { COEFFICIENTS, COS, get, set, SIN, X, Y } from './memory';
import { all, div, mul, sqrt, square, sub } from './vector';

/** √3 / 2 */
const SINE_AT_POLE = 0.8660254037844386;
const SLOPE = COEFFICIENTS + OWN * 8;
const HEIGHT = SLOPE + 6 * 8;

export function equalEarthForward(count: usize): void {
  toAuxiliary(count);
  for (let i: usize = 0; i < count; i += 2) {
    const sin = mul(get(SIN, i), all(SINE_AT_POLE));
    set(SIN, i, sin);
    set(COS, i, sqrt(sub(all(1), square(sin))));
  }
  atan2(SIN, COS, Y, count);
  for (let i: usize = 0; i < count; i += 2) {
    const theta = get(Y, i);
    set(X, i, div(mul(get(X, i), get(COS, i)), quintic(SLOPE, square(theta))));
    set(Y, i, mul(theta, quintic(HEIGHT, square(theta))));
  }
}
