import type { MatrixTransforms } from '../../types/matrix/transforms.js';
import { requireMutable, requireSquare } from '../checks/constraints.js';
import { checkEntry } from '../checks/entries.js';
import { promote, requireFloating, requireNotComplex, requireStorable } from '../checks/mixing.js';
import { operand, shapeText } from '../checks/values.js';
import { ShapeError } from '../errors.js';
import { axpby } from '../operations/axpby.js';
import { applyTransform } from '../operations/homogeneous.js';
import { allocate } from '../storage/allocation.js';
import { copyInto, copyOf } from '../storage/copying.js';
import { attached, type Dense, positionOf } from '../storage/dense.js';
import { type Entry, entryAt } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { tagOf } from '../storage/layout.js';
import { apartFrom } from '../storage/overlap.js';
import { partOf, type Side, slabOf } from '../storage/windows.js';

/** An appended step multiplies on the left and so acts on rows; a prepended one acts on columns. */
const APPEND = 'nrows';
const PREPEND = 'ncols';

type Step = 'scaling' | 'translation';

/** Checks a transform, and a vector of its space if one is given. Returns the size of that space. */
function checkSpace(op: string, m: Dense, v?: Dense): number {
  requireSquare(op, m);
  const n = m.nrows - 1;
  if (n < 0) throw new ShapeError(`${op}: a transform cannot be empty`);
  if (!v || (v.nrows === n && v.ncols === 1)) return n;
  throw new ShapeError(`${op}: a ${shapeText(m)} transform takes ${n}×1, not ${shapeText(v)}`);
}

function scaleAxes(op: string, m: Dense, side: Side, factor: Entry): Dense {
  requireMutable(op, m);
  const axes = slabOf(m, side, 0, checkSpace(op, m));
  axpby(axes, checkEntry(op, m.dtype, factor), axes, 0);
  return m;
}

/** Joins a step to M in place, as one row or column operation for each axis. */
function compose(op: string, m: Dense, side: Side, step: Step, v: Dense): Dense {
  requireMutable(op, m);
  requireStorable(op, m.dtype, operand(op, v).dtype);
  const n = checkSpace(op, m, v);
  const amounts = apartFrom(v, m);
  const last = slabOf(m, side, n, 1);
  for (let k = 0; k < n; k++) {
    const axis = slabOf(m, side, k, 1);
    const amount = entryAt(amounts, k, 0);
    if (step === 'scaling') axpby(axis, amount, axis, 0);
    else if (side === APPEND) axpby(axis, amount, last, 1);
    else axpby(last, amount, axis, 1);
  }
  return m;
}

function composed(op: string, m: Dense, side: Side, step: Step, v: Dense): Dense {
  return compose(op, copyOf(m, promote(op, m.dtype, operand(op, v).dtype)), side, step, v);
}

function transform(op: string, m: Dense, v: Dense, isPoint: boolean): Dense {
  const { dtype, nrows, ncols, tag } = m.layout;
  if (tag === 0 || ncols !== nrows || nrows === 1 || v?.tag !== tagOf(dtype, nrows - 1, 1)) checkOperands(op, m, v);
  return applyTransform(m, v, isPoint);
}

function checkOperands(op: string, m: Dense, v: Dense): void {
  requireFloating(op, m);
  requireNotComplex(op, m);
  promote(op, attached(m).dtype, operand(op, v).dtype);
  requireNotComplex(op, v);
  checkSpace(op, m, v);
}

export const transforms: Implementation<MatrixTransforms<Wild, Wild, Wild>> = {
  appendScaling(factor: Entry): Dense {
    return scaleAxes('appendScaling', copyOf(this), APPEND, factor);
  },

  appendScalingMut(factor: Entry): void {
    scaleAxes('appendScalingMut', this, APPEND, factor);
  },

  prependScaling(factor: Entry): Dense {
    return scaleAxes('prependScaling', copyOf(this), PREPEND, factor);
  },

  prependScalingMut(factor: Entry): void {
    scaleAxes('prependScalingMut', this, PREPEND, factor);
  },

  appendNonuniformScaling(factors: Dense): Dense {
    return composed('appendNonuniformScaling', this, APPEND, 'scaling', factors);
  },

  appendNonuniformScalingMut(factors: Dense): void {
    compose('appendNonuniformScalingMut', this, APPEND, 'scaling', factors);
  },

  prependNonuniformScaling(factors: Dense): Dense {
    return composed('prependNonuniformScaling', this, PREPEND, 'scaling', factors);
  },

  prependNonuniformScalingMut(factors: Dense): void {
    compose('prependNonuniformScalingMut', this, PREPEND, 'scaling', factors);
  },

  appendTranslation(shift: Dense): Dense {
    return composed('appendTranslation', this, APPEND, 'translation', shift);
  },

  appendTranslationMut(shift: Dense): void {
    compose('appendTranslationMut', this, APPEND, 'translation', shift);
  },

  prependTranslation(shift: Dense): Dense {
    return composed('prependTranslation', this, PREPEND, 'translation', shift);
  },

  prependTranslationMut(shift: Dense): void {
    compose('prependTranslationMut', this, PREPEND, 'translation', shift);
  },

  transformPoint(point: Dense): Dense {
    return transform('transformPoint', this, point, true);
  },

  transformVector(direction: Dense): Dense {
    return transform('transformVector', this, direction, false);
  },

  toHomogeneous(): Dense {
    const { nrows, ncols } = this;
    if (ncols !== 1 && ncols !== nrows) {
      throw new ShapeError(`toHomogeneous: ${shapeText(this)} is neither square nor a column vector`);
    }
    const out = allocate(this.dtype, nrows + 1, ncols === 1 ? 1 : ncols + 1);
    copyInto(this, partOf(out, 0, 0, nrows, ncols));
    if (ncols !== 1) out.data[positionOf(out, nrows, ncols)] = 1;
    return out;
  },
};
