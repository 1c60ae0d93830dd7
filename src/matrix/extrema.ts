import type { MatrixExtrema } from '../../types/matrix/extrema.js';
import { requireVector } from '../checks/constraints.js';
import { requireNotComplex } from '../checks/mixing.js';
import { type Direction, extremum, type Extremum, largest, type Measure } from '../operations/measures.js';
import type { Dense } from '../storage/dense.js';
import { unflatten } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';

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

export const extrema: Implementation<MatrixExtrema<Wild, Wild, Wild>> = {
  max(): number {
    return orderedValue('max', this, 1);
  },

  min(): number {
    return orderedValue('min', this, -1);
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
