import type { EigenOptions } from '../../../types/linalg/nonsymmetric.js';
import type { DegreeOf, FormsPolynomial, OrderOf, PolynomialEigen } from '../../../types/linalg/polynomial.js';
import type { Blocks, JoinedType } from '../../../types/matrix/stacking.js';
import { defaultSweepCap } from '../../kernel/spectral/schur/iterate.js';
import { checkAlike, complexOf, describe, operand, widthOf } from '../../matrix/index.js';
import { iterationCap, squareInput } from '../input.js';
import { lazy } from '../lazy.js';
import { eigenpairsOf, vectorsOfPairs } from './polynomial-pairs.js';
import { wantsBalance } from './problem.js';
import { generalizedMembers } from './results.js';

/**
 * Solves (A₀ + λ·A₁ + … + λᵈ·A_d)·v = 0, given the N×N coefficients from the constant one up. For `[K, C, M]` these are
 * the damped modes of a structure. There are N·d eigenvalues, from the smallest up; a singular A_d makes some infinite.
 *
 * It scales λ and the coefficients, and solves the companion pencil as `generalizedEigen` does. If a middle coefficient
 * outweighs the outer ones, it does so at several scalings, so that every pair has a small backward error.
 *
 * @shapes D+1 matrices, each N×N, give `eigenvalues` (N·D)×1 and `eigenvectors` N×(N·D)
 * @throws `RangeError` for an empty list, NaN or Infinity, and `ConvergenceError` if the iterations run out.
 * @example
 * ```ts
 * import { matrix, polynomialEigen } from 'conformable';
 *
 * const [stiffness, damping, mass] = [matrix([[25]]), matrix([[6]]), matrix([[1]])];
 * polynomialEigen([stiffness, damping, mass]).eigenvalues; // => [-3+4i, -3-4i]
 * ```
 */
export function polynomialEigen<const X extends Blocks>(
  coefficients: X & NoInfer<FormsPolynomial<X>>,
  options?: EigenOptions,
): PolynomialEigen<JoinedType<X>, OrderOf<X>, DegreeOf<X>>;
export function polynomialEigen(list: unknown, options?: EigenOptions): object {
  const op = 'polynomialEigen';
  if (!Array.isArray(list)) throw new TypeError(`${op}: expected an array of matrices, got ${describe(list)}`);
  if (list.length === 0) throw new RangeError(`${op}: needs at least one coefficient`);
  const first = squareInput(op, list[0]);
  const coefficients = Array.from(list, (m) => operand(op, m));
  const types = coefficients.map((m) => checkAlike(op, first, m));
  const dtype = types.find((type) => widthOf(type) === 2) ?? first.dtype;
  const n = first.nrows;
  const maxSweeps = iterationCap(op, options, defaultSweepCap(n * list.length));
  const pairs = eigenpairsOf({ op, dtype, coefficients, maxSweeps, balanced: wantsBalance(op, options) });
  const spectrum = { dtype, values: pairs.map(({ value }) => value), sExponent: 0, tExponent: 0 };
  return lazy(generalizedMembers(spectrum, (side) => vectorsOfPairs(pairs, n, side, complexOf(dtype))));
}
