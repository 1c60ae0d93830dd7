import type { MatrixNorms } from '../../types/matrix/norms.js';
import { checkAlike, requireMutable } from '../checks/constraints.js';
import { tabulate } from '../checks/entries.js';
import { requireFloating } from '../checks/mixing.js';
import { checkAtLeast, describe } from '../checks/values.js';
import { shareWhole } from '../checks/views.js';
import { MIN_NORMAL } from '../kernel/machine/float.js';
import { combine, combineSmallWith } from '../operations/entrywise.js';
import { largest, measured } from '../operations/measures.js';
import { euclideanNorm, SQUARE_SCALE, SUM_SCALE, sumOfSquares, sumOver } from '../operations/summation.js';
import { isVector3, normalize3 } from '../operations/vector3.js';
import { allocate, allocateLike } from '../storage/allocation.js';
import type { Dense } from '../storage/dense.js';
import { realOf, widthOf } from '../storage/dtype.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { scalar, slabOf } from '../storage/windows.js';
import { isSetting, refuseForeignCall } from '../surplus.js';

type Norm = string | { readonly p: number } | ((m: Dense) => number);

function lpNorm(op: string, m: Dense, p: number): number {
  if (checkAtLeast(op, 'p', p, 1) === 2) return euclideanNorm(m);
  // The modulus of ∞ + NaN·i is ∞, but a norm is NaN if any part is.
  if (widthOf(m.dtype) === 2 && Number.isNaN(sumOfSquares(m))) return NaN;
  if (p === 1) return sumOver(measured(m, 'modulus', 'f64'), 0, 1);
  const top = largest(m, 'modulus');
  if (p === Infinity || !(top > 0 && top < Infinity)) return top;
  // Relative to the largest entry, the powers add up to between 1 and their count.
  const powers = measured(m, 'modulus', 'f64');
  const { data } = powers;
  for (let k = 0; k < data.length; k++) data[k] = (data[k] / top) ** p;
  return top * sumOver(powers, 0, 1) ** (1 / p);
}

function applyNorm(op: string, m: Dense, norm: Norm): number {
  if (typeof norm === 'function') return norm(shareWhole(m));
  if (norm === 'euclidean') return euclideanNorm(m);
  if (norm === 'uniform') return lpNorm(op, m, Infinity);
  if (typeof norm === 'object' && norm) return lpNorm(op, m, norm.p);
  throw new TypeError(`${op}: ${describe(norm)} is not a norm`);
}

function distance(op: string, a: Dense, b: Dense, norm: Norm): number {
  requireFloating(op, a);
  const dtype = checkAlike(op, a, b);
  // A caller's function is promised the operands' precision; the built-in norms can do better.
  const held = typeof norm === 'function' ? dtype : widthOf(dtype) === 2 ? 'c128' : 'f64';
  return applyNorm(op, combine('sub', allocateLike(a, held), a, b), norm);
}

/** Writes m/‖m‖ to `out`, which is `m` itself or new. */
function divideByNorm(m: Dense, norm: number, out: Dense): Dense {
  if (norm === Infinity || norm < MIN_NORMAL) {
    // The direction can be found even if the length is out of range.
    m = combine('mul', out, m, scalar(norm > 1 ? SUM_SCALE : SQUARE_SCALE));
    norm = euclideanNorm(m);
  }
  return combine('div', out, m, scalar(norm));
}

function normalized(m: Dense, norm: number): Dense {
  const isOrdinary = m.tag > 0 && norm < Infinity && norm >= MIN_NORMAL;
  return isOrdinary ? combineSmallWith('div', m, norm) : divideByNorm(m, norm, allocateLike(m));
}

function checkedNorm(op: string, m: Dense): number {
  requireFloating(op, m);
  return euclideanNorm(m);
}

export const norms: Implementation<MatrixNorms<Wild, Wild, Wild>> = {
  norm(): number {
    if (arguments.length > 0) refuseForeignCall('norm', arguments, 0, isSetting, 'lpNorm(p) or operatorNorm(a, p)');
    return checkedNorm('norm', this);
  },

  columnNorms(): Dense {
    const op = 'columnNorms';
    requireFloating(op, this);
    return tabulate(op, allocate(realOf(this.dtype), 1, this.ncols), (_, j) =>
      euclideanNorm(slabOf(this, 'ncols', j, 1)),
    );
  },

  rowNorms(): Dense {
    const op = 'rowNorms';
    requireFloating(op, this);
    return tabulate(op, allocate(realOf(this.dtype), this.nrows, 1), (i) => euclideanNorm(slabOf(this, 'nrows', i, 1)));
  },

  normSquared(): number {
    requireFloating('normSquared', this);
    return sumOfSquares(this);
  },

  lpNorm(p: number): number {
    requireFloating('lpNorm', this);
    return lpNorm('lpNorm', this, p);
  },

  applyNorm(norm: Norm): number {
    requireFloating('applyNorm', this);
    return applyNorm('applyNorm', this, norm);
  },

  metricDistance(rhs: Dense): number {
    return distance('metricDistance', this, rhs, 'euclidean');
  },

  applyMetricDistance(rhs: Dense, norm: Norm): number {
    return distance('applyMetricDistance', this, rhs, norm);
  },

  normalize(): Dense {
    if (arguments.length > 0) refuseForeignCall('normalize', arguments, 0, isSetting, 'lpNorm(p)');
    return (isVector3(this) && normalize3(this)) || normalized(this, checkedNorm('normalize', this));
  },

  normalizeMut(): number {
    const norm = checkedNorm('normalizeMut', this);
    requireMutable('normalizeMut', this);
    divideByNorm(this, norm, this);
    return norm;
  },

  tryNormalize(minNorm: number = 0): Dense | undefined {
    const norm = checkedNorm('tryNormalize', this);
    return norm > checkAtLeast('tryNormalize', 'minNorm', minNorm ?? 0) ? normalized(this, norm) : undefined;
  },

  tryNormalizeMut(minNorm: number = 0): number | undefined {
    const op = 'tryNormalizeMut';
    const norm = checkedNorm(op, this);
    requireMutable(op, this);
    if (!(norm > checkAtLeast(op, 'minNorm', minNorm ?? 0))) return undefined;
    divideByNorm(this, norm, this);
    return norm;
  },
};
