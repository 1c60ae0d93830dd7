import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { FullPivLu, Lu } from '../../../types/linalg/lu.js';
import type { RankOptions } from '../../../types/linalg/options.js';
import type { Floating } from '../../../types/rules/constraints.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { clearBelow, scaleByPowerOfTwo } from '../../kernel/blas/entries.js';
import { factorFullPivLu } from '../../kernel/direct/lu/full-pivoting.js';
import { partialPivoting } from '../../kernel/direct/lu/system.js';
import { independentColumns } from '../../kernel/direct/qr/rank.js';
import { upperTriangle } from '../../kernel/direct/qr/solve.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { type Dense, load, store, transposeOf, typed } from '../../matrix/index.js';
import { floatInput, toleranceFor } from '../input.js';
import { limited, withLazy } from '../lazy.js';
import { LuFactors } from './factors.js';
import { methodsOf } from './methods.js';
import { permutation } from './permutation.js';

function lower(factors: LuFactors): Dense {
  const { dtype, nrows, ncols } = factors.a;
  return withScratch(() => {
    const l = load(factors.shown().kept).part(0, 0, nrows, Math.min(nrows, ncols));
    clearBelow(l.transpose());
    for (let k = 0; k < l.cols; k++) l.set(k, k, 1);
    return store(l, dtype);
  });
}

function upper(factors: LuFactors): Dense {
  const { kept, exponent } = factors.shown();
  return withScratch(() => {
    const u = upperTriangle(load(kept));
    scaleByPowerOfTwo(u, -exponent);
    return store(u, factors.a.dtype);
  });
}

function formersOf(op: string, factors: LuFactors): Record<'l' | 'u' | 'p', () => Dense> {
  const { dtype, nrows } = factors.a;
  return {
    l: () => lower(factors),
    u: () => upper(factors),
    p: limited(op, nrows, nrows, () => permutation(dtype, nrows, factors.shown().swaps)),
  };
}

/**
 * Factorizes any matrix as P·A = L·U, by Gaussian elimination with partial pivoting. A singular matrix has factors too;
 * only `solve` and `inverse` refuse it.
 *
 * @shapes R×C gives `l` R×K, `u` K×C and `p` R×R, with K = min(R, C)
 * @throws `RangeError` if A holds NaN or Infinity.
 * @example
 * ```ts
 * import { lu, matrix } from 'conformable';
 *
 * const { l, u, p } = lu(matrix([[1, 2], [4, 4]]));
 * l; // => [[1, 0], [0.25, 1]]
 * u; // => [[4, 4], [0, 1]]
 * p; // => [[0, 1], [1, 0]]
 * ```
 */
export function lu<T extends DType, R extends Dim, C extends Dim>(
  a: MatrixView<T, R, C> & Floating<'lu', T>,
): Lu<T, R, C> {
  const factors = new LuFactors('lu', floatInput('lu', a), partialPivoting);
  return typed(withLazy(methodsOf(factors), formersOf('lu', factors)));
}

/**
 * Factorizes any matrix as P·A·Q = L·U, by elimination with complete pivoting. It is several times slower than {@link lu},
 * but reveals the rank, and stays accurate on the rare matrices whose entries grow under partial pivoting.
 *
 * @shapes R×C gives `l` R×K, `u` K×C, `p` R×R and `q` C×C, with K = min(R, C)
 * @throws `RangeError` if A holds NaN or Infinity.
 * @example
 * ```ts
 * import { fullPivLu, matrix } from 'conformable';
 *
 * const { u, rank } = fullPivLu(matrix([[1, 2], [2, 4]]));
 * u; // => [[4, 2], [0, 0]]
 * rank(); // => 1
 * ```
 */
export function fullPivLu<T extends DType, R extends Dim, C extends Dim>(
  a: MatrixView<T, R, C> & Floating<'fullPivLu', T>,
): FullPivLu<T, R, C> {
  const factors = new LuFactors('fullPivLu', floatInput('fullPivLu', a), factorFullPivLu);
  const rank = (options?: RankOptions): number => {
    const tolerance = toleranceFor('rank', factors.a, options);
    return withScratch(() => independentColumns(upperTriangle(load(factors.shown().kept)), tolerance).length);
  };
  const { dtype, ncols } = factors.a;
  const q = limited('fullPivLu', ncols, ncols, () => transposeOf(permutation(dtype, ncols, factors.shown().colSwaps)));
  return typed(withLazy({ ...methodsOf(factors), rank }, { ...formersOf('fullPivLu', factors), q }));
}
