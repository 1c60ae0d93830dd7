import type { MatrixPredicates } from '../../types/matrix/predicates.js';
import { requireSquare } from '../checks/constraints.js';
import { promote } from '../checks/mixing.js';
import { checkAtLeast, operand } from '../checks/values.js';
import { modulus } from '../complex/parts.js';
import { determinantOf } from '../operations/inverses.js';
import { multiply } from '../operations/products.js';
import { adjointOf, copyOf } from '../storage/copying.js';
import { attached, type Dense, positionOf } from '../storage/dense.js';
import { epsilonOf, widthOf } from '../storage/dtype.js';
import { identityLike, imagAt } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { isSettingButNoIndex, refuseForeignCall } from '../surplus.js';

function areClose(op: string, a: Dense, b: Dense, eps: number, maxRelative: number): boolean {
  promote(op, attached(a).dtype, operand(op, b).dtype);
  checkAtLeast(op, 'eps', eps);
  checkAtLeast(op, 'maxRelative', maxRelative);
  if (a.nrows !== b.nrows || a.ncols !== b.ncols) return false;
  const { data: x, rowStep: dp, nrows } = a;
  const { data: y, rowStep: dq } = b;
  const [aIsComplex, bIsComplex] = [widthOf(a.dtype) === 2, widthOf(b.dtype) === 2];
  for (let j = 0; j < a.ncols; j++) {
    for (let i = 0, p = positionOf(a, 0, j), q = positionOf(b, 0, j); i < nrows; i++, p += dp, q += dq) {
      const aRe = x[p];
      const bRe = y[q];
      const aIm = aIsComplex ? x[p + 1] : 0;
      const bIm = bIsComplex ? y[q + 1] : 0;
      if (aRe === bRe && aIm === bIm) continue;
      const gap = modulus(aRe - bRe, aIm - bIm);
      // Halves keep the modulus of finite parts finite.
      const half = Math.max(modulus(aRe / 2, aIm / 2), modulus(bRe / 2, bIm / 2));
      if (!(gap < Infinity && (gap <= eps || gap <= 2 * maxRelative * half))) return false;
    }
  }
  return true;
}

/** What rounding may leave in a product of matrices of this size and type. */
function roundingOf(m: Dense): number {
  return 16 * Math.max(m.nrows, m.ncols) * epsilonOf(m.dtype);
}

function isIdentity(op: string, m: Dense, eps: number): boolean {
  return areClose(op, m, identityLike(m), eps, 0);
}

/** The product is taken in double precision, where integers do not wrap. */
function isOrthogonal(op: string, m: Dense, eps: number): boolean {
  const a = copyOf(m, widthOf(m.dtype) === 2 ? 'c128' : 'f64');
  return isIdentity(op, multiply(adjointOf(a), a, a.dtype), eps);
}

/** Whether each entry matches its mirror image, whose imaginary part is taken with `sign`. */
function isMirrored(op: string, m: Dense, sign: 1 | -1, eps: number | undefined): boolean {
  if (eps !== undefined) checkAtLeast(op, 'eps', eps);
  const { data, nrows, ncols } = attached(m);
  if (nrows !== ncols) return false;
  const rounding = m.dtype === 'i32' ? 0 : roundingOf(m);
  // Halves keep the modulus of finite parts finite.
  const halfAt = (p: number): number => modulus(data[p] / 2, imagAt(m, p) / 2);
  const rootAt = (k: number): number => Math.sqrt(halfAt(positionOf(m, k, k)));
  for (let j = 0; j < ncols; j++) {
    for (let i = j; i < nrows; i++) {
      const p = positionOf(m, i, j);
      const q = positionOf(m, j, i);
      if (data[p] === data[q] && imagAt(m, p) === sign * imagAt(m, q)) continue;
      const gap = modulus(data[p] - data[q], imagAt(m, p) - sign * imagAt(m, q));
      // This scale changes as the entries do, from A to D·A·D for a diagonal D.
      const diagonal = rootAt(i) * rootAt(j);
      const allowed = eps ?? 2 * rounding * Math.max(halfAt(p), halfAt(q), diagonal < Infinity ? diagonal : 0);
      if (!(gap < Infinity && gap <= allowed)) return false;
    }
  }
  return true;
}

export const predicates: Implementation<MatrixPredicates<Wild, Wild, Wild>> = {
  isEmpty(): boolean {
    return this.nrows * this.ncols === 0;
  },

  isSquare(): boolean {
    return this.nrows === this.ncols;
  },

  isIdentity(eps?: number): boolean {
    return isIdentity('isIdentity', this, eps ?? roundingOf(this));
  },

  isSymmetric(eps?: number): boolean {
    return isMirrored('isSymmetric', this, 1, eps);
  },

  isHermitian(eps?: number): boolean {
    return isMirrored('isHermitian', this, -1, eps);
  },

  isOrthogonal(eps?: number): boolean {
    return isOrthogonal('isOrthogonal', this, eps ?? roundingOf(this));
  },

  isSpecialOrthogonal(eps?: number): boolean {
    eps ??= roundingOf(this);
    requireSquare('isSpecialOrthogonal', this);
    if (!isOrthogonal('isSpecialOrthogonal', this, eps)) return false;
    const { re, im } = determinantOf(this);
    // The modulus is already near 1, so only the direction is in question.
    return re > 0 && Math.abs(im) <= this.nrows * eps;
  },

  equals(other: Dense): boolean {
    refuseForeignCall('equals', arguments, 1, isSettingButNoIndex, 'relativeEq(other, eps)');
    return areClose('equals', this, other, 0, 0);
  },

  relativeEq(other: Dense, eps?: number, maxRelative?: number): boolean {
    const epsilon = epsilonOf(this.dtype);
    return areClose('relativeEq', this, other, eps ?? epsilon, maxRelative ?? epsilon);
  },
};
