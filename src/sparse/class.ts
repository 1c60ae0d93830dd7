// The SparseMatrix class, with shapes erased. types/sparse/ has its signatures and their documentation.
import type { DType, Scalar } from '../../types/dtype.js';
import type { ReadOptions } from '../../types/loading.js';
import type { DisplayOptions } from '../../types/matrix/display.js';
import type { SparseMatrixConstructor } from '../../types/sparse/constructors.js';
import { isComplexLike } from '../complex/checks.js';
import { Complex } from '../complex/index.js';
import { zeros } from '../kernel/machine/block.js';
import { largestOf } from '../kernel/machine/list.js';
import { real } from '../kernel/scalar/pair.js';
import { multiple, pickColumns, sparseKronecker, sparseProduct, sum } from '../kernel/sparse/arithmetic.js';
import { type Compressed, find, sparseIdentity, transpose, valueAt, widen } from '../kernel/sparse/compressed.js';
import { firstAsymmetry } from '../kernel/sparse/hermitian.js';
import { requireSizeWithinLimit } from '../kernel/sparse/limits.js';
import { addTransposedProduct, sparseTimes } from '../kernel/sparse/multiply.js';
import { floatInput } from '../linalg/input.js';
import {
  cannotMultiply,
  checkAtLeast,
  checkEntry,
  checkIndex,
  checkIndices,
  checkSize,
  complexOf,
  type Dense,
  epsilonOf,
  euclideanNorm,
  isCallback,
  isSingle,
  promote,
  requireNotComplex,
  requireShape,
  requireSquare,
  requireWithinLimit,
  widthOf,
} from '../matrix/index.js';
import { isNumber, isSetting, refuseForeignCall } from '../surplus.js';
import { collectCompressed, collectDiagonals, Collector, collectTriplets, nonzerosOf } from './constructors.js';
import { applyLinear, denseOf, pickEntries, textOf } from './dense.js';
import { jsonOf, reviveSparse } from './loading.js';
import {
  checkFloatType,
  eitherOperand,
  isSparse,
  requireFiniteEntries,
  type Sparse,
  SPARSE_BRAND,
  sparseOperand,
  type Stored,
  storedAs,
  valuesOf,
} from './stored.js';
import { cheapestSystem, checkDenseSide, solverOf, structurallySingular } from './systems.js';

function sparseOf(dtype: DType, entries: Compressed): SparseClass {
  return new SparseClass(storedAs(dtype, entries));
}

/** Applies an operation to the entries of two sparse matrices, in the type that they promote to. */
function combine(
  op: string,
  a: Stored,
  b: Stored,
  f: (op: string, a: Compressed, b: Compressed) => Compressed,
): Sparse {
  const dtype = promote(op, a.dtype, b.dtype);
  return sparseOf(dtype, f(op, widen(a.entries, widthOf(dtype)), widen(b.entries, widthOf(dtype))));
}

function addSigned(op: string, a: Sparse, rhs: unknown, sign: 1 | -1): Sparse {
  return combine(op, a, sparseOperand(op, rhs), (_, x, y) => {
    requireShape(op, x, y.nrows, y.ncols);
    return sum(op, x, y, sign);
  });
}

function multiply(op: string, a: Stored, rhs: unknown): Sparse | Dense {
  const { entries } = a;
  const b = eitherOperand(op, rhs);
  const dtype = promote(op, a.dtype, b.dtype);
  if (entries.ncols !== b.nrows) throw cannotMultiply(op, entries, b);
  if (isSparse(b)) return combine(op, a, b, sparseProduct);
  requireWithinLimit(op, entries.nrows, b.ncols);
  return applyLinear(op, entries, b, dtype, (x) => sparseTimes(entries, x));
}

/** Aᵀ·B. Only a sparse B needs the transpose to be formed. */
function multiplyTransposed(op: string, a: Stored, rhs: unknown): Sparse | Dense {
  const { entries } = a;
  const b = eitherOperand(op, rhs);
  if (isSparse(b) || entries.nrows !== b.nrows) return multiply(op, { dtype: a.dtype, entries: transpose(entries) }, b);
  requireWithinLimit(op, entries.ncols, b.ncols);
  return applyLinear(op, { nrows: entries.ncols, width: entries.width }, b, promote(op, a.dtype, b.dtype), (x) => {
    const y = zeros(entries.ncols, x.cols, x.width);
    addTransposedProduct(y, 1, entries, x);
    return y;
  });
}

export class SparseClass implements Sparse {
  readonly dtype: DType;
  readonly entries: Compressed;

  constructor(stored: Stored) {
    if (!stored?.entries?.starts) throw new TypeError('SparseMatrix: use a static method, not new');
    this.dtype = stored.dtype;
    this.entries = stored.entries;
  }

  static get name(): string {
    return 'SparseMatrix';
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return isSparse(value);
  }

  static fromTriplets(nrows: number, ncols: number, lists: unknown, dtype?: DType): Sparse {
    const op = 'fromTriplets';
    return new SparseClass(collectTriplets(op, new Collector(op, nrows, ncols, dtype), lists));
  }

  static fromCompressed(nrows: number, ncols: number, lists: unknown, dtype?: DType): Sparse {
    const op = 'fromCompressed';
    return new SparseClass(collectCompressed(op, new Collector(op, nrows, ncols, dtype), lists));
  }

  static fromDiagonals(n: number, diagonals: unknown, dtype?: DType): Sparse {
    const op = 'fromDiagonals';
    return new SparseClass(collectDiagonals(op, new Collector(op, n, n, dtype), diagonals));
  }

  static fromDense(a: unknown): Sparse {
    const m = floatInput('fromDense', a);
    return sparseOf(m.dtype, nonzerosOf('fromDense', m));
  }

  static identity(n: number, dtype?: DType): Sparse {
    requireSizeWithinLimit('identity', checkSize('identity', n), n);
    return sparseOf(checkFloatType('identity', dtype), sparseIdentity(n + 0));
  }

  static builder(nrows: number, ncols: number, dtype?: DType): object {
    const collector = new Collector('builder', nrows, ncols, dtype);
    return {
      add: (i: number, j: number, value: unknown) => collector.add('add', i, j, value),
      addAt: (rows: unknown, columns: unknown, block: Dense) => collector.addAt('addAt', rows, columns, block),
      build: () => new SparseClass(collector.build()),
    };
  }

  static fromJSON(json: unknown, options: ReadOptions = {}, collection?: unknown): Sparse {
    return new SparseClass(reviveSparse('fromJSON', json, isCallback(json, options, collection) ? {} : options));
  }

  get [SPARSE_BRAND](): true {
    return true;
  }

  get nrows(): number {
    return this.entries.nrows;
  }

  get ncols(): number {
    return this.entries.ncols;
  }

  get shape(): number[] {
    return [this.nrows, this.ncols];
  }

  get storage(): string {
    return 'sparse';
  }

  get entryCount(): number {
    return this.entries.rows.length;
  }

  get(i: number, j: number): Scalar<DType> {
    const { entries } = this;
    const { re, im } = valueAt(
      entries,
      find(entries, checkIndex('get', i, this.nrows), checkIndex('get', j, this.ncols)),
    );
    return entries.width === 2 ? new Complex(re, im) : re;
  }

  diagonal(): Dense {
    refuseForeignCall('diagonal', arguments, 0, isNumber, 'selectColumns(…).diagonal()');
    return pickEntries('diagonal', this, Math.min(this.nrows, this.ncols), 1, (k) => find(this.entries, k, k));
  }

  norm(): number {
    refuseForeignCall('norm', arguments, 0, isSetting, 'norm() for the Frobenius norm');
    return euclideanNorm(valuesOf(this.entries));
  }

  isHermitian(eps?: number): boolean {
    if (eps !== undefined) checkAtLeast('isHermitian', 'eps', eps);
    const { nrows, ncols, starts } = this.entries;
    const rounding = 16 * largestOf(ncols, (j) => starts[j + 1] - starts[j]) * epsilonOf(this.dtype);
    return nrows === ncols && !firstAsymmetry(this.entries, (size) => eps ?? rounding * size);
  }

  toDense(): Dense {
    return denseOf('toDense', this);
  }

  toCompressed(): object {
    const { starts, rows, values } = this.entries;
    const copy = isSingle(this.dtype) ? new Float32Array(values) : values.slice();
    return { columnStarts: starts.slice(), rows: rows.slice(), values: copy };
  }

  cast(dtype: DType): Sparse {
    const target = checkFloatType('cast', dtype);
    if (widthOf(target) === 1) requireNotComplex('cast', this);
    return sparseOf(target, this.entries);
  }

  asShape(nrows: number, ncols: number): Sparse {
    requireShape('asShape', this, checkSize('asShape', nrows), checkSize('asShape', ncols));
    return this;
  }

  toJSON(): object {
    return jsonOf(this);
  }

  toString(options?: DisplayOptions): string {
    return textOf(this, options);
  }

  /** What `console.log` looks for in Node, Deno and Bun. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }

  add(rhs: unknown): Sparse {
    return addSigned('add', this, rhs, 1);
  }

  sub(rhs: unknown): Sparse {
    return addSigned('sub', this, rhs, -1);
  }

  neg(): Sparse {
    return this.scale(-1);
  }

  scale(factor: unknown): Sparse {
    const dtype = isComplexLike(factor) ? complexOf(this.dtype) : this.dtype;
    const entry = checkEntry('scale', dtype, factor);
    return sparseOf(dtype, multiple(this.entries, typeof entry === 'number' ? real(entry) : entry));
  }

  transpose(): Sparse {
    return sparseOf(this.dtype, transpose(this.entries));
  }

  adjoint(): Sparse {
    return sparseOf(this.dtype, transpose(this.entries, -1));
  }

  kronecker(rhs: unknown): Sparse {
    return combine('kronecker', this, sparseOperand('kronecker', rhs), sparseKronecker);
  }

  selectRows(indices: unknown): Sparse {
    const rows = checkIndices('selectRows', indices, this.nrows);
    return sparseOf(this.dtype, transpose(pickColumns('selectRows', transpose(this.entries), rows)));
  }

  selectColumns(indices: unknown): Sparse {
    const columns = checkIndices('selectColumns', indices, this.ncols);
    return sparseOf(this.dtype, pickColumns('selectColumns', this.entries, columns));
  }

  mul(rhs: unknown): Sparse | Dense {
    return multiply('mul', this, rhs);
  }

  trMul(rhs: unknown): Sparse | Dense {
    return multiplyTransposed('trMul', this, rhs);
  }

  adMul(rhs: unknown): Sparse | Dense {
    return this.entries.width === 1 ? multiplyTransposed('adMul', this, rhs) : multiply('adMul', this.adjoint(), rhs);
  }

  solve(b: Dense): Dense {
    requireSquare('solve', this);
    checkDenseSide(this, b);
    const system = cheapestSystem('solve', requireFiniteEntries('solve', this.entries));
    if (typeof system === 'number') throw structurallySingular('solve', this.entries, system);
    return solverOf(this, system)(b);
  }
}

export const SparseMatrix = SparseClass as unknown as SparseMatrixConstructor;
