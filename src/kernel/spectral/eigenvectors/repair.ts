// Undoing a scaling can magnify the error of an eigenvector far beyond eps·‖A‖ (Watkins). This measures each residual,
// ‖β·A·v − α·B·v‖, in the caller's units, and finds a poor vector again by inverse iteration, as LAPACK's dhsein would.
import { clone, copy, norm, normalize, scale, withWidth } from '../../blas/entries.js';
import { addProduct, product } from '../../blas/product/product.js';
import { mirrored } from '../../blas/rearrange.js';
import { withScratch } from '../../machine/arena.js';
import { type Block, zeros } from '../../machine/block.js';
import { EPSILON } from '../../machine/float.js';
import { largestOf } from '../../machine/list.js';
import { sizeOf } from '../../scalar/pair.js';
import { roughLog } from '../../scalar/rough-log.js';
import { type Eigenvalue, scaledEigenvalue } from '../schur/blocks.js';
import { decompose } from '../schur/decompose.js';
import { defaultSweepCap } from '../schur/iterate.js';
import { substitute, unitEigenvalue } from './substitution.js';
import { adjointForm, completePair, conjugates, standardize } from './vectors.js';

/** The residual ratio above which a vector is computed again. */
const WORTH_REPAIR = 2;
/** The rounding noise in an entry of a balanced vector, in eps for each row. */
const NOISE = 16;
/** Small enough to leave the vectors of a repeated eigenvalue apart. */
const NUDGE = 1e-4;

/** A matrix or pencil as it was given, with entries of about 1, and its eigenvalues with α and β of at most 1, in their order. */
export interface Original {
  readonly a: Block;
  readonly b: Block | undefined;
  readonly values: readonly Eigenvalue[];
}

/** The problem whose right vectors are the left ones of this. */
export function adjointProblem({ a, b, values }: Original): Original {
  return { a: a.adjoint(), b: b?.adjoint(), values: conjugates(values) };
}

/** Overwrites the vector of eigenvalue j with a better one, of any ordinary length. */
type Mend = (v: Block, j: number) => void;

/** The residual of each unit vector, over n·eps·(β·‖A‖ + |α|·‖B‖). */
function residualRatios({ a, b, values }: Original, vectors: Block): number[] {
  return withScratch(() => {
    const residuals = product(withWidth(a, 2), vectors);
    const images = b ? product(withWidth(b, 2), vectors) : vectors;
    const [aNorm, bNorm] = [norm(a), b ? norm(b) : 0];
    const factor = zeros(1, 1, 2);
    return values.map(({ alpha, beta }, j) => {
      const residual = residuals.column(j);
      factor.set(0, 0, alpha.re, alpha.im);
      scale(residual, beta);
      addProduct(residual, -1, images.column(j), factor);
      const error = norm(residual);
      return error && error / (a.rows * EPSILON * (beta * aNorm + sizeOf(alpha) * bNorm));
    });
  });
}

/**
 * Zeroes the entries of a vector that were only rounding noise while it was balanced. In a reducible problem they are
 * true zeros, and a large unit can raise their noise above all the rest.
 */
function clearNoise(v: Block, exponents: readonly number[]): void {
  const sizes = exponents.map((exponent, i) => roughLog(v.abs(i, 0), exponent));
  const level = largestOf(v.rows, (i) => sizes[i]) + roughLog(NOISE * EPSILON * v.rows);
  sizes.forEach((size, i) => size < level && v.set(i, 0, 0));
  normalize(v);
}

/**
 * Gives a function that replaces a vector by inverse iteration with (β·A − α·B)ᴴ·(β·A − α·B), on the Schur form of the
 * problem as it was given. That finds the vector of least residual for the eigenvalue, which stays as it is.
 */
function inverseIteration({ a, b, values }: Original): Mend | undefined {
  const n = a.rows;
  const plain = decompose(clone(a), b && clone(b), 'right', defaultSweepCap(n));
  if (!plain) return undefined;
  const { form, sExponent, tExponent } = plain;
  const adjoint = adjointForm(form);
  const z = withWidth(form.z as Block, 2);
  return (v, j) => {
    const value = unitEigenvalue(form, scaledEigenvalue(values[j], tExponent - sExponent));
    let x = product(z.adjoint(), v);
    // The vector may have no part at all in the direction that is sought.
    for (let i = 0; i < n; i++) x.set(i, 0, x.re(i, 0) + NUDGE / (i + 1), x.im(i, 0));
    for (let step = 0; step < 4; step++) {
      x = clone(mirrored(x.transpose()).transpose());
      substitute(step % 2 ? form : adjoint, step % 2 ? value : conjugates([value])[0], x, n, 'solution');
      normalize(x);
    }
    copy(product(z, x), v);
  };
}

/**
 * Mends the unit vectors whose residuals are large, first in the way that keeps their small entries accurate.
 * `exponents` are those of the balance. Returns the largest residual ratio that is left.
 */
export function repairVectors(original: Original, vectors: Block, exponents: readonly number[]): number {
  let ratios = residualRatios(original, vectors);
  for (const remedy of [(): Mend => (v) => clearNoise(v, exponents), inverseIteration]) {
    const mend = ratios.some((ratio) => ratio > WORTH_REPAIR) && remedy(original);
    if (!mend) break;
    for (let j = 0; j < vectors.cols; j++) {
      if (ratios[j] > WORTH_REPAIR) {
        withScratch(() => mend(vectors.column(j), j));
        standardize(vectors, j);
      }
      if (original.a.width === 1 && original.values[j].alpha.im !== 0) completePair(vectors, j++);
    }
    ratios = residualRatios(original, vectors);
  }
  return largestOf(ratios.length, (j) => ratios[j]);
}
