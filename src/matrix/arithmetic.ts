import type { DType } from '../../types/dtype.js';
import type { MatrixArithmetic } from '../../types/matrix/arithmetic.js';
import { checkAlike, checkSource, requireMutable, requireOutput } from '../checks/constraints.js';
import { checkEntry, constant } from '../checks/entries.js';
import { requireFloating } from '../checks/mixing.js';
import { isComplexLike } from '../complex/checks.js';
import { plain as entrywise } from '../kernel/generated/entrywise.js';
import type { Operator } from '../kernel/machine/loops/strided.js';
import { axpby } from '../operations/axpby.js';
import { combine, combineOver, combinePacked, combineSmall, combineSmallWith } from '../operations/entrywise.js';
import { extremum } from '../operations/measures.js';
import { add3, isVector3, scale3, sub3 } from '../operations/vector3.js';
import { allocateLike } from '../storage/allocation.js';
import { type Dense, isDense } from '../storage/dense.js';
import { complexOf } from '../storage/dtype.js';
import type { Entry } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { areSmallAlike, isPacked, packedOf, roundPacked } from '../storage/packed.js';
import { repeated } from '../storage/windows.js';
import { refuseForeignCall } from '../surplus.js';

/** The right operand, unless it is an integer divisor with a zero in it. */
function checkDivisor(op: string, operator: Operator, b: Dense): Dense {
  if (operator !== 'div' || b.dtype !== 'i32' || extremum(b, 'modulus', -1).value > 0) return b;
  throw new RangeError(`${op}: division by zero in i32`);
}

function withMatrix(op: string, operator: Operator, a: Dense, b: Dense): Dense {
  if (areSmallAlike(a, b)) return combineSmall(operator, a, b);
  return combine(operator, allocateLike(a, checkAlike(op, a, b)), a, checkDivisor(op, operator, b));
}

/** Writes A ∘ B to `out` if all three are small and alike and `out` is packed, which leaves nothing to check. */
function combineSmallInto(operator: Operator, out: Dense, a: Dense, b: Dense): boolean {
  if (!(areSmallAlike(a, b) && areSmallAlike(a, out) && isPacked(out))) return false;
  roundPacked(a.dtype, combinePacked(operator, packedOf(out), packedOf(a), packedOf(b)));
  return true;
}

function withMatrixMut(op: string, operator: Operator, a: Dense, b: Dense): void {
  if (combineSmallInto(operator, a, a, b)) return;
  requireMutable(op, a);
  combineOver(operator, a, a, checkDivisor(op, operator, checkSource(op, a, b)));
}

function withMatrixTo(op: string, operator: Operator, a: Dense, b: Dense, out: Dense): Dense {
  if (combineSmallInto(operator, out, a, b)) return out;
  requireOutput(op, out, checkAlike(op, a, b), a.nrows, a.ncols);
  return combineOver(operator, out, a, b);
}

/** The scalar as an operand. An integer divisor does not wrap, since a quotient would not be the same modulo 2³². */
function scalarOperand(op: string, operator: Operator, dtype: DType, value: Entry): Dense {
  if (operator !== 'div' || dtype !== 'i32') return constant(op, dtype, value);
  return checkDivisor(op, operator, repeated(dtype, checkEntry(op, dtype, value) as number, 0));
}

function withScalar(op: string, operator: Exclude<Operator, 'sub'>, a: Dense, value: Entry): Dense {
  if (a.tag > 0 && typeof value === 'number') return combineSmallWith(operator, a, value);
  const isComplex = isComplexLike(value);
  if (isComplex) requireFloating(op, a);
  const dtype = isComplex ? complexOf(a.dtype) : a.dtype;
  return combine(operator, allocateLike(a, dtype), a, scalarOperand(op, operator, dtype, value));
}

function withScalarMut(op: string, operator: Exclude<Operator, 'sub'>, a: Dense, value: Entry): void {
  if (a.tag > 0 && typeof value === 'number' && isPacked(a)) {
    const z = packedOf(a);
    entrywise.wholeWith(operator, z, z, value, z.length);
    roundPacked(a.dtype, z);
  } else {
    requireMutable(op, a);
    combine(operator, a, a, scalarOperand(op, operator, a.dtype, value));
  }
}

/** Y ← α·(A ∘ B) + β·Y. */
function accumulate(op: string, operator: Operator, y: Dense, alpha: Entry, a: Dense, b: Dense, beta: Entry): void {
  requireMutable(op, y);
  checkEntry(op, y.dtype, alpha);
  checkEntry(op, y.dtype, beta);
  axpby(y, alpha, withMatrix(op, operator, checkSource(op, y, a), checkSource(op, y, b)), beta);
}

export const arithmetic: Implementation<MatrixArithmetic<Wild, Wild, Wild>> = {
  add(rhs: Dense): Dense {
    if (arguments.length > 1) refuseForeignCall('add', arguments, 1, isDense, 'addTo(rhs, out)');
    return isVector3(this) && isVector3(rhs) ? add3(this, rhs) : withMatrix('add', 'add', this, rhs);
  },

  addMut(rhs: Dense): void {
    withMatrixMut('addMut', 'add', this, rhs);
  },

  addTo(rhs: Dense, out: Dense): Dense {
    return withMatrixTo('addTo', 'add', this, rhs, out);
  },

  sub(rhs: Dense): Dense {
    if (arguments.length > 1) refuseForeignCall('sub', arguments, 1, isDense, 'subTo(rhs, out)');
    return isVector3(this) && isVector3(rhs) ? sub3(this, rhs) : withMatrix('sub', 'sub', this, rhs);
  },

  subMut(rhs: Dense): void {
    withMatrixMut('subMut', 'sub', this, rhs);
  },

  subTo(rhs: Dense, out: Dense): Dense {
    return withMatrixTo('subTo', 'sub', this, rhs, out);
  },

  neg(): Dense {
    return withScalar('neg', 'mul', this, -1);
  },

  negMut(): void {
    withScalarMut('negMut', 'mul', this, -1);
  },

  addScalar(term: Entry): Dense {
    return withScalar('addScalar', 'add', this, term);
  },

  addScalarMut(term: Entry): void {
    withScalarMut('addScalarMut', 'add', this, term);
  },

  scale(factor: Entry): Dense {
    return isVector3(this) && typeof factor === 'number'
      ? scale3(this, factor)
      : withScalar('scale', 'mul', this, factor);
  },

  scaleMut(factor: Entry): void {
    withScalarMut('scaleMut', 'mul', this, factor);
  },

  unscale(divisor: Entry): Dense {
    return withScalar('unscale', 'div', this, divisor);
  },

  unscaleMut(divisor: Entry): void {
    withScalarMut('unscaleMut', 'div', this, divisor);
  },

  componentMul(rhs: Dense): Dense {
    return withMatrix('componentMul', 'mul', this, rhs);
  },

  componentMulMut(rhs: Dense): void {
    withMatrixMut('componentMulMut', 'mul', this, rhs);
  },

  componentDiv(rhs: Dense): Dense {
    return withMatrix('componentDiv', 'div', this, rhs);
  },

  componentDivMut(rhs: Dense): void {
    withMatrixMut('componentDivMut', 'div', this, rhs);
  },

  cmpy(alpha: Entry, a: Dense, b: Dense, beta: Entry): void {
    accumulate('cmpy', 'mul', this, alpha, a, b, beta);
  },

  cdpy(alpha: Entry, a: Dense, b: Dense, beta: Entry): void {
    accumulate('cdpy', 'div', this, alpha, a, b, beta);
  },
};
