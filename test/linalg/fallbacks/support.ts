// Each test in this folder holds an input that needs one guard or fallback of the kernel, and fails without it.
import { complex, Matrix } from 'conformable';
import { expect } from 'vitest';
import { backwardError } from '../support/spectra.js';

export const EPS = Number.EPSILON;

/** The matrix with these rows, in which a complex entry is written [re, im]. */
export function fromRows(rows) {
  const entry = (i, j) => (Array.isArray(rows[i][j]) ? complex(rows[i][j][0], rows[i][j][1]) : rows[i][j]);
  return Matrix.fromFn(rows.length, rows[0].length, entry, rows.flat().some(Array.isArray) ? 'c128' : 'f64');
}

/** Expects each entry, down the columns, to be within a relative tolerance of the wanted one. */
export function expectEntries(found, wanted, tolerance) {
  const entries = [...found];
  expect(entries).toHaveLength(wanted.length);
  wanted.forEach((x, k) => {
    expect(Math.abs(entries[k] - x), `entry ${k}`).toBeLessThanOrEqual(tolerance * Math.abs(x));
  });
}

/** Expects the left and right eigenvectors of Σ λᵏ·Aₖ to have length 1 and a small backward error. */
export function expectEigenpairs(coefficients, result) {
  const alphas = [...(result.alpha ?? result.eigenvalues)];
  const betas = result.beta ? [...result.beta] : alphas.map(() => 1);
  const tolerance = 30 * alphas.length * EPS;
  const adjoints = coefficients.map((m) => m.adjoint());
  const conjugates = alphas.map((alpha) => alpha.conj());
  expect(backwardError(coefficients, alphas, betas, result.eigenvectors)).toBeLessThan(tolerance);
  expect(backwardError(adjoints, conjugates, betas, result.leftEigenvectors)).toBeLessThan(tolerance);
  for (const vectors of [result.eigenvectors, result.leftEigenvectors]) {
    alphas.forEach((_, j) => expect(Math.abs(vectors.column(j).norm() - 1)).toBeLessThan(tolerance));
  }
}

/** The mean of ‖qⱼ‖² − 1 over the columns, in eps. Rounding errors of random sign leave it near 0. */
export function lengthBias(q) {
  let sum = 0;
  for (let j = 0; j < q.ncols; j++) sum += q.column(j).normSquared() - 1;
  return Math.abs(sum / q.ncols / EPS);
}
