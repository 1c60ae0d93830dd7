import type { DType } from '../../../types/dtype.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Promote } from '../../../types/rules/mixing.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import type { DenseOrSparse } from '../../../types/sparse/matrix.js';
import type {
  PairCount,
  PartialEigenOptions,
  PartialSymmetricEigen,
  PencilOption,
} from '../../../types/sparse/partial.js';
import { NotPositiveDefiniteError } from '../../errors.js';
import { clone, norm, scaleByPowerOfTwo } from '../../kernel/blas/entries.js';
import { isNearlyHermitian } from '../../kernel/blas/hermitian.js';
import { product } from '../../kernel/blas/product/product.js';
import { selectColumns } from '../../kernel/blas/rearrange.js';
import { sizesOfEntries } from '../../kernel/blas/sizes.js';
import { addMultiple, makeHermitian } from '../../kernel/blas/sums.js';
import { solveTriangular } from '../../kernel/blas/triangular/solve.js';
import { factorCholesky } from '../../kernel/direct/cholesky/factor.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Block } from '../../kernel/machine/block.js';
import { EPSILON, timesPowerOfTwo } from '../../kernel/machine/float.js';
import { largestOf, listOf } from '../../kernel/machine/list.js';
import { type Pair, real } from '../../kernel/scalar/pair.js';
import { multiple } from '../../kernel/sparse/arithmetic.js';
import { moduli, sparseIdentity } from '../../kernel/sparse/compressed.js';
import { sparseTimes } from '../../kernel/sparse/multiply.js';
import { krylovSchur, modulusOf } from '../../kernel/spectral/krylov/krylov-schur.js';
import { realVector } from '../../linalg/bands.js';
import { unlessRefusal } from '../../linalg/schur-method.js';
import { allocate, epsilonOf, load, loadFinite, store, widthOf } from '../../matrix/index.js';
import { isSparse } from '../stored.js';
import { checkHermitian } from '../systems.js';
import { denseMap, imageOf, type LinearMap, sparseMap } from './linear-map.js';
import { normalized, type Polynomial } from './polynomial.js';
import { bestFirst, type Pairs } from './problem.js';
import {
  aboveTolerance,
  checkCoefficients,
  checkEigenOptions,
  checkNear,
  checkRequest,
  type Either,
  finiteEntriesOf,
  type Request,
} from './request.js';
import { searchPairs } from './search.js';

/** A vector has no mass of its own if that is within this many eps of |v|ᵀ·|B|·|v|, the size of its terms. */
const MASS_NOISE = 16;

interface RealPairs {
  readonly values: number[];
  readonly vectors: Block;
}

/** xᴴ·y for each pair of columns. */
function realDots(x: Block, y: Block): number[] {
  return listOf(x.cols, (k) => product(x.column(k).adjoint(), y.column(k)).re(0, 0));
}

/**
 * Schur vector k is a mix of the first k eigenvectors, and those are orthogonal under B. So making the Schur vectors
 * orthonormal under B, by two passes of Cholesky QR, leaves the eigenvectors. The eigenvalues are their Rayleigh quotients.
 */
function pairsOf({ op, search }: Request, schurVectors: Block, { coefficients }: Polynomial): Pairs | Error {
  const [negatedA, b] = coefficients;
  const vectors = clone(schurVectors.part(0, 0, schurVectors.rows, search.count));
  const sizes = sizesOfEntries(vectors);
  const noises = realDots(sizes, sparseTimes(moduli(b), sizes)).map((terms) => MASS_NOISE * EPSILON * terms);
  for (let pass = 0; pass < 2; pass++) {
    const gram = product(vectors.adjoint(), sparseTimes(b, vectors));
    const failed = factorCholesky(gram);
    const isNoise = (noise: number, k: number): boolean => pass === 0 && gram.re(k, k) * gram.re(k, k) <= noise;
    const pivot = failed >= 0 ? failed : noises.findIndex(isNoise);
    if (pivot >= 0) {
      const cause = `B is not positive semidefinite, or only ${pivot} of the eigenvalues are finite`;
      return new NotPositiveDefiniteError(`${op}: eigenvector ${pivot} has no positive vᴴ·B·v: ${cause}`, pivot);
    }
    solveTriangular(gram.conjugate(), 'lower', 'stored', vectors.transpose());
  }
  return { values: realDots(vectors, sparseTimes(negatedA, vectors)).map((value) => real(0 - value)), vectors };
}

function pairsOfPencil(request: Request, matrices: Either[], near: Pair | undefined): RealPairs {
  const { op, dtype } = request;
  const [a, b = sparseIdentity(a.ncols)] = matrices.map((m, k) =>
    checkHermitian(op, 'AB'[k], finiteEntriesOf(k > 0 ? `${op}: B` : op, m), dtype),
  );
  const plain = normalized([multiple(a, real(-1)), b], widthOf(dtype));
  const { answer } = searchPairs({
    request,
    plain,
    near,
    isHermitian: true,
    pairsOf: ({ v }, _, p) => pairsOf(request, v, p),
  });
  const { values, vectors, exponent } = unlessRefusal(answer);
  const block = load(vectors);
  scaleByPowerOfTwo(block, exponent / 2);
  return { values: values.map(({ re }) => re), vectors: block };
}

function hermitianMap({ op, dtype }: Request, m: Either): LinearMap {
  const block = !isSparse(m) && loadFinite(op, m);
  if (block && isNearlyHermitian(block, epsilonOf(dtype))) return denseMap(makeHermitian(block));
  return sparseMap(checkHermitian(op, 'A', finiteEntriesOf(op, m), dtype));
}

/** One matrix needs no factors and no change of units, and its Schur vectors are its eigenvectors. */
function largestPairs(request: Request, m: Either): RealPairs {
  const { search, tolerance } = request;
  const a = hermitianMap(request, m);
  const schur = krylovSchur({ size: a.nrows, width: a.width, apply: (x, y) => a.addTo(y, x) }, search, modulusOf);
  if ('drownedBelow' in schur) throw aboveTolerance(request, Infinity);
  const vectors = schur.v.part(0, 0, a.nrows, search.count);
  const images = imageOf(a, vectors);
  const values = realDots(vectors, images);
  const residual = largestOf(search.count, (k) => norm(addMultiple(images.column(k), -values[k], vectors.column(k))));
  const error = residual && residual / (2 * Math.abs(values[0]));
  if (!(error <= tolerance)) throw aboveTolerance(request, error);
  return { values: values.map((value) => timesPowerOfTwo(value, a.exponent)), vectors };
}

/**
 * A few eigenpairs of A·v = λ·B·v, for dense or sparse matrices that are symmetric or Hermitian. They are the `count`
 * nearest to `near`, or without it the largest in modulus. For a structure with stiffness A and mass B, a `near` of 0
 * gives the lowest modes, even if it is free to move. B is positive definite, or with `near` semidefinite. It reads
 * both triangles.
 *
 * @shapes N×N and a count K give `eigenvalues` K×1 and `eigenvectors` N×K
 * @throws `ConvergenceError` if a pair does not reach the tolerance. `NotPositiveDefiniteError` if B is not positive on
 * the vectors, as when fewer than `count` eigenvalues are finite. `SingularMatrixError` if B is singular and there is no
 * `near`. `RangeError` for NaN or Infinity, or a matrix that is not Hermitian but for rounding.
 * @example
 * ```ts
 * import { partialSymmetricEigen, SparseMatrix } from 'conformable/sparse';
 *
 * // The two lowest modes of a string have eigenvalues near π² and 4·π².
 * const string = SparseMatrix.fromDiagonals(999, { '-1': -1e6, 0: 2e6, 1: -1e6 });
 * const { eigenvalues, eigenvectors } = partialSymmetricEigen(string, 2, { near: 0 });
 * eigenvalues; // => [9.869…, 39.478…]
 * eigenvectors; // Matrix<'f64', 999, 2>
 * ```
 */
export function partialSymmetricEigen<
  T extends DType,
  R extends Dim,
  C extends Dim,
  K extends Dim,
  U extends DType = T,
  R2 extends Dim = Agreed<R, C>,
  C2 extends Dim = Agreed<R, C>,
>(
  a: Square<'partialSymmetricEigen', R, C, DenseOrSparse<T, R, C> & Floating<'partialSymmetricEigen', T>>,
  count: PairCount<'partialSymmetricEigen', K, R>,
  options?: PartialEigenOptions<number> & PencilOption<'partialSymmetricEigen', T, R, C, U, R2, C2>,
): PartialSymmetricEigen<Promote<T, U>, Agreed<Agreed<R, C>, Agreed<R2, C2>>, K>;
export function partialSymmetricEigen(
  a: unknown,
  count: number,
  options?: PartialEigenOptions<number> & { b?: unknown },
): object {
  const op = 'partialSymmetricEigen';
  const b = checkEigenOptions(op, options, ['b', 'near'])?.b;
  const { matrices, dtype } = checkCoefficients(op, b === undefined ? [a] : [a, b]);
  const n = matrices[0].ncols;
  const near = checkNear(op, options, false);
  const request = checkRequest(op, dtype, count, n, options);
  if (count === 0) return { eigenvalues: realVector([], 0, dtype), eigenvectors: allocate(dtype, n, 0) };
  return withScratch(() => {
    const isPlain = b === undefined && near === undefined;
    const { values, vectors } = isPlain ? largestPairs(request, matrices[0]) : pairsOfPencil(request, matrices, near);
    const order = bestFirst(values.map(real), near);
    const sorted = order.map((k) => values[k]);
    return { eigenvalues: realVector(sorted, 0, dtype), eigenvectors: store(selectColumns(vectors, order), dtype) };
  });
}
