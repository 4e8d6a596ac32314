import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findTransform } from '../../src/index';
import { BLOCK_SIZE, plainBlock, vectorBlock } from '../../src/pipeline/block';
import { compileBlock } from '../../src/pipeline/block-runner';
import { optimize } from '../../src/pipeline/simplify';
import { ProgramTransform } from '../../src/pipeline/transform';

/** Each SIMD kernel, in each hemisphere and aspect that takes another path through it. */
const CASES = {
  'Web Mercator': [4326, 3857],
  Mercator: [4326, 3395],
  'Transverse Mercator': [4326, 32632],
  'Transverse Mercator, origin off the equator': [4277, 27700],
  'Lambert conic, north': [4171, 2154],
  'Lambert conic, south': [4283, 3112],
  'Albers, north': [4269, 5070],
  'Albers, south': [4283, 3577],
  'Lambert azimuthal, oblique': [4258, 3035],
  'Lambert azimuthal, polar': [4326, 6931],
  'polar stereographic, north': [4326, 3413],
  'polar stereographic, south': [4326, 3031],
  'oblique stereographic': [4289, 28992],
  'Equal Earth': [4326, 8857],
  geocentric: [4979, 4978],
  'a datum shift chosen by area': [4230, 4326],
};

const TOLERANCE = 1e-5;
const [simd, plain] = [vectorBlock(), plainBlock()];
const stepsOf = (transform) => optimize(ProgramTransform.programOf(transform).steps);

function runner(steps, block) {
  const run = compileBlock(steps, block);
  return (points) => {
    points.forEach(([x, y, z], i) => ([block.x[i], block.y[i], block.z[i]] = [x, y, z]));
    run(points.length);
    return points.map((_, i) =>
      Number.isFinite(block.x[i] + block.y[i]) ? [block.x[i], block.y[i], block.z[i]] : undefined,
    );
  };
}

const uniform = (limit) => fc.noBias(fc.integer({ min: -1e9, max: 1e9 })).map((n) => (n / 1e9) * limit);
const anyOf = (limit, special) =>
  fc.oneof({ weight: 6, arbitrary: uniform(limit) }, fc.constantFrom(0, ...special, ...special.map((value) => -value)));
const BROKEN = [NaN, Infinity, 1e300];
const places = fc.tuple(anyOf(200, [180, 360, 600, ...BROKEN]), anyOf(90, [90, 89.9999, 91, ...BROKEN]), uniform(1e5));
const mapPoints = fc.tuple(anyOf(2.5e7, [1e9, ...BROKEN]), anyOf(2.5e7, [1e9, ...BROKEN]), uniform(7e6));
const blocksOf = (points) => fc.array(points, { minLength: 1, maxLength: BLOCK_SIZE, size: 'max' });

function onGround([longitude, latitude, height]) {
  const [λ, φ] = [longitude, latitude].map((degrees) => (degrees * Math.PI) / 180);
  return [6.4e6 * Math.cos(φ) * Math.cos(λ), 6.4e6 * Math.cos(φ) * Math.sin(λ), 6.4e6 * Math.sin(φ), height];
}

function expectAgreement(steps, points, inMetres) {
  const [fast, slow] = [runner(steps, simd), runner(steps, plain)];
  let answered = 0;
  const agree = (block) => {
    const [a, b] = [fast(block), slow(block)];
    block.forEach((point, i) => {
      if (!a[i] !== !b[i]) throw new Error(`Only one back end fails at ${point}: ${a[i]} against ${b[i]}`);
      if (!a[i]) return;
      answered++;
      const [p, q] = [inMetres(a[i]), inMetres(b[i])];
      // Beyond 100,000 km from the origin, rounding alone passes the tolerance.
      const allowed = TOLERANCE * Math.max(1, Math.hypot(...p) / 1e8) ** 2;
      if (!(Math.hypot(...p.map((value, k) => value - q[k])) <= allowed))
        throw new Error(`At ${point}: ${a[i]} against ${b[i]}`);
    });
  };
  fc.assert(fc.property(blocksOf(points), agree), { numRuns: 15 });
  expect(answered).toBeGreaterThan(20);
}

describe.each(Object.entries(CASES))('%s', (_, [source, target]) => {
  const transform = findTransform(source, target, { longitudeFirst: true });
  const givesAngles = target === 4326;

  test('the back ends agree to 0.01 mm forwards, and fail the same points', () => {
    expect(stepsOf(transform).length).toBeGreaterThan(1);
    expectAgreement(stepsOf(transform), places, givesAngles ? onGround : (p) => p);
  });

  test('and backwards', () => {
    expectAgreement(stepsOf(transform.inverse()), givesAngles ? places : mapPoints, onGround);
  });

  test('a result does not depend on its neighbours, so shared vertices stay shared', () => {
    const run = runner(stepsOf(transform), simd);
    const together = (block) =>
      void expect(run(block).slice(0, 8)).toEqual(
        block.slice(0, 8).map((point) => run([point, point, point, point])[0]),
      );
    fc.assert(fc.property(blocksOf(places), together), { numRuns: 10 });
  });
});

test('every kernel in these cases runs on the SIMD back end', () => {
  const kernels = (steps) => steps.flatMap((step) => step.kernel ?? kernels(step.steps ?? step.branches ?? []));
  const all = Object.values(CASES).flatMap(([source, target]) => kernels(stepsOf(findTransform(source, target))));
  expect(simd.vector).toBeDefined();
  expect(new Set(all.map((kernel) => kernel.vector?.name))).toEqual(
    new Set([
      'mercator',
      'transverseMercator',
      'lambertConic',
      'albers',
      'azimuthal',
      'doubleStereographic',
      'equalEarth',
      'geocentric',
    ]),
  );
});
