import { Matrix } from 'conformable';
import { expect } from 'vitest';
import { makeProblem } from '../support/problem.js';
import { unimodular } from '../support/units.js';

export const diag = (...values) => Matrix.fromFn(values.length, values.length, (i, j) => (i === j ? values[i] : 0));
export const jordan = (value, n) => Matrix.fromFn(n, n, (i, j) => (i === j ? value : +(j === i + 1)));
export const turn = (angle) => Matrix.fromFn(2, 2, (i, j) => (i === j ? Math.cos(angle) : (i - j) * Math.sin(angle)));

export function expectNear(actual, expected, tolerance = 1e-14) {
  expect(actual.sub(expected).norm()).toBeLessThanOrEqual(tolerance * expected.norm());
}

/** The n×n matrix with this corner, and `rest(k)` on the diagonal below it. */
export const withCorner = (corner, n, rest) =>
  Matrix.fromFn(n, n, (i, j) => (Math.max(i, j) < corner.nrows ? corner.get(i, j) : i === j ? rest(i) : 0));

/** Changes of basis that hide a structure: whole or unitary, real or complex. `hide` is V·A·V⁻¹. */
export function bases(count, n) {
  return Array.from({ length: count }, (_, k) => {
    const problem = makeProblem(2 * k, [n]);
    const q = problem.make.unitary(n);
    const { matrix, inverse } = k & 2 ? unimodular(problem, n, 3) : { matrix: q, inverse: q.adjoint() };
    return { v: matrix, inverse, isReal: problem.dtype === 'f64', hide: (a) => matrix.mul(a).mul(inverse) };
  });
}

/** Chains of states, on which balancing by norms stalls if the units drift from one end to the other. */
export const CHAINS = {
  rod: (n) => Matrix.fromFn(n, n, (i, j) => (i === j ? 2.5 : -(Math.abs(i - j) === 1))),
  ring: (n) => Matrix.fromFn(n, n, (i, j) => (i === j ? 3 : +(j === (i + 1) % n))),
  springs(n) {
    const half = n / 2;
    const stiffness = (i, j) => (i === j ? 2 : -(Math.abs(i - j) === 1));
    return Matrix.fromFn(n, n, (i, j) =>
      i < half ? -(j === i + half) : j < half ? stiffness(i - half, j) : 0.3 * +(i === j),
    );
  },
};
export const drift = (n) => Array.from({ length: n }, (_, k) => Math.round((100 * k) / n));
