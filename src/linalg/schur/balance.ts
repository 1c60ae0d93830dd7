import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { Balanced, BalancedPencil } from '../../../types/linalg/balance.js';
import type { SecondOfPencil } from '../../../types/linalg/nonsymmetric.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Promote } from '../../../types/rules/mixing.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { clone, largestPart } from '../../kernel/blas/entries.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { type Block, zeros } from '../../kernel/machine/block.js';
import { powerOfTwo } from '../../kernel/machine/float.js';
import { sharedScaling } from '../../kernel/scaling/pencil.js';
import { type Exponents, rescale, type Scaling, similarity } from '../../kernel/scaling/scaling.js';
import { balancingExponents } from '../../kernel/scaling/similarity.js';
import {
  type Dense,
  type Erased,
  isSingle,
  loadFinite,
  realOf,
  store,
  widthOf,
  type Wild,
} from '../../matrix/index.js';
import { matrixProblem, pencilProblem } from './problem.js';

function scalingOf([a, b]: readonly Block[]): Scaling {
  return b ? sharedScaling(a, b) : similarity(balancingExponents(a));
}

function scalesOf(exponents: Exponents, dtype: DType): Dense {
  const scales = zeros(exponents.length, 1, 1);
  exponents.forEach((exponent, k) => scales.set(k, 0, powerOfTwo(exponent)));
  return store(scales, realOf(dtype));
}

/** Scales copies of the inputs. Where a scale or an entry would leave the range of the type, it goes half as far. */
function scaled(inputs: readonly Block[], { rows, columns }: Scaling, dtype: DType): Erased<Balanced<Wild, Wild>> {
  const limit = isSingle(dtype) ? 127 : 1023;
  const blocks = inputs.map(clone);
  for (const m of blocks) rescale(m, rows, columns);
  const exponents = [...rows, ...columns];
  const fits =
    exponents.every((exponent) => Math.abs(exponent) < limit) &&
    blocks.every((m) => largestPart(m) / 2 < powerOfTwo(limit));
  if (!fits) {
    const halved = (list: Exponents): Exponents => list.map((exponent) => Math.trunc(exponent / 2));
    return scaled(inputs, { rows: halved(rows), columns: halved(columns) }, dtype);
  }
  const [a, b] = blocks.map((m) => store(m, dtype));
  return { a, ...(b && { b }), rowScales: scalesOf(rows, dtype), columnScales: scalesOf(columns, dtype) };
}

/**
 * Scales the rows and columns of a matrix by powers of two, in a similarity that evens out their lengths. The eigenvalues
 * stay exactly as they are, and `schur` finds them more accurately. `eigen` balances by itself.
 *
 * @shapes N×N gives `a` N×N, `rowScales` N×1 and `columnScales` N×1
 * @throws `RangeError` for NaN or Infinity.
 * @example
 * ```ts
 * import { balance, matrix } from 'conformable';
 *
 * balance(matrix([[0, 64], [1, 0]])).a; // => [[0, 8], [8, 0]]
 * ```
 */
export function balance<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'balance', R, C, MatrixView<T, R, C> & Floating<'balance', T>>,
): Balanced<T, Agreed<R, C>>;
/**
 * Scales the rows and columns of the pencil A − λ·B by powers of two, which takes out their units. The eigenvalues stay
 * exactly as they are, and `qz` finds them more accurately. `generalizedEigen` balances by itself.
 *
 * @shapes N×N and N×N give `a` N×N, `b` N×N, `rowScales` N×1 and `columnScales` N×1
 * @throws `RangeError` for NaN or Infinity.
 * @example
 * ```ts
 * import { balance, Matrix, matrix, qz } from 'conformable';
 *
 * const { a, b, columnScales } = balance(matrix([[2, -1], [-5e-16, 1e-15]]), matrix([[1, 0], [0, 5e-16]]));
 * const { eigenvalues, z } = qz(a, b).reorder((eigenvalue) => eigenvalue.re < 2);
 * eigenvalues; // => [1+0i, 3+0i]
 * // This takes the basis Z back to the original units.
 * Matrix.fromDiagonal(columnScales).mul(z); // Matrix<'f64', 2, 2>
 * ```
 */
export function balance<T extends DType, R extends Dim, C extends Dim, U extends DType, R2 extends Dim, C2 extends Dim>(
  a: Square<'balance', R, C, MatrixView<T, R, C> & Floating<'balance', T>>,
  b: SecondOfPencil<'balance', T, R, C, U, R2, C2>,
): BalancedPencil<Promote<T, U>, Agreed<Agreed<R, C>, Agreed<R2, C2>>>;
export function balance(first: unknown, second?: unknown): object {
  const op = 'balance';
  const { dtype, a, b } = second === undefined ? matrixProblem(op, first) : pencilProblem(op, first, second);
  return withScratch(() => {
    const inputs = (b ? [a, b] : [a]).map((m) => loadFinite(op, m, widthOf(dtype)));
    return scaled(inputs, scalingOf(inputs), dtype);
  });
}
