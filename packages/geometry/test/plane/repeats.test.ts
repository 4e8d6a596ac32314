import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markRepeats } from '../../src/plane/repeats';

test('marks the vertices that share a place, within a path or between paths', () => {
  const coordinate = fc.oneof(fc.integer({ min: -6, max: 6 }), fc.constant(-0));
  const paths = fc.array(fc.array(fc.tuple(coordinate, coordinate), { maxLength: 30, size: 'max' }), { maxLength: 4 });
  const property = fc.property(paths, (given) => {
    const all = given.flat();
    const isRepeated = ([x, y], i) => all.some((other, j) => j !== i && other[0] === x && other[1] === y);
    expect([...markRepeats(given)]).toEqual(all.map(isRepeated).map(Number));
  });
  fc.assert(property, { numRuns: 200 });
});

test('still finds a repeat among vertices that crowd its part of the table', () => {
  // Each NaN takes the same slot and equals no other, until there is no room near it.
  const crowd = Array.from({ length: 200 }, () => [NaN, NaN]);
  const line = Array.from({ length: 300 }, (_, i) => [i, 0]);
  expect([...markRepeats([crowd, line, line]).subarray(crowd.length)]).toEqual(Array(600).fill(1));
});
