import type { MatrixExtrema } from '../../types/matrix/extrema.js';
import { refuseAxis } from '../checks/arguments.js';
import { requireShape, requireVector } from '../checks/constraints.js';
import { promote, requireNotComplex } from '../checks/mixing.js';
import { operand } from '../checks/values.js';
import { loopsFor } from '../kernel/machine/loops/index.js';
import { type Direction, extremum, type Extremum, largest, type Measure } from '../operations/measures.js';
import { allocateAlong, allocateLike } from '../storage/allocation.js';
import { sweep } from '../storage/copying.js';
import { attached, type Dense } from '../storage/dense.js';
import { unflatten } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { type Side, transposed } from '../storage/windows.js';

function orderedValue(op: string, m: Dense, direction: Direction): number {
  requireNotComplex(op, m);
  return extremum(m, 'real', direction).value;
}

function find(op: string, m: Dense, measure: Measure, direction: Direction): Extremum {
  if (m.nrows * m.ncols === 0) throw new RangeError(`${op}: the matrix is empty`);
  return extremum(m, measure, direction);
}

function findInVector(op: string, m: Dense, measure: Measure, direction: Direction): [index: number, value: number] {
  if (measure === 'real') requireNotComplex(op, m);
  requireVector(op, m);
  const { index, value } = find(op, m, measure, direction);
  return [index, value];
}

function bound(op: string, formula: 'max' | 'min', a: Dense, b: Dense): Dense {
  requireNotComplex(op, attached(a));
  promote(op, a.dtype, operand(op, b).dtype);
  requireNotComplex(op, b);
  requireShape(op, a, b.nrows, b.ncols);
  const out = allocateLike(a);
  sweep(formula, out, a, b);
  return out;
}

/** The extreme of each row or column, in a vector that keeps that side. */
function extremaAlong(op: string, m: Dense, kept: Side, direction: Direction): Dense {
  requireNotComplex(op, attached(m));
  const { data, offset, dtype, nrows: count, ncols, rowStep, colStep } = kept === 'ncols' ? m : transposed(m);
  if (count === 0 && ncols > 0 && dtype === 'i32') throw new RangeError(`${op}: the matrix is empty`);
  const out = allocateAlong(m, kept === 'ncols' ? 'nrows' : 'ncols', 1);
  const { search } = loopsFor(data).reductions;
  for (let j = 0, p = offset; j < ncols; j++, p += colStep) {
    out.data[j] =
      count > 0 ? data[p + rowStep * search(data, p, rowStep, count, direction, false)] : -direction * Infinity;
  }
  return out;
}

export const extrema: Implementation<MatrixExtrema<Wild, Wild, Wild>> = {
  max(): number {
    refuseAxis('max', arguments);
    return orderedValue('max', this, 1);
  },

  min(): number {
    refuseAxis('min', arguments);
    return orderedValue('min', this, -1);
  },

  sup(rhs: Dense): Dense {
    return bound('sup', 'max', this, rhs);
  },

  inf(rhs: Dense): Dense {
    return bound('inf', 'min', this, rhs);
  },

  rowMax(): Dense {
    return extremaAlong('rowMax', this, 'ncols', 1);
  },

  rowMin(): Dense {
    return extremaAlong('rowMin', this, 'ncols', -1);
  },

  columnMax(): Dense {
    return extremaAlong('columnMax', this, 'nrows', 1);
  },

  columnMin(): Dense {
    return extremaAlong('columnMin', this, 'nrows', -1);
  },

  amax(): number {
    return largest(this, 'modulus');
  },

  amin(): number {
    return extremum(this, 'modulus', -1).value;
  },

  camax(): number {
    return largest(this, 'taxicab');
  },

  camin(): number {
    return extremum(this, 'taxicab', -1).value;
  },

  argmax(): [number, number] {
    return findInVector('argmax', this, 'real', 1);
  },

  argmin(): [number, number] {
    return findInVector('argmin', this, 'real', -1);
  },

  imax(): number {
    return findInVector('imax', this, 'real', 1)[0];
  },

  imin(): number {
    return findInVector('imin', this, 'real', -1)[0];
  },

  iamax(): number {
    return findInVector('iamax', this, 'modulus', 1)[0];
  },

  iamin(): number {
    return findInVector('iamin', this, 'modulus', -1)[0];
  },

  icamax(): number {
    return findInVector('icamax', this, 'taxicab', 1)[0];
  },

  iamaxFull(): [number, number] {
    return unflatten(this, find('iamaxFull', this, 'modulus', 1).index);
  },

  icamaxFull(): [number, number] {
    return unflatten(this, find('icamaxFull', this, 'taxicab', 1).index);
  },
};
