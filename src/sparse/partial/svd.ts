// The largest singular values of a tall A. Its right singular vectors are eigenvectors of Aᴴ·A, which is the cheapest way to
// them, but squaring hides small values in rounding error. They are also the lower parts of those of [0 A; Aᴴ 0], whose
// eigenvalues are ±σ (Golub and Kahan). Either way, the dense SVD of A·V gives the values and both sets of vectors.
import type { DType } from '../../../types/dtype.js';
import type { Floating } from '../../../types/rules/constraints.js';
import type { DimMin } from '../../../types/sizes/arithmetic.js';
import type { Dim } from '../../../types/sizes/dim.js';
import type { DenseOrSparse } from '../../../types/sparse/matrix.js';
import type { PairCount, PartialOptions, PartialSvd } from '../../../types/sparse/partial.js';
import { norm } from '../../kernel/blas/entries.js';
import { product } from '../../kernel/blas/product/product.js';
import { addMultiple } from '../../kernel/blas/sums.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Block } from '../../kernel/machine/block.js';
import { timesPowerOfTwo } from '../../kernel/machine/float.js';
import { largestOf } from '../../kernel/machine/list.js';
import { tryScalings } from '../../kernel/scaling/attempts.js';
import type { Operator } from '../../kernel/spectral/krylov/arnoldi.js';
import { krylovSchur } from '../../kernel/spectral/krylov/krylov-schur.js';
import { realVector } from '../../linalg/bands.js';
import { decompose } from '../../linalg/svd/svd.js';
import { allocate, loadFinite, requireWithinLimit, store } from '../../matrix/index.js';
import { isSparse } from '../stored.js';
import { denseMap, imageOf, type LinearMap, sparseMap } from './linear-map.js';
import {
  aboveTolerance,
  checkEigenOptions,
  checkRequest,
  eitherInput,
  finiteEntriesOf,
  type Request,
  requireBasisWithinLimit,
} from './request.js';

interface Triples {
  readonly values: number[];
  readonly u: Block;
  readonly v: Block;
  /** The largest ‖Aᴴ·u − σ·v‖ beside the largest σ. */
  readonly error: number;
}

function gramOperator(a: LinearMap): Operator {
  return { size: a.ncols, width: a.width, apply: (x, y) => a.adjoint().addTo(y, imageOf(a, x)) };
}

function borderedOperator(a: LinearMap): Operator {
  const { nrows, ncols, width } = a;
  const apply = (x: Block, y: Block): void => {
    a.addTo(y.part(0, 0, nrows), x.part(nrows, 0));
    a.adjoint().addTo(y.part(nrows, 0), x.part(0, 0, nrows));
  };
  return { size: nrows + ncols, width, apply };
}

function triplesBy({ op, search }: Request, a: LinearMap, operator: Operator): Triples | undefined {
  const { count } = search;
  requireBasisWithinLimit(op, operator.size, count);
  requireWithinLimit(op, a.nrows, count);
  const schur = krylovSchur(operator, search, ({ re }) => re);
  if ('drownedBelow' in schur) return undefined;
  // The lower parts are orthogonal only where no σ is near 0, so they are replaced by an orthonormal basis.
  const lower = schur.v.part(operator.size - a.ncols, 0, a.ncols, count);
  const basis = decompose(op, store(lower), undefined, true).vectors[0](count);
  const svd = decompose(op, store(imageOf(a, basis)), undefined, true);
  const values = svd.values.map((value) => timesPowerOfTwo(value, svd.exponent));
  const [u, v] = [svd.vectors[0](count), product(basis, svd.vectors[1](count))];
  const images = imageOf(a.adjoint(), u);
  const residual = largestOf(count, (k) => norm(addMultiple(images.column(k), -values[k], v.column(k))));
  return { values, u, v, error: residual && residual / values[0] };
}

function largestTriples(request: Request, a: LinearMap): Triples {
  const by = (operator: Operator) => () => {
    const answer = triplesBy(request, a, operator);
    return { answer, error: (answer?.error ?? Infinity) / request.tolerance };
  };
  const triples = tryScalings(by(gramOperator(a)), by(borderedOperator(a)));
  if (triples && triples.error <= request.tolerance) return triples;
  throw aboveTolerance(request, triples?.error ?? Infinity);
}

/**
 * The `count` largest singular values of a dense or sparse matrix, each as often as it occurs, with their vectors.
 * U·Σ·Vᴴ is the nearest matrix of that rank.
 *
 * @shapes R×C and a count K give `u` R×K, `singularValues` K×1 and `vh` K×C
 * @throws `ConvergenceError` if a value does not reach the tolerance, and `RangeError` for NaN or Infinity.
 * @example
 * ```ts
 * import { partialSvd, SparseMatrix } from 'conformable/sparse';
 *
 * const a = SparseMatrix.fromTriplets(1000, 500, { rows: [0, 1, 7], columns: [0, 0, 9], values: [3, 4, 2] });
 * const { singularValues, vh } = partialSvd(a, 2);
 * singularValues; // => [5, 2]
 * vh; // Matrix<'f64', 2, 500>
 * ```
 */
export function partialSvd<T extends DType, R extends Dim, C extends Dim, K extends Dim>(
  a: DenseOrSparse<T, R, C> & Floating<'partialSvd', T>,
  count: PairCount<'partialSvd', K, DimMin<R, C>>,
  options?: PartialOptions,
): PartialSvd<T, R, C, K>;
export function partialSvd(a: unknown, count: number, options?: PartialOptions): object {
  const op = 'partialSvd';
  const m = eitherInput(op, a);
  const { dtype, nrows, ncols } = m;
  const request = checkRequest(op, dtype, count, Math.min(nrows, ncols), checkEigenOptions(op, options, []));
  if (count === 0) {
    return { u: allocate(dtype, nrows, 0), singularValues: realVector([], 0, dtype), vh: allocate(dtype, 0, ncols) };
  }
  return withScratch(() => {
    const map = isSparse(m) ? sparseMap(finiteEntriesOf(op, m)) : denseMap(loadFinite(op, m));
    const isWide = nrows < ncols;
    const { values, u, v } = largestTriples(request, isWide ? map.adjoint() : map);
    const [left, right] = isWide ? [v, u] : [u, v];
    return {
      u: store(left, dtype),
      singularValues: realVector(values, map.exponent, dtype),
      vh: store(right.adjoint(), dtype),
    };
  });
}
