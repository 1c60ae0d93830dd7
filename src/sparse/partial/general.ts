import type { DType } from '../../../types/dtype.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Size } from '../../../types/rules/bounds.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import type { DenseOrSparse } from '../../../types/sparse/matrix.js';
import type {
  Coefficients,
  CoefficientSize,
  FormsPartialPolynomial,
  PairCount,
  PartialEigen,
  PartialEigenOptions,
  PencilOption,
} from '../../../types/sparse/partial.js';
import { clone, copy, normalize, withWidth } from '../../kernel/blas/entries.js';
import { product } from '../../kernel/blas/product/product.js';
import { selectColumns } from '../../kernel/blas/rearrange.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { identity, reserveBlock } from '../../kernel/machine/block.js';
import { listOf } from '../../kernel/machine/list.js';
import { type Pair, real } from '../../kernel/scalar/pair.js';
import { tryScalings } from '../../kernel/scaling/attempts.js';
import { multiple } from '../../kernel/sparse/arithmetic.js';
import { type Compressed, sparseIdentity } from '../../kernel/sparse/compressed.js';
import { rightVectors, standardize } from '../../kernel/spectral/eigenvectors/vectors.js';
import { basisSize, modulusOf, type PartialSchur } from '../../kernel/spectral/krylov/krylov-schur.js';
import { eigenvaluesOf } from '../../kernel/spectral/schur/blocks.js';
import { Form } from '../../kernel/spectral/schur/form.js';
import { unlessRefusal } from '../../linalg/schur-method.js';
import { allocate, complexOf, describe, identityLike, load, store, tabulate, widthOf } from '../../matrix/index.js';
import { backwardError, normalized, type Polynomial } from './polynomial.js';
import { bestFirst, FAILED, type Found, INFINITE, type Outcome, type Pairs, type Problem } from './problem.js';
import {
  aboveTolerance,
  checkCoefficients,
  checkEigenOptions,
  checkNear,
  checkRequest,
  finiteEntriesOf,
  type Request,
} from './request.js';
import { searchPairs } from './search.js';
import { pickFromAll } from './whole.js';

/** The backward error within which a vector is a null vector of the last coefficient. */
const INFINITE_ERROR = 1e-13;
/** If the iteration fails on a problem with up to this many eigenvalues, or takes these steps, the dense solver is tried. */
const SMALL_SIZE = 200;
const BRIEF_STEPS = 100;

/** The eigenvectors of T, carried to the basis. Of the parts (x, x/θ, x/θ², …) of each, the largest is the most accurate x. */
function pairsOf(
  request: Request,
  near: Pair | undefined,
  schur: PartialSchur,
  eigenvalues: Pair[],
  p: Polynomial,
): Pairs {
  const { v, t } = schur;
  const n = p.coefficients[0].ncols;
  const form = new Form(clone(t), undefined, undefined, identity(t.rows, t.rows, t.width));
  const parts = product(withWidth(v, 2), rightVectors(form, eigenvaluesOf(form)));
  const vectors = reserveBlock(n, t.rows, 2);
  const values = eigenvalues.map((value, k) => {
    copy(parts.part(modulusOf(schur.values[k]) >= 1 ? 0 : v.rows - n, k, n, 1), vectors.column(k));
    // Rounding turns an infinite eigenvalue into a huge one. It shows in that the vector suits infinity too.
    return near && backwardError(p, INFINITE, vectors.column(k), 0) <= INFINITE_ERROR ? INFINITE : value;
  });
  // Inversion conjugates, so the member of a pair that came first now has the lesser imaginary part.
  const order = listOf(t.rows, (k) => (!near ? k : form.startsPair(k) ? k + 1 : form.startsPair(k - 1) ? k - 1 : k));
  const wanted = order.slice(0, request.search.count);
  return { values: wanted.map((k) => values[k]), vectors: selectColumns(vectors, wanted) };
}

/**
 * With no constant term, every vector has the eigenvalue 0, and no computed value but 0 itself would have a small residual.
 * It is the wanted one if it is the point, or if there is no other.
 */
function zeroPairs({ request, plain, near }: Problem): Found | undefined {
  const { count } = request.search;
  const n = plain.coefficients[0].ncols;
  const lowest = plain.norms.findIndex((size) => size > 0);
  const isWanted = lowest === plain.norms.length - 1 || (lowest > 0 && near && modulusOf(near) === 0);
  if (!isWanted || count > n) return undefined;
  return { values: listOf(count, () => real(0)), vectors: identityLike(allocate('c128', n, count)), exponent: 0 };
}

/** The iteration, cut short where it would take longer than the dense solver. The caller's own cap still counts. */
function iterateBriefly(problem: Problem): Outcome {
  const { request } = problem;
  const stalled = aboveTolerance(request, Infinity);
  let steps = 0;
  const countStep = (): void => {
    request.search.countStep();
    if (++steps > BRIEF_STEPS) throw stalled;
  };
  try {
    return searchPairs({ ...problem, request: { ...request, search: { ...request.search, countStep } } });
  } catch (error) {
    if (error !== stalled) throw error;
    return { answer: stalled, error: FAILED };
  }
}

/** The dense solver comes first where the basis would span everything, since the iteration then has nothing to save. */
function bestAnswer(problem: Problem, size: number): Found | Error {
  const iterated = (): Outcome => iterateBriefly(problem);
  const [balanced, unbalanced] = [true, false].map((balance) => () => pickFromAll(problem, balance));
  if (size <= basisSize(problem.request.search.count)) return tryScalings(balanced, iterated, unbalanced);
  return size <= SMALL_SIZE ? tryScalings(iterated, balanced, unbalanced) : searchPairs(problem).answer;
}

function eigenpairs(
  op: string,
  dtype: DType,
  coefficients: Compressed[],
  count: number,
  options?: PartialEigenOptions,
): object {
  const n = coefficients[0].ncols;
  const near = checkNear(op, options, true);
  const size = n * (coefficients.length - 1);
  const request = checkRequest(op, dtype, count, size, options);
  const type = complexOf(dtype);
  if (count === 0) return { eigenvalues: allocate(type, 0, 1), eigenvectors: allocate(type, n, 0) };
  const plain = normalized(coefficients, widthOf(dtype));
  const problem: Problem = {
    request,
    plain,
    near,
    isHermitian: false,
    pairsOf: (...given) => pairsOf(request, near, ...given),
  };
  const found = zeroPairs(problem) ?? unlessRefusal(bestAnswer(problem, size));
  const { values } = found;
  const order = bestFirst(values, near);
  return withScratch(() => {
    const vectors = selectColumns(load(found.vectors), order);
    for (let k = 0; k < count; k++) {
      normalize(vectors.column(k));
      standardize(vectors, k);
    }
    return {
      eigenvalues: tabulate(op, allocate(type, count, 1), (k) => values[order[k]]),
      eigenvectors: store(vectors, type),
    };
  });
}

/**
 * A few eigenpairs of A·v = λ·B·v, for dense or sparse matrices. They are the `count` nearest to `near`, which may be
 * complex or an eigenvalue itself. Without `near` they are the largest in modulus. With `near`, B may be singular. For
 * a Hermitian problem, {@link partialSymmetricEigen} gives real eigenvalues and orthogonal vectors.
 *
 * @shapes N×N and a count K give `eigenvalues` K×1 and `eigenvectors` N×K
 * @throws `ConvergenceError` if a pair does not reach the tolerance, `SingularMatrixError` if B is singular and there is
 * no `near`, and `RangeError` for NaN or Infinity.
 * @example
 * ```ts
 * import { partialEigen, SparseMatrix } from 'conformable/sparse';
 *
 * const turn = SparseMatrix.fromDiagonals(101, { '-1': -1, 1: 1 });
 * partialEigen(turn, 1, { near: { re: 0, im: 1 } }).eigenvalues; // => [0+1i]
 * ```
 */
export function partialEigen<
  T extends DType,
  R extends Dim,
  C extends Dim,
  K extends Dim,
  U extends DType = T,
  R2 extends Dim = Agreed<R, C>,
  C2 extends Dim = Agreed<R, C>,
>(
  a: Square<'partialEigen', R, C, DenseOrSparse<T, R, C> & Floating<'partialEigen', T>>,
  count: PairCount<'partialEigen', K, R>,
  options?: PartialEigenOptions & PencilOption<'partialEigen', T, R, C, U, R2, C2>,
): PartialEigen<T, Agreed<Agreed<R, C>, Agreed<R2, C2>>, K>;
export function partialEigen(a: unknown, count: number, options?: PartialEigenOptions & { b?: unknown }): object {
  const op = 'partialEigen';
  const b = checkEigenOptions(op, options, ['b', 'near'])?.b;
  const { matrices, dtype } = checkCoefficients(op, b === undefined ? [a] : [a, b]);
  const [first, second = sparseIdentity(first.ncols)] = matrices.map((m, k) =>
    finiteEntriesOf(k > 0 ? `${op}: B` : op, m),
  );
  return eigenpairs(op, dtype, [multiple(first, real(-1)), second], count, options);
}

/**
 * A few eigenpairs of (A₀ + λ·A₁ + … + λᵈ·A_d)·v = 0, given dense or sparse coefficients from the constant one up. They
 * are the `count` nearest to `near`, or without it the largest in modulus. For `[K, C, M]` and a `near` of 0 they are
 * the lowest damped modes of a structure, each of which is a conjugate pair. Only an N×N matrix is factorized, whatever
 * the degree.
 *
 * @shapes Matrices that are each N×N, and a count K, give `eigenvalues` K×1 and `eigenvectors` N×K
 * @throws `ConvergenceError` if a pair does not reach the tolerance, `SingularMatrixError` if the last coefficient is
 * singular and there is no `near`, and `RangeError` for NaN or Infinity.
 * @example
 * ```ts
 * import { partialPolynomialEigen, SparseMatrix } from 'conformable/sparse';
 *
 * const stiffness = SparseMatrix.fromDiagonals(3, { 0: [25, 100, 400] });
 * const mass = SparseMatrix.identity(3);
 * partialPolynomialEigen([stiffness, mass.scale(6), mass], 2, { near: 0 }).eigenvalues; // => [-3+4i, -3-4i]
 * ```
 */
export function partialPolynomialEigen<const X extends Coefficients, K extends Dim>(
  coefficients: X & NoInfer<FormsPartialPolynomial<X>>,
  count: Size<'partialPolynomialEigen', K>,
  options?: PartialEigenOptions,
): PartialEigen<X[0]['dtype'], CoefficientSize<X>, K>;
export function partialPolynomialEigen(list: unknown, count: number, options?: PartialEigenOptions): object {
  const op = 'partialPolynomialEigen';
  if (!Array.isArray(list)) throw new TypeError(`${op}: expected an array of matrices, got ${describe(list)}`);
  if (list.length === 0) throw new RangeError(`${op}: needs at least one coefficient`);
  const { matrices, dtype } = checkCoefficients(op, list);
  const coefficients = matrices.map((m, k) => finiteEntriesOf(`${op}: coefficient ${k}`, m));
  return eigenpairs(op, dtype, coefficients, count, checkEigenOptions(op, options, ['near']));
}
