import { Matrix } from 'conformable';
import fc from 'fast-check';
import { expect } from 'vitest';
import { epsilonOf, seeded } from '../support/random.js';

/** Compares with column-major entries, to within some epsilons of the largest. */
export function expectEntries(actual, expected, epsilons = 16) {
  const entries = [...actual.asSlice()];
  const bound = epsilons * epsilonOf(actual.dtype) * Math.max(1, ...expected.map(Math.abs));
  expect(entries.map((value, k) => (Math.abs(value - expected[k]) <= bound ? expected[k] : value))).toEqual(expected);
}

/** Runs a check many times in both precisions. `draw(n)` gives n numbers from −4 to 4 that single precision holds. */
export function forRandomInput(check) {
  const random = seeded(7);
  const draw = (n) => Array.from({ length: n }, () => Math.fround(8 * random() - 4));
  for (let trial = 0; trial < 50; trial++) for (const dtype of ['f64', 'f32']) check(draw, dtype);
}

export const expectRangeError = (call, message) => expect(call).toThrow(new RangeError(message));
export const expectTypeError = (call, message) => expect(call).toThrow(new TypeError(message));

/** Checks a fast-check property on a fixed seed. */
export const forAll = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 100 });

/** Compares two lists, to within some epsilons of the largest expected entry, however small that is. */
export function expectRelative(actual, expected, epsilons = 8) {
  const bound = epsilons * Number.EPSILON * Math.max(...[...expected].map(Math.abs));
  const gaps = [...actual].map((value, k) => Math.abs(value - [...expected][k]));
  expect(Math.max(...gaps), `${[...actual]} against ${[...expected]}`).toBeLessThanOrEqual(bound);
}

/** Compares two rotations or poses, or one with a matrix, as homogeneous transforms. */
export function expectSameMotion(actual, expected, epsilons = 16) {
  const m = Matrix.isMatrix(expected) ? expected : expected.toHomogeneous();
  expectEntries(actual.toHomogeneous(), [...m.asSlice()], epsilons);
}
