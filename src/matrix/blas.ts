import type { MatrixBlas } from '../../types/matrix/blas.js';
import { requireMutable, requireOneColumn, requireOutput, requireShape, requireSquare } from '../checks/constraints.js';
import { checkEntry } from '../checks/entries.js';
import { promote, requireStorable } from '../checks/mixing.js';
import { operand, shapeText } from '../checks/values.js';
import { ShapeError } from '../errors.js';
import { axpby } from '../operations/axpby.js';
import { multiply } from '../operations/products.js';
import { adjointOf, conjugateInPlace, copyInto, copyLowerTriangle, copyOf } from '../storage/copying.js';
import type { Dense } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import { type Entry, entryAt } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { apartFrom } from '../storage/overlap.js';
import { componentOf, diagonalOf, partOf, scalar, transposed } from '../storage/windows.js';

/** How the left factor of a product is read. The last two take it from its lower triangle. */
type Form = 'plain' | 'transpose' | 'adjoint' | 'symmetric' | 'hermitian';

/** Checks all but the shapes of an update from two scalars and two matrices. */
function checkUpdate(op: string, out: Dense, alpha: Entry, a: Dense, b: Dense, beta: Entry): void {
  requireMutable(op, out);
  requireStorable(op, out.dtype, operand(op, a).dtype);
  requireStorable(op, out.dtype, operand(op, b).dtype);
  checkEntry(op, out.dtype, alpha);
  checkEntry(op, out.dtype, beta);
}

/** The whole matrix that a lower triangle stands for. A Hermitian one has a real diagonal. */
function mirrored(a: Dense, isHermitian: boolean): Dense {
  const full = copyOf(transposed(a));
  if (isHermitian) conjugateInPlace(full);
  copyLowerTriangle(a, full, 0);
  if (isHermitian) copyInto(scalar(0), componentOf(diagonalOf(full), 1));
  return full;
}

function inForm(op: string, a: Dense, form: Form): Dense {
  if (form === 'plain') return a;
  if (form === 'adjoint') return adjointOf(a);
  if (form === 'transpose') return transposed(a);
  requireSquare(op, a);
  return mirrored(a, form === 'hermitian' && widthOf(a.dtype) === 2);
}

/** A in the given form, once it is known to multiply B. */
function leftFactor(op: string, a: Dense, b: Dense, form: Form): Dense {
  const left = inForm(op, a, form);
  if (left.ncols === b.nrows) return left;
  const prefix = form === 'transpose' || form === 'adjoint' ? `the ${form} of ` : '';
  throw new ShapeError(`${op}: cannot multiply ${prefix}${shapeText(a)} by ${shapeText(b)}`);
}

/** The product is formed apart, so the factors are read before the output is written. */
function addProduct(op: string, out: Dense, alpha: Entry, a: Dense, b: Dense, beta: Entry, form: Form): void {
  checkUpdate(op, out, alpha, a, b, beta);
  const left = leftFactor(op, a, b, form);
  const dtype = promote(op, a.dtype, b.dtype);
  requireOutput(op, out, dtype, left.nrows, b.ncols);
  axpby(out, alpha, multiply(left, b, dtype), beta);
}

/** The first of the two products in a quadratic form, where `mid` is one of A and B. */
function halfOfForm(op: string, mid: Dense, a: Dense, b: Dense): Dense {
  requireSquare(op, mid);
  return multiply(leftFactor(op, a, b, 'plain'), b, promote(op, a.dtype, b.dtype));
}

function addMatrixVector(op: string, out: Dense, alpha: Entry, a: Dense, x: Dense, beta: Entry, form: Form): void {
  requireOneColumn(op, out);
  requireOneColumn(op, operand(op, x));
  addProduct(op, out, alpha, a, x, beta, form);
}

/** Column j gains α·yⱼ times x, so the outer product is never stored. */
function addOuterProduct(
  op: string,
  out: Dense,
  alpha: Entry,
  x: Dense,
  y: Dense,
  beta: Entry,
  form: 'transpose' | 'adjoint',
  region: 'all' | 'lower',
): void {
  checkUpdate(op, out, alpha, x, y, beta);
  if (region === 'lower') requireSquare(op, out);
  requireOneColumn(op, x);
  requireOneColumn(op, y);
  requireOutput(op, out, x.dtype, x.nrows, y.nrows);
  const column = apartFrom(x, out);
  const weights = copyOf(inForm(op, y, form), out.dtype);
  axpby(weights, alpha, weights, 0);
  for (let j = 0; j < out.ncols; j++) {
    const top = region === 'lower' ? j : 0;
    const height = out.nrows - top;
    axpby(partOf(out, top, j, height, 1), entryAt(weights, 0, j), partOf(column, top, 0, height, 1), beta);
  }
}

export const blas: Implementation<MatrixBlas<Wild, Wild, Wild>> = {
  axpy(alpha: Entry, x: Dense, beta: Entry = 1): void {
    checkUpdate('axpy', this, alpha, x, x, beta);
    requireShape('axpy', this, x.nrows, x.ncols);
    axpby(this, alpha, apartFrom(x, this), beta);
  },

  gemv(alpha: Entry, a: Dense, x: Dense, beta: Entry): void {
    addMatrixVector('gemv', this, alpha, a, x, beta, 'plain');
  },

  gemvTr(alpha: Entry, a: Dense, x: Dense, beta: Entry): void {
    addMatrixVector('gemvTr', this, alpha, a, x, beta, 'transpose');
  },

  gemvAd(alpha: Entry, a: Dense, x: Dense, beta: Entry): void {
    addMatrixVector('gemvAd', this, alpha, a, x, beta, 'adjoint');
  },

  sygemv(alpha: Entry, a: Dense, x: Dense, beta: Entry): void {
    addMatrixVector('sygemv', this, alpha, a, x, beta, 'symmetric');
  },

  hegemv(alpha: Entry, a: Dense, x: Dense, beta: Entry): void {
    addMatrixVector('hegemv', this, alpha, a, x, beta, 'hermitian');
  },

  ger(alpha: Entry, x: Dense, y: Dense, beta: Entry): void {
    addOuterProduct('ger', this, alpha, x, y, beta, 'transpose', 'all');
  },

  gerc(alpha: Entry, x: Dense, y: Dense, beta: Entry): void {
    addOuterProduct('gerc', this, alpha, x, y, beta, 'adjoint', 'all');
  },

  syger(alpha: Entry, x: Dense, y: Dense, beta: Entry): void {
    addOuterProduct('syger', this, alpha, x, y, beta, 'transpose', 'lower');
  },

  hegerc(alpha: Entry, x: Dense, y: Dense, beta: Entry): void {
    addOuterProduct('hegerc', this, alpha, x, y, beta, 'adjoint', 'lower');
  },

  gemm(alpha: Entry, a: Dense, b: Dense, beta: Entry): void {
    addProduct('gemm', this, alpha, a, b, beta, 'plain');
  },

  gemmTr(alpha: Entry, a: Dense, b: Dense, beta: Entry): void {
    addProduct('gemmTr', this, alpha, a, b, beta, 'transpose');
  },

  gemmAd(alpha: Entry, a: Dense, b: Dense, beta: Entry): void {
    addProduct('gemmAd', this, alpha, a, b, beta, 'adjoint');
  },

  quadform(alpha: Entry, mid: Dense, rhs: Dense, beta: Entry): void {
    checkUpdate('quadform', this, alpha, mid, rhs, beta);
    addProduct('quadform', this, alpha, rhs, halfOfForm('quadform', mid, mid, rhs), beta, 'transpose');
  },

  quadformTr(alpha: Entry, lhs: Dense, mid: Dense, beta: Entry): void {
    checkUpdate('quadformTr', this, alpha, lhs, mid, beta);
    addProduct('quadformTr', this, alpha, halfOfForm('quadformTr', mid, lhs, mid), transposed(lhs), beta, 'plain');
  },
};
