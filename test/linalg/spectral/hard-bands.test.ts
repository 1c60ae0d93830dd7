// Bands go through the reductions unchanged, so these reach deflation, the secular equation and the sweeps directly.
import { describe, expect, it } from 'vitest';
import { seeded } from '../../support/random.js';
import { checks } from '../checks/spectral.js';
import { makeProblem, THRESHOLD } from '../support/problem.js';
import { banded, tridiagonal } from './support.js';

const random = seeded(5);
const pick = (list) => list[Math.floor(random() * list.length)];

const PATTERNS = {
  zero: () => 0,
  one: () => 1,
  nearlyOne: () => 1 + Math.floor(8 * random()) * Number.EPSILON,
  atTheTolerance: () => pick([1, 4, 30]) * random() * Number.EPSILON,
  close: (k) => 1 + k * 1e-8,
  wilkinson: (k) => Math.abs((k % 21) - 10),
  glue: (k) => (k % 21 === 20 ? 1e-12 : 1),
  valley: (k, n) => 10 ** (-100 * (1 - Math.abs((2 * k) / n - 1))),
  wholeRange: () => pick([-1, 1]) * 10 ** (-320 * random()),
  mixed: () => pick([0, 1, -1, 1e-8, 1e-16, 1e-160, 1e-209, Number.MIN_VALUE]),
};

describe.each(Object.entries(PATTERNS))('a diagonal of pattern %s', (_, on) => {
  it.each([
    ['svd', banded],
    ['symmetricEigen', tridiagonal],
  ])('holds in %s beside every pattern', (name, build) => {
    for (const [pattern, beside] of Object.entries(PATTERNS)) {
      for (const n of [3, 7, 26, 33, 63]) {
        const a = build(
          n,
          (k) => on(k, n),
          (k) => beside(k, n),
        );
        // Values this small are rounded to subnormal numbers, whose error is not relative.
        if (a.norm() < 1e-280) continue;
        const problem = { ...makeProblem(0, [n]), general: () => a, hermitian: () => a, unscaled: (x) => x };
        for (const [what, ratio] of Object.entries(checks[name](problem))) {
          expect(ratio, `${what} beside ${pattern}, n = ${n}`).toBeLessThanOrEqual(THRESHOLD);
        }
      }
    }
  });
});
