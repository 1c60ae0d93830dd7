import type { MatrixView } from '../../../types/aliases.js';
import type { Floating } from '../../../types/rules/constraints.js';
import type { Dim } from '../../../types/sizes/dim.js';
import type { DType } from '../../../types/dtype.js';
import type { FullPivLu, Lu } from '../../../types/linalg/lu.js';
import type { RankOptions } from '../../../types/linalg/options.js';
import { complex } from '../../complex/index.js';
import { withScratch } from '../../kernel/arena.js';
import { clearBelow, scaleByPowerOfTwo } from '../../kernel/blas/entries.js';
import { oneNorm } from '../../kernel/blas/one-norm.js';
import { magnitude, shiftInto } from '../../kernel/blas/scaling.js';
import { type Block, identity, type Width } from '../../kernel/block.js';
import { equilibrate } from '../../kernel/lu/equilibrated.js';
import { factorLu, swapRows } from '../../kernel/lu/factor.js';
import { factorFullPivLu } from '../../kernel/lu/full-pivoting.js';
import {
  type Exchanges,
  type PivotedLu,
  pivotedDeterminant,
  reciprocalCondition,
  solvePivoted,
} from '../../kernel/lu/pivoted.js';
import { negligiblePivot } from '../../kernel/lu/solve.js';
import { independentColumns } from '../../kernel/qr/rank.js';
import { upperTriangle } from '../../kernel/qr/solve.js';
import { powerOfTwo } from '../../kernel/scalar.js';
import {
  type Dense,
  epsilonOf,
  type Erased,
  load,
  loadFinite,
  requireRegular,
  requireSquare,
  store,
  typed,
  widthOf,
  type Wild,
} from '../../matrix/index.js';
import { floatInput, type Outline, outlineOf, toleranceFor } from '../input.js';
import { factor, once, withLazy } from '../lazy.js';
import { invertWith, type Solver, solveWith } from '../solver.js';

/** The factors of 2^shift·A that the user sees. */
interface Shown extends Exchanges {
  readonly kept: Dense;
  readonly shift: number;
}

interface Decomposition {
  readonly outline: Outline;
  readonly shown: Shown;
  /** Loads the factors that solve. */
  readonly restore: (width?: Width) => PivotedLu;
  /** ‖2^−normExponent·A‖₁, if A is square. */
  readonly norm: number;
  readonly normExponent: number;
}

/** Keeps ‖A‖₁, and A⁻¹ times the same power of two, well inside the range. */
const NORM_RANGE = 900;

function decompose(op: string, input: unknown, eliminate: (a: Block) => Exchanges): Decomposition {
  const m = floatInput(op, input);
  return withScratch(() => {
    const a = loadFinite(op, m);
    const top = magnitude(a);
    const normExponent = Math.max(-NORM_RANGE, Math.min(NORM_RANGE, top));
    const norm = a.rows === a.cols ? oneNorm(a, powerOfTwo(-normExponent)) : NaN;
    const scaling = equilibrate(a);
    const exchanges = eliminate(a);
    const kept = store(a);
    let shown: Shown = { ...exchanges, kept, shift: scaling.colShifts[0] ?? 0 };
    if (scaling.rowShifts.some(Boolean) || scaling.colShifts.some((shift) => shift !== shown.shift)) {
      // Uneven scaling changes the pivots, so the factors of A itself are found apart.
      const plain = load(m);
      const shift = shiftInto(0, top);
      scaleByPowerOfTwo(plain, shift);
      shown = { ...eliminate(plain), kept: store(plain), shift };
    }
    const restore = (width?: Width): PivotedLu => ({ ...scaling, ...exchanges, lu: load(kept, width) });
    return { outline: outlineOf(m), shown, restore, norm, normExponent };
  });
}

function permutation(size: number, swaps: readonly number[]): Block {
  const p = identity(size, size, 1);
  swapRows(p, swaps);
  return p;
}

function members({ outline, shown, restore, norm, normExponent }: Decomposition): Erased<Lu<Wild, Wild, Wild>> {
  const { dtype, nrows, ncols } = outline;
  const singularPivot = once(() => withScratch(() => negligiblePivot(restore().lu, epsilonOf(dtype))));
  const solver: Solver = (op, b) => {
    requireRegular(op, singularPivot());
    solvePivoted(restore(b.width), b);
    return b;
  };
  const lower = (): Block => {
    const l = load(shown.kept).part(0, 0, nrows, Math.min(nrows, ncols));
    clearBelow(l.transpose());
    for (let k = 0; k < l.cols; k++) l.set(k, k, 1);
    return l;
  };
  const upper = (): Block => {
    const u = upperTriangle(load(shown.kept));
    scaleByPowerOfTwo(u, -shown.shift);
    return u;
  };
  return withLazy(
    {
      solve(b: Dense): Dense {
        requireSquare('solve', shown.kept);
        return solveWith(solver, outline, b);
      },
      inverse(): Dense {
        requireSquare('inverse', shown.kept);
        return invertWith(solver, outline);
      },
      determinant() {
        requireSquare('determinant', shown.kept);
        const { re, im } = withScratch(() => pivotedDeterminant(restore()));
        return widthOf(dtype) === 2 ? complex(re, im) : re;
      },
      rcond(): number {
        requireSquare('rcond', shown.kept);
        return withScratch(() => reciprocalCondition(restore(), norm, normExponent));
      },
    },
    { l: factor(lower, dtype), u: factor(upper, dtype), p: factor(() => permutation(nrows, shown.swaps), dtype) },
  );
}

/**
 * Factorizes any matrix as P·A = L·U, by Gaussian elimination with partial pivoting. A singular matrix has factors too;
 * only `solve` and `inverse` refuse it.
 *
 * @example
 * ```ts
 * import { lu, matrix, vector } from 'conformable';
 *
 * const { l, u, p, solve, rcond } = lu(matrix([[1, 2], [4, 4]]));
 * solve(vector([5, 12])); // 1, 2
 * solve(vector([3, 8])); // 1, 1, from the same factors
 * rcond(); // 1/12
 * ```
 *
 * @throws `RangeError` if A holds NaN or Infinity.
 */
export function lu<T extends DType, R extends Dim, C extends Dim>(
  a: MatrixView<T, R, C> & Floating<'lu', T>,
): Lu<T, R, C> {
  return typed(members(decompose('lu', a, (block) => ({ swaps: factorLu(block), colSwaps: [] }))));
}

/**
 * Factorizes any matrix as P·A·Q = L·U, by elimination with complete pivoting. It is several times slower than {@link lu},
 * but reveals the rank, and stays accurate on the rare matrices whose entries grow under partial pivoting.
 *
 * @throws `RangeError` if A holds NaN or Infinity.
 */
export function fullPivLu<T extends DType, R extends Dim, C extends Dim>(
  a: MatrixView<T, R, C> & Floating<'fullPivLu', T>,
): FullPivLu<T, R, C> {
  const decomposition = decompose('fullPivLu', a, factorFullPivLu);
  const { outline, shown } = decomposition;
  const rank = (options?: RankOptions): number =>
    withScratch(
      () => independentColumns(upperTriangle(load(shown.kept)), toleranceFor('rank', outline, options)).length,
    );
  const q = factor(() => permutation(outline.ncols, shown.colSwaps).transpose(), outline.dtype);
  return typed(withLazy(Object.assign(members(decomposition), { rank }), { q }));
}
