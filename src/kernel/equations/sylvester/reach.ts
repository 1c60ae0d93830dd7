// Whether rounding errors of norm `noise` can give a Schur form T the eigenvalue λ. They can if λ is in the
// pseudospectrum of T, that is, if noise·‖(T − λ·I)⁻¹‖ ≥ 1. The distance from λ to the diagonal of T does not decide
// it, since an ill-conditioned or defective eigenvalue moves by far more than the noise.
import { norm, scale } from '../../blas/entries.js';
import { GOLDEN_FRACTION } from '../../blas/sizes.js';
import { release } from '../../machine/arena.js';
import { reserveBlock } from '../../machine/block.js';
import { type Pair, plus, sizeOf } from '../../scalar/pair.js';
import type { Part } from '../block-schur.js';
import { solveTriangularSylvester } from './triangular.js';

/** If the first solve estimates noise·‖(T − λ·I)⁻¹‖ below this, the norm is taken to be below 1 without a second. */
const MAX_HARMLESS_GROWTH = 1e-5;

/**
 * Whether noise·‖(T − λ·I)⁻¹‖ ≥ 1 for λ = re + im·i. The norm is estimated by one step of the power method: a solve
 * with T − λ·I, and one with its adjoint. A solve that overflows or gives NaN counts as singular.
 */
export function canHave({ t, noise }: Part, { re, im }: Pair): boolean {
  // A real matrix takes a complex number as a 2×2 block.
  const size = t.width === 1 && im !== 0 ? 2 : 1;
  const minusLambda = reserveBlock(size, size, t.width);
  const probe = reserveBlock(t.rows, size, t.width);
  for (let j = 0, k = 1; j < size; j++) {
    for (let i = 0; i < size; i++) minusLambda.set(i, j, i === j ? -re : (i - j) * im, -im);
    for (let i = 0; i < t.rows; i++, k++) probe.set(i, j, noise * (((k * k * GOLDEN_FRACTION) % 1) - 0.5));
  }
  solveTriangularSylvester(t, minusLambda, probe);
  let growth = norm(probe);
  if (growth > MAX_HARMLESS_GROWTH) {
    scale(probe, noise / growth);
    // The adjoint equation is this one with its two matrices exchanged, for the adjoint of X.
    solveTriangularSylvester(minusLambda, t, probe.adjoint());
    growth = norm(probe);
  }
  release(minusLambda.at);
  return !(growth < 1);
}

/** The distance to the nearest of the values, measured as |Δre| + |Δim|. */
export function gapTo({ re, im }: Pair, values: readonly Pair[]): number {
  let least = Infinity;
  for (const value of values) least = Math.min(least, Math.abs(value.re - re) + Math.abs(value.im - im));
  return least;
}

/**
 * Whether the noise can move this eigenvalue to the target. The target itself is not tested, since another eigenvalue
 * may be there already; a point between the two is. The noise is limited to a quarter of the distance from that point
 * to the spectrum, so that a well-conditioned eigenvalue near it does not pass the test.
 */
export function canReach(part: Part, eigenvalue: Pair, target: Pair): boolean {
  const way = plus(target, eigenvalue, -1);
  if (sizeOf(way) <= part.noise) return true;
  const point = plus(eigenvalue, way, GOLDEN_FRACTION);
  return canHave({ ...part, noise: Math.min(part.noise, gapTo(point, part.eigenvalues) / 4) }, point);
}
