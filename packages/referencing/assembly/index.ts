// The SIMD back end, in AssemblyScript. Each function makes a few short passes over the block, two points at a time:
// the processor overlaps the iterations of a short loop, which hides the latency of the polynomials.
export {
  azimuthalForward,
  azimuthalInverse,
  doubleStereographicForward,
  doubleStereographicInverse,
} from './azimuthals';
export { albersForward, albersInverse, lambertConicForward, lambertConicInverse } from './conics';
export { equalEarthForward } from './equal-earth';
export { geocentricForward, geocentricInverse } from './geocentric';
export { joinPairs, splitPairs } from './pairs';
export { COEFFICIENTS, PAIRS, X, Y, Z } from './memory';
export { mercatorForward, mercatorInverse } from './mercator';
export { affinePlane, affineSpace, range, wrap } from './steps';
export { transverseMercatorForward, transverseMercatorInverse } from './transverse-mercator';
