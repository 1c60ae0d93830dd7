// The operators of a formula on matrices. Each calls its method, and so has that method's checks and bits.
import type { AnyMatrix } from '../../types/aliases.js';
import type { DType } from '../../types/dtype.js';
import { ShapeError } from '../errors.js';
import { withScratch } from '../kernel/machine/arena.js';
import {
  adjointOf,
  complexOf,
  type Dense,
  loadFinite,
  Matrix,
  promote,
  requireFloating,
  requireSquare,
  shapeText,
  transposed,
} from '../matrix/index.js';
import type { Operator } from './parse.js';
import type { Scalar } from './scalars.js';

/** A matrix with both its storage and its methods in view. */
export type Operand = Dense & AnyMatrix;

/** A·B⁻¹, as (Bᵀ \ Aᵀ)ᵀ. The checks come first, so that they speak of the shapes as they are written. */
function divide(a: Operand, b: Operand): AnyMatrix {
  requireFloating('calc', b);
  requireSquare('calc', b);
  promote('calc', a.dtype as DType, b.dtype as DType);
  if (a.ncols !== b.ncols) throw new ShapeError(`calc: cannot divide ${shapeText(a)} by ${shapeText(b)}`);
  try {
    // `solve` would gather a window on B twice, and one on A only once.
    return (b.transpose() as Operand).solve(transposed(a) as Operand).transpose();
  } catch (error) {
    // `solve` names an entry that is not finite by its place in Bᵀ.
    withScratch(() => loadFinite('solve', b));
    throw error;
  }
}

/** An operator with one operand is given it twice. A transpose is a window, and is copied only to be conjugated. */
export function applyToMatrices(operator: Exclude<Operator, '^'>, a: Operand, b: Operand): Dense | AnyMatrix {
  switch (operator) {
    case '*':
      return a.mul(b);
    case '+':
      return a.add(b);
    case '-':
      return a.sub(b);
    case "'":
      return adjointOf(a);
    case ".'":
      return transposed(a);
    case '/':
      return divide(a, b);
    case '\\':
      return a.solve(b);
    case '.*':
      return a.componentMul(b);
    case './':
      return a.componentDiv(b);
    case 'neg':
      return a.neg();
    case 'inv':
      return a.inverse();
    case 'kron':
      return a.kronecker(b);
  }
}

/** The scalar in every entry of a matrix like `m`. */
function spread(x: Scalar, m: Operand): AnyMatrix {
  if (typeof x !== 'number') requireFloating('calc', m);
  const { dtype, nrows, ncols } = m as Dense;
  return Matrix.fromElement(nrows, ncols, x, (typeof x === 'number' ? dtype : complexOf(dtype)) as 'c128');
}

/** An operator between a matrix and a scalar, which is on the left if `isFirst`. */
export function applyWithScalar(operator: Operator, m: Operand, x: Scalar, isFirst: boolean): AnyMatrix {
  if (operator === '*' || operator === '.*' || operator === 'kron') return m.scale(x);
  if (operator === '^') return m.pow(x as number);
  // On paper A + k means A + k·I, and in MATLAB it adds to every entry. Either choice would surprise someone.
  if (operator === '+' || operator === '-') {
    throw new ShapeError('calc: one side is a number; use addScalar() or an identity matrix');
  }
  if (isFirst === (operator === '\\')) return m.unscale(x);
  if (operator === './') return spread(x, m).componentDiv(m);
  throw new ShapeError('calc: cannot divide a number by a matrix; use inv() or ./');
}
