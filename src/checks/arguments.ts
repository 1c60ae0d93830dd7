// Plain JavaScript drops an argument that a function does not take, which would give a plausible wrong answer.
import { isDense } from '../storage/dense.js';
import { isIndex } from './bounds.js';
import { describe } from './values.js';

/** What a caller most likely meant by one argument too many. */
const MEANT: Partial<Record<string, string>> = {
  add: 'use addTo(rhs, out), or add again',
  sub: 'use subTo(rhs, out)',
  mul: 'use mulTo(rhs, out), or mul again',
  transpose: 'use transposeTo(out)',
  inverse: 'use tryInverseMut()',
  clone: 'use cast(dtype) or copyFrom(source)',
  toComplex: 'use Matrix.fromParts(real, imag)',
  norm: 'use lpNorm(p) or operatorNorm(a, p)',
  normalize: 'use unscale(lpNorm(p)) or tryNormalize(minNorm)',
  sum: 'use rowSum() or columnSum()',
  mean: 'use rowMean() or columnMean()',
  variance: 'use rowVariance(), columnVariance() or covariance(x, { ddof })',
  max: 'use rowMax(), columnMax() or sup(rhs)',
  min: 'use rowMin(), columnMin() or inf(rhs)',
  diagonal: 'use view(…).diagonal()',
  trace: 'use view(…).trace()',
  upperTriangle: 'use fillLowerTriangle(0, shift)',
  lowerTriangle: 'use fillUpperTriangle(0, shift)',
  fromDiagonal: 'use cast(dtype) or viewMut(…).setDiagonal(v)',
  eigen: 'use generalizedEigen(a, b)',
  symmetricEigen: 'use generalizedSymmetricEigen(k, m)',
  symmetricEigenvalues: 'use generalizedSymmetricEigen(k, m)',
  schur: 'use qz(a, b)',
  expm: 'use expm(a.scale(t))',
};

/** The same, where the argument may well be a whole number, and so is not taken for the index that a callback gets. */
const MEANT_BY_NUMBER: Partial<Record<string, string>> = {
  equals: 'use relativeEq(other, eps)',
  metricDistance: 'use applyMetricDistance(rhs, { p })',
  scale: 'use componentMul(factors) or prependNonuniformScaling(factors)',
  fill: 'use viewMut(…).fill(value)',
  row: 'use rows(i, n)',
  column: 'use columns(j, n)',
  removeRow: 'use removeRows(i, n)',
  removeColumn: 'use removeColumns(j, n)',
};

/** Whether these are the arguments of a callback of `Array.map`, `reduce` or their kin, which end in a key and the collection. */
function isMapCall(args: ArrayLike<unknown>): boolean {
  const { length, [length - 1]: collection } = args;
  return (
    length >= 3 &&
    typeof collection === 'object' &&
    !!collection &&
    !isDense(collection) &&
    Symbol.iterator in collection
  );
}

/**
 * Throws if there is an argument beyond the first `count`, unless the call is that of a callback. `Array.from` adds only an
 * index, which passes too unless there is `advice` for a caller who meant something by it.
 */
export function refuseSurplus(
  op: string,
  args: ArrayLike<unknown>,
  count: number,
  advice: string | undefined = MEANT_BY_NUMBER[op],
): void {
  for (let k = count; k < args.length; k++) {
    if (args[k] === undefined || isMapCall(args)) continue;
    if (k === 1 && args.length === 2 && count === 1 && !advice && isIndex(args[k] as number, Infinity)) return;
    throw new TypeError(`${op}: ${describe(args[k])} is one argument too many${suffix(advice ?? MEANT[op])}`);
  }
}

function suffix(advice: string | undefined): string {
  return advice ? `; ${advice}` : '';
}

/** A number, a flag or data in the place of the options is such a mistake too. */
export function checkOptions<Options>(op: string, options: Options): Options {
  if (options === undefined) return options;
  const isData = isDense(options) || Array.isArray(options) || ArrayBuffer.isView(options);
  if (typeof options === 'object' && options && !isData) return options;
  throw new TypeError(
    `${op}: expected an object of options, got ${describe(options)}${isData ? suffix(MEANT[op]) : ''}`,
  );
}
