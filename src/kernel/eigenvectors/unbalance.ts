// Carries the eigenvectors of a balanced matrix back to the matrix itself.
import { withScratch } from '../arena.js';
import { copy, norm, normalize } from '../blas/entries.js';
import { addProduct, product } from '../blas/product.js';
import { type Block, zeros } from '../block.js';
import { mirrored, withWidth } from '../rearrange.js';
import { EPSILON, exponentOf, type Pair, timesPowerOfTwo } from '../scalar.js';
import { decomposeMatrix } from '../schur/decompose.js';
import { defaultSweepCap } from '../schur/iterate.js';
import { substitute } from './substitution.js';
import { adjointForm } from './vectors.js';

/** The residual ratio above which a vector is computed again. */
const WORTH_REPAIR = 2;
/** Small enough to leave the vectors of a repeated eigenvalue apart. */
const NUDGE = 1e-4;

/** Multiplies row i by 2^exponents[i], and each column by what keeps it in range. */
export function scaleRows(vectors: Block, exponents: readonly number[]): void {
  for (let j = 0; j < vectors.cols; j++) {
    let top = -Infinity;
    exponents.forEach((exponent, i) => {
      const size = vectors.abs(i, j);
      if (size > 0) top = Math.max(top, exponentOf(size) + exponent);
    });
    for (let i = 0; i < vectors.rows && top > -Infinity; i++) {
      const shift = exponents[i] - top;
      vectors.set(i, j, timesPowerOfTwo(vectors.re(i, j), shift), timesPowerOfTwo(vectors.im(i, j), shift));
    }
  }
}

/** The unit vectors whose residual is above `ratio`·n·eps·‖A‖. */
export function poorVectors(a: Block, eigenvalues: readonly Pair[], vectors: Block, ratio: number): number[] {
  const residuals = product(withWidth(a, 2), vectors);
  const lambda = zeros(1, 1, 2);
  const limit = ratio * a.rows * EPSILON * norm(a);
  return [...eigenvalues.keys()].filter((j) => {
    lambda.set(0, 0, eigenvalues[j].re, eigenvalues[j].im);
    addProduct(residuals.column(j), -1, vectors.column(j), lambda);
    return norm(residuals.column(j)) > limit;
  });
}

/**
 * Undoing the balance can magnify the error of a vector far beyond eps·‖A‖ (Watkins). Each unit vector whose residual
 * shows this is replaced by inverse iteration with (A − λ·I)ᴴ·(A − λ·I), on the Schur form of A as it was given.
 * That finds the vector of least residual for the eigenvalue, which stays as it is. Returns whether any changed.
 */
export function repairVectors(a: Block, eigenvalues: readonly Pair[], vectors: Block): boolean {
  const n = a.rows;
  const poor = poorVectors(a, eigenvalues, vectors, WORTH_REPAIR);
  const plain = poor.length > 0 && decomposeMatrix(withWidth(a, 2), 'right', false, defaultSweepCap(n));
  if (!plain) return false;

  const { form, sExponent } = plain;
  const adjoint = adjointForm(form);
  const reversed = (x: Block): Block => withWidth(mirrored(x.transpose()).transpose(), 2);
  for (const j of poor) {
    const [re, im] = [eigenvalues[j].re, eigenvalues[j].im].map((part) => timesPowerOfTwo(part, -sExponent));
    withScratch(() => {
      let x = product((form.z as Block).adjoint(), vectors.column(j));
      // The vector may have no part at all in the direction that is sought.
      for (let i = 0; i < n; i++) x.set(i, 0, x.re(i, 0) + NUDGE / (i + 1), x.im(i, 0));
      for (let step = 0; step < 4; step++) {
        x = reversed(x);
        substitute(step % 2 ? form : adjoint, { alpha: { re, im: step % 2 ? im : -im }, beta: 1 }, x, false);
        normalize(x);
      }
      copy(product(form.z as Block, x), vectors.column(j));
    });
  }
  return true;
}
