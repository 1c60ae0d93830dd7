// Scalings and translations, in any number of dimensions.
import type { MatrixView, SquareMatrix } from '../../types/aliases.js';
import type { DType, ScalarLike } from '../../types/dtype.js';
import type { Check, IsBelow, SizeWith } from '../../types/rules/bounds.js';
import type { OneColumn } from '../../types/rules/constraints.js';
import type { DTypeArgument, DTypeOr } from '../../types/rules/optional.js';
import type { DimAdd } from '../../types/sizes/arithmetic.js';
import type { Dim } from '../../types/sizes/dim.js';
import { ShapeError } from '../errors.js';
import {
  allocateChecked,
  checkEntry,
  copyInto,
  type Dense,
  diagonalOf,
  operand,
  partOf,
  positionOf,
  requireOneColumn,
  writeEntry,
} from '../matrix/index.js';
import { isNumber, refuseForeignCall } from '../surplus.js';
import { refuseAfterVectors } from './arguments.js';

function uniformScaling(op: string, size: number, factor: unknown, dtype: unknown): Dense {
  const out = allocateChecked(op, size, size, dtype);
  if (size === 0) throw new ShapeError(`${op}: a transform cannot be empty`);
  const entry = checkEntry(op, out.dtype, factor);
  for (let k = 0; k < size; k++) writeEntry(out, positionOf(out, k, k), k < size - 1 ? entry : 1);
  return out;
}

/** The identity transform of the vector's space, with the vector on its diagonal or in its last column. */
function identityWith(op: string, vector: unknown, args: ArrayLike<unknown>, place: 'diagonal' | 'column'): Dense {
  const v = operand(op, vector);
  refuseAfterVectors(op, args, 1, v.dtype, `${op}(vector), and mul() to join it to another transform`);
  requireOneColumn(op, v);
  const n = v.nrows;
  const out = uniformScaling(op, n + 1, 1, v.dtype);
  copyInto(v, place === 'column' ? partOf(out, 0, n, n, 1) : partOf(diagonalOf(out), 0, 0, n, 1));
  return out;
}

/**
 * The homogeneous transform that scales every axis by one factor.
 *
 * @shapes The size N gives N×N
 * @param size - The size of the matrix, as for `Matrix.identity`: 3 for the plane and 4 for space.
 * @example
 * ```ts
 * import { scaling, vector } from 'conformable';
 *
 * scaling(3, 2); // => [[2, 0, 0], [0, 2, 0], [0, 0, 1]]
 * scaling(4, 0.5).transformPoint(vector([2, 4, 6])); // => [1, 2, 3]
 * ```
 */
export function scaling<N extends Dim, T extends DType | undefined = 'f64'>(
  size: SizeWith<'scaling', N, Check<IsBelow<0, N>, 'scaling: a transform cannot be empty'>>,
  factor: ScalarLike<DTypeOr<T, 'f64'>>,
  ...dtype: DTypeArgument<T, 'f64'>
): SquareMatrix<DTypeOr<T, 'f64'>, N>;
export function scaling(size: unknown, factor: unknown, dtype?: unknown): unknown {
  refuseForeignCall('scaling', arguments, 2, isNumber, 'scaling(size, factor) or nonuniformScaling(factors)');
  return uniformScaling('scaling', size as number, factor, dtype);
}

/**
 * The homogeneous transform that scales each axis by its own factor: 3×3 for 2 factors, and 4×4 for 3.
 *
 * @shapes N×1 gives (N+1)×(N+1)
 * @example
 * ```ts
 * import { nonuniformScaling, vector } from 'conformable';
 *
 * nonuniformScaling(vector([2, 3])); // => [[2, 0, 0], [0, 3, 0], [0, 0, 1]]
 * ```
 */
export function nonuniformScaling<T extends DType, R extends Dim, C extends Dim>(
  factors: OneColumn<'nonuniformScaling', R, C, MatrixView<T, R, C>>,
): SquareMatrix<T, DimAdd<R, 1>>;
export function nonuniformScaling(factors: unknown): unknown {
  return identityWith('nonuniformScaling', factors, arguments, 'diagonal');
}

/**
 * The homogeneous transform that adds `shift` to every point: 3×3 for a shift of 2 entries, and 4×4 for one of 3.
 *
 * @shapes N×1 gives (N+1)×(N+1)
 * @example
 * ```ts
 * import { translation, vector } from 'conformable';
 *
 * translation(vector([2, 3])); // => [[1, 0, 2], [0, 1, 3], [0, 0, 1]]
 * ```
 */
export function translation<T extends DType, R extends Dim, C extends Dim>(
  shift: OneColumn<'translation', R, C, MatrixView<T, R, C>>,
): SquareMatrix<T, DimAdd<R, 1>>;
export function translation(offset: unknown): unknown {
  return identityWith('translation', offset, arguments, 'column');
}
