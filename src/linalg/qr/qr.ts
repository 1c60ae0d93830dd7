import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { FullOptions, RankOptions } from '../../../types/linalg/options.js';
import type { ColPivQr, Qr } from '../../../types/linalg/qr.js';
import type { Floating } from '../../../types/rules/constraints.js';
import type { OptionOr, OptionsArgument } from '../../../types/rules/optional.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { formQ } from '../../kernel/blas/householder/sequence.js';
import { scatterRows } from '../../kernel/blas/rearrange.js';
import { factorQr } from '../../kernel/direct/qr/factor.js';
import { solveLeastSquares } from '../../kernel/direct/qr/least-squares.js';
import { factorPivotedQr, type PivotedQr } from '../../kernel/direct/qr/pivoted.js';
import { firstDependentColumn, independentColumns } from '../../kernel/direct/qr/rank.js';
import { factorPackedQr, formPackedQ, formPackedR, type PackedQr } from '../../kernel/direct/qr/small.js';
import { restoreColumns, solveQr, upperTriangle } from '../../kernel/direct/qr/solve.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { type Block, identity } from '../../kernel/machine/block.js';
import { timesPowerOfTwo } from '../../kernel/machine/float.js';
import { magnitude, normalizeColumns } from '../../kernel/scaling/range.js';
import {
  copyOf,
  type Dense,
  type Erased,
  fromPacked,
  gathered,
  load,
  loadFinite,
  plainData,
  requireRegular,
  store,
  typed,
  type Wild,
} from '../../matrix/index.js';
import { floatInput, innerSizes, type Outline, outlineOf, toleranceFor } from '../input.js';
import { factor, limited, withLazy } from '../lazy.js';
import { isRealUpTo } from '../small.js';
import { type Solver, solveWith } from '../solver.js';

/** The QR factorization of A with its columns normalized. */
interface Decomposition extends PivotedQr {
  readonly kept: Dense;
  /** What was taken out of each column of A. */
  readonly exponents: readonly number[];
}

/** The exponent of the weight of the largest column, high so that those of the smallest do not vanish. */
const TOP_WEIGHT = 990;

/** Up to this many rows and columns, plain loops are faster than the arena. */
const PACKED_SIZE = 12;

type Members = Erased<Qr<Wild, Wild, Wild, Wild>>;

/** The `solve` of a result. It asks for the decomposition on first use. */
function solveFor(m: Dense, decompose: () => Decomposition): (b: Dense) => Dense {
  const outline = outlineOf(m);
  const wide = m.nrows < m.ncols ? copyOf(m) : undefined;
  let solver: Solver | undefined;
  return (b) => solveWith((solver ??= wide ? wideSolver(wide) : tallSolver(outline, decompose())), outline, b);
}

function wideSolver(a: Dense): Solver {
  return (op, b) => {
    const { x, rank } = solveLeastSquares(load(a, b.width), b, toleranceFor(op, a));
    requireRegular(op, rank < a.nrows ? rank : -1);
    return x;
  };
}

function tallSolver(outline: Outline, { kept, taus, order, exponents }: Decomposition): Solver {
  let singularPivot: number | undefined;
  return (op, b) => {
    singularPivot ??= withScratch(() => firstDependentColumn(upperTriangle(load(kept)), toleranceFor(op, outline)));
    requireRegular(op, singularPivot);
    return solveQr(load(kept, b.width), { taus, order }, exponents, b);
  };
}

function factors(
  op: string,
  { kept, taus, order, exponents }: Decomposition,
  innerSize: number,
  dtype: DType,
): Record<'q' | 'r', () => Dense> {
  const r = (): Block =>
    restoreColumns(
      upperTriangle(load(kept), innerSize),
      order.map((j) => exponents[j]),
    );
  const q = factor(() => formQ(load(kept), taus, innerSize), dtype);
  return { q: limited(op, kept.nrows, innerSize, q), r: factor(r, dtype) };
}

function members(m: Dense, innerSize: number, decomposition: Decomposition): Members {
  return withLazy({ solve: solveFor(m, () => decomposition) }, factors('qr', decomposition, innerSize, m.dtype));
}

function unpacked({ rows, entries, taus, exponents }: PackedQr): Decomposition {
  const kept = fromPacked('f64', rows, exponents.length, entries);
  return { kept, taus: taus.map((re) => ({ re, im: 0 })), order: exponents.map((_, j) => j), exponents };
}

function packedMembers(m: Dense, innerSize: number, packed: PackedQr): Members {
  const { dtype, nrows, ncols } = m;
  return withLazy(
    { solve: solveFor(m, () => unpacked(packed)) },
    {
      q: () => fromPacked(dtype, nrows, innerSize, formPackedQ(packed, plainData(nrows * innerSize))),
      r: () => fromPacked(dtype, innerSize, ncols, formPackedR(packed, innerSize, plainData(innerSize * ncols))),
    },
  );
}

/**
 * Factorizes any matrix as A = Q·R, by Householder reflections.
 *
 * @shapes R×C gives `q` R×K and `r` K×C, with K = min(R, C), or K = R if `full`
 * @throws `RangeError` if A holds NaN or Infinity.
 * @example
 * ```ts
 * import { matrix, qr } from 'conformable';
 *
 * const a = matrix([[1, 0], [1, 1], [1, 2]]);
 * const { q, r } = qr(a);
 * q.mul(r); // => [[1, 0], [1, 1], [1, 2]]
 * q; // Matrix<'f64', 3, 2>
 * qr(a, { full: true }).q; // Matrix<'f64', 3, 3>
 * ```
 */
export function qr<T extends DType, R extends Dim, C extends Dim, Full extends boolean = false, Passed = never>(
  a: MatrixView<T, R, C> & Floating<'qr', T>,
  ...options: OptionsArgument<FullOptions<Full>, 'full', Full, false, Passed>
): Qr<T, R, C, OptionOr<'full', Full, false, Passed>>;
export function qr(a: unknown, options?: FullOptions): Qr<DType, Dim, Dim, boolean> {
  const m = floatInput('qr', a);
  const [innerSize] = innerSizes('qr', m, options);
  const packed = isRealUpTo(m, PACKED_SIZE) && factorPackedQr(gathered(m), m.nrows, m.ncols);
  if (packed) return typed(packedMembers(m, innerSize, packed));
  const decomposition = withScratch(() => {
    const block = loadFinite('qr', m);
    const exponents = normalizeColumns(block);
    return { exponents, order: exponents.map((_, j) => j), taus: factorQr(block), kept: store(block) };
  });
  return typed(members(m, innerSize, decomposition));
}

/**
 * Factorizes any matrix as A·P = Q·R, taking next the column that is farthest from the span of those before it.
 * The first `rank()` columns of Q are then a basis for the range of A.
 *
 * @shapes R×C gives `q` R×K, `r` K×C and `p` C×C, with K = min(R, C), or K = R if `full`
 * @throws `RangeError` if A holds NaN or Infinity.
 * @example
 * ```ts
 * import { colPivQr, matrix } from 'conformable';
 *
 * const { q, r, rank } = colPivQr(matrix([[1, 2], [2, 4], [3, 6]]));
 * // The longer column comes first.
 * q.mul(r); // => [[2, 1], [4, 2], [6, 3]]
 * rank(); // => 1
 * ```
 */
export function colPivQr<T extends DType, R extends Dim, C extends Dim, Full extends boolean = false, Passed = never>(
  a: MatrixView<T, R, C> & Floating<'colPivQr', T>,
  ...options: OptionsArgument<FullOptions<Full>, 'full', Full, false, Passed>
): ColPivQr<T, R, C, OptionOr<'full', Full, false, Passed>>;
export function colPivQr(a: unknown, options?: FullOptions): ColPivQr<DType, Dim, Dim, boolean> {
  const m = floatInput('colPivQr', a);
  const outline = outlineOf(m);
  const [innerSize] = innerSizes('colPivQr', m, options);
  const { relative, ...decomposition } = withScratch(() => {
    const block = loadFinite('colPivQr', m);
    const top = magnitude(block);
    const exponents = normalizeColumns(block);
    const relative = exponents.map((exponent) => Math.min(0, exponent - top));
    const pivoted = factorPivotedQr(block, (j) => timesPowerOfTwo(1, TOP_WEIGHT + relative[j]));
    return { ...pivoted, exponents, relative, kept: store(block) };
  });
  const { kept, order } = decomposition;
  const rank = (options?: RankOptions): number =>
    withScratch(() => {
      const r = restoreColumns(
        upperTriangle(load(kept)),
        order.map((j) => relative[j]),
      );
      return independentColumns(r, toleranceFor('rank', outline, options)).length;
    });
  const solve = solveFor(m, () => decomposition);
  const p = factor(() => scatterRows(identity(order.length, order.length, 1), order), m.dtype);
  return typed(
    withLazy(
      { solve, rank },
      { ...factors('colPivQr', decomposition, innerSize, m.dtype), p: limited('colPivQr', m.ncols, m.ncols, p) },
    ),
  );
}
