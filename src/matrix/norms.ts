import type { MatrixNorms } from '../../types/matrix/norms.js';
import { MIN_NORMAL } from '../kernel/scalar.js';
import { checkAlike, checkAtLeast, describe, requireFloating, requireMutable } from '../checks/index.js';
import { allocateLike, type Dense, widthOf } from '../storage/dense.js';
import { scalar } from '../storage/entry.js';
import { combine } from '../operations/entrywise.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { largest } from './extrema.js';
import { measured } from './parts.js';
import { euclideanNorm, SQUARE_SCALE, SUM_SCALE, sumOfPowers, sumOfSquares } from '../operations/summation.js';
import { shareWhole } from './views.js';

type Norm = string | { readonly p: number } | ((m: Dense) => number);

function lpNorm(op: string, m: Dense, p: number): number {
  if (checkAtLeast(op, 'p', p, 1) === 2) return euclideanNorm(m);
  if (p === 1) return sumOfPowers(measured(m, 'modulus', 'f64'), 0, 1);
  const top = largest(m, 'modulus');
  if (p === Infinity || !(top > 0 && top < Infinity)) return top;
  // Relative to the largest entry, the powers add up to between 1 and their count.
  const powers = measured(m, 'modulus', 'f64');
  powers.data = powers.data.map((size) => (size / top) ** p);
  return top * sumOfPowers(powers, 0, 1) ** (1 / p);
}

function applyNorm(op: string, m: Dense, norm: Norm): number {
  if (typeof norm === 'function') return norm(shareWhole(m));
  if (norm === 'euclidean') return euclideanNorm(m);
  if (norm === 'uniform') return largest(m, 'modulus');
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
function divideByNorm(m: Dense, out: Dense, norm: number): Dense {
  if (norm === Infinity || norm < MIN_NORMAL) {
    // The direction can be found even if the length is out of range.
    m = combine('mul', out, m, scalar(norm > 1 ? SUM_SCALE : SQUARE_SCALE));
    norm = euclideanNorm(m);
  }
  return combine('div', out, m, scalar(norm));
}

function checkedNorm(op: string, m: Dense): number {
  requireFloating(op, m);
  return euclideanNorm(m);
}

export const norms: Implementation<MatrixNorms<Wild, Wild, Wild>> = {
  norm(): number {
    return checkedNorm('norm', this);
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
    return divideByNorm(this, allocateLike(this), checkedNorm('normalize', this));
  },

  normalizeMut(): number {
    const norm = checkedNorm('normalizeMut', this);
    requireMutable('normalizeMut', this);
    divideByNorm(this, this, norm);
    return norm;
  },

  tryNormalize(minNorm: number = 0): Dense | undefined {
    const norm = checkedNorm('tryNormalize', this);
    return norm > checkAtLeast('tryNormalize', 'minNorm', minNorm)
      ? divideByNorm(this, allocateLike(this), norm)
      : undefined;
  },

  tryNormalizeMut(minNorm: number = 0): number | undefined {
    const op = 'tryNormalizeMut';
    const norm = checkedNorm(op, this);
    requireMutable(op, this);
    if (!(norm > checkAtLeast(op, 'minNorm', minNorm))) return undefined;
    divideByNorm(this, this, norm);
    return norm;
  },
};
