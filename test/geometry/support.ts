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
