// Plain JavaScript drops an argument that a function does not take, which would give a plausible wrong answer.
import { isDense } from '../storage/dense.js';
import { isIndex } from './bounds.js';
import { describe } from './values.js';

/** What a caller most likely meant by one argument too many. */
const MEANT: Partial<Record<string, string>> = {
  add: 'addTo(rhs, out), or add again',
  sub: 'subTo(rhs, out)',
  mul: 'mulTo(rhs, out), or mul again',
  transpose: 'transposeTo(out)',
  inverse: 'tryInverseMut()',
  clone: 'cast(dtype) or copyFrom(source)',
  toComplex: 'Matrix.fromParts(real, imag)',
  norm: 'lpNorm(p) or operatorNorm(a, p)',
  normalize: 'unscale(lpNorm(p)) or tryNormalize(minNorm)',
  sum: 'rowSum() or columnSum()',
  mean: 'rowMean() or columnMean()',
  variance: 'rowVariance(), columnVariance() or covariance(x, { ddof })',
  max: 'rowMax(), columnMax() or sup(rhs)',
  min: 'rowMin(), columnMin() or inf(rhs)',
  diagonal: 'view(…).diagonal()',
  trace: 'view(…).trace()',
  upperTriangle: 'fillLowerTriangle(0, shift)',
  lowerTriangle: 'fillUpperTriangle(0, shift)',
  fromDiagonal: 'cast(dtype) or viewMut(…).setDiagonal(v)',
  eigen: 'generalizedEigen(a, b)',
  symmetricEigen: 'generalizedSymmetricEigen(k, m)',
  symmetricEigenvalues: 'generalizedSymmetricEigen(k, m)',
  schur: 'qz(a, b)',
  expm: 'expm(a.scale(t))',
};

/** The same, where the argument may well be a whole number, and so is not taken for the index that a callback gets. */
const MEANT_BY_NUMBER: Partial<Record<string, string>> = {
  equals: 'relativeEq(other, eps)',
  metricDistance: 'applyMetricDistance(rhs, { p })',
  scale: 'componentMul(factors) or prependNonuniformScaling(factors)',
  fill: 'viewMut(…).fill(value)',
  row: 'rows(i, n)',
  column: 'columns(j, n)',
  removeRow: 'removeRows(i, n)',
  removeColumn: 'removeColumns(j, n)',
};

function advice(op: string): string {
  const meant = MEANT[op] ?? MEANT_BY_NUMBER[op];
  return meant ? `; use ${meant}` : '';
}

/** Whether a call is that of a callback: `Array.map` adds an index and the array to a value, and `Array.from` an index. */
function isCallback(op: string, args: ArrayLike<unknown>, count: number): boolean {
  const { length, [length - 1]: last } = args;
  if (length >= 3 && typeof last === 'object' && last !== null && !isDense(last) && Symbol.iterator in last)
    return true;
  return count === 1 && length === 2 && isIndex(last as number, Infinity) && !MEANT_BY_NUMBER[op];
}

/** Throws if there is an argument beyond the first `count`. */
export function refuseSurplus(op: string, args: ArrayLike<unknown>, count: number): void {
  for (let k = count; k < args.length; k++) {
    if (args[k] === undefined || isCallback(op, args, count)) continue;
    throw new TypeError(`${op}: argument ${k + 1}, ${describe(args[k])}, would be ignored${advice(op)}`);
  }
}

/** A number, a flag or a matrix in the place of the options is such a mistake too. */
export function checkOptions<Options>(op: string, options: Options): Options {
  if (options === undefined) return options;
  if (typeof options === 'object' && options && !Array.isArray(options) && !isDense(options)) return options;
  throw new TypeError(`${op}: expected an object of options, got ${describe(options)}${advice(op)}`);
}
