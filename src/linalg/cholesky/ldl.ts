import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { Ldl } from '../../../types/linalg/ldl.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { clearBelow, mirrorLowerTriangle, scaleByPowerOfTwo } from '../../kernel/blas/entries.js';
import { packLower, unpackLower } from '../../kernel/blas/triangular/storage.js';
import { factorLdl } from '../../kernel/direct/ldl/factor.js';
import { type LdlFactors, pivotSize, solveLdl } from '../../kernel/direct/ldl/solve.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { type Block, type Width, zeros } from '../../kernel/machine/block.js';
import { exponentInto, magnitude, solveScaled } from '../../kernel/scaling/range.js';
import {
  type Dense,
  epsilonOf,
  type Erased,
  load,
  requireFinite,
  requireRegular,
  store,
  typed,
  type Wild,
} from '../../matrix/index.js';
import { isSettingButNoIndex, refuseForeignCall } from '../../surplus.js';
import { outlineOf, squareInput } from '../input.js';
import { factor, withLazy } from '../lazy.js';
import { permutation } from '../lu/permutation.js';
import { type Solver, solveWith } from '../solver.js';

/** A column is taken for zero below this many times n·eps of what has been subtracted from it. */
const NOISE = 4;
/** In single precision only the input is rounded so coarsely, and its error does not grow with n beyond this. */
const SINGLE_TERMS = 16;

/** The signs of the eigenvalues of D, in the order of its blocks. */
function signsOf({ ldl, subdiagonal }: LdlFactors): number[] {
  const signs: number[] = [];
  for (let k = 0; k < ldl.rows; k = signs.length) {
    if (pivotSize(subdiagonal, k) === 2) signs.push(1, -1);
    else signs.push(Math.sign(ldl.re(k, k)));
  }
  return signs;
}

function decompose(m: Dense): Erased<Ldl<Wild, Wild>> {
  const outline = outlineOf(m);
  const { dtype, nrows: n } = outline;
  const a = load(m);
  clearBelow(a.transpose());
  for (let k = 0; k < n; k++) a.set(k, k, a.re(k, k));
  const exponent = exponentInto(0, magnitude(requireFinite('ldl', a)));
  scaleByPowerOfTwo(a, exponent);
  const factors = factorLdl(a, NOISE * Math.max(n * Number.EPSILON, Math.min(n, SINGLE_TERMS) * epsilonOf(dtype)));
  const { swaps } = factors;
  const [signs, triangle, corners] = [signsOf(factors), store(packLower(a)), store(factors.subdiagonal)];

  const restore = (width?: Width): LdlFactors => ({
    ldl: unpackLower(load(triangle, width), n),
    subdiagonal: load(corners, width),
    swaps,
  });
  const solver: Solver = (op, b) => {
    requireRegular(op, signs.indexOf(0));
    solveScaled({ rows: swaps.map(() => exponent), columns: [] }, b, () => solveLdl(restore(b.width), b));
    return b;
  };
  const lower = (): Block => {
    const l = restore().ldl;
    for (let k = 0; k < n; k++) l.set(k, k, 1);
    return l;
  };
  const blockDiagonal = (): Block => {
    const { ldl, subdiagonal } = restore();
    const d = zeros(n, n, ldl.width);
    for (let k = 0; k < n; k++) {
      d.set(k, k, ldl.re(k, k));
      if (k + 1 < n) d.set(k + 1, k, subdiagonal.re(k, 0), subdiagonal.im(k, 0));
    }
    mirrorLowerTriangle(d);
    scaleByPowerOfTwo(d, -exponent);
    return d;
  };
  const count = (sign: number): number => signs.filter((other) => other === sign).length;
  return withLazy(
    {
      solve: (b: Dense) => solveWith(solver, outline, b),
      inertia: () => ({ positive: count(1), negative: count(-1), zero: count(0) }),
    },
    { l: factor(lower, dtype), d: factor(blockDiagonal, dtype), p: () => permutation(dtype, n, swaps) },
  );
}

/**
 * Factorizes any symmetric or Hermitian matrix as P·A·Pᵀ = L·D·Lᴴ, by rook pivoting. Unlike {@link cholesky} it takes
 * indefinite and semidefinite matrices, and zeros on the diagonal. A pivot whose whole column is only rounding error
 * becomes exactly 0. It reads only the lower triangle, and uses only the real part of the diagonal.
 *
 * @shapes N×N gives `l`, `d` and `p`, each N×N
 * @throws `RangeError` if the lower triangle holds NaN or Infinity.
 * @example
 * ```ts
 * import { ldl, matrix } from 'conformable';
 *
 * const { l, d } = ldl(matrix([[4, 2], [2, -2]]));
 * l; // => [[1, 0], [0.5, 1]]
 * d; // => [[4, 0], [0, -3]]
 * ```
 */
export function ldl<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'ldl', R, C, MatrixView<T, R, C> & Floating<'ldl', T>>,
): Ldl<T, Agreed<R, C>> {
  refuseForeignCall('ldl', arguments, 1, isSettingButNoIndex, 'a.adjoint() to read the upper triangle');
  const m = squareInput('ldl', a);
  return typed(withScratch(() => decompose(m)));
}
