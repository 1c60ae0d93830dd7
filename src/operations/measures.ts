// Real numbers read off entries, and the search for the largest or the smallest.
import type { DType } from '../../types/dtype.js';
import { modulus } from '../complex/parts.js';
import { loopsFor } from '../kernel/machine/loops/index.js';
import { allocateLike } from '../storage/allocation.js';
import { rounded, sweep } from '../storage/copying.js';
import { attached, type Dense, positionOf } from '../storage/dense.js';
import { realOf, widthOf } from '../storage/dtype.js';
import { imagAt } from '../storage/entry.js';
import { evenlySpaced, runStep } from './summation.js';

/** A real number read off an entry. The taxicab size is |re| + |im|. */
export type Measure = 'real' | 'modulus' | 'taxicab' | 'angle';

function measureAt(m: Dense, position: number, measure: Measure): number {
  const re = m.data[position];
  if (measure === 'real') return re;
  const im = imagAt(m, position);
  if (measure === 'angle') return Math.atan2(im, re);
  return measure === 'taxicab' || im === 0 ? Math.abs(re) + Math.abs(im) : modulus(re, im);
}

/** The measure of each entry, as a new real matrix. */
export function measured(m: Dense, measure: Measure, dtype: DType = realOf(m.dtype)): Dense {
  const out = allocateLike(attached(m), dtype);
  if (widthOf(m.dtype) === 1 && (measure === 'modulus' || measure === 'taxicab')) {
    sweep('abs', out, m);
    return out;
  }
  const { data } = out;
  for (let j = 0, k = 0; j < m.ncols; j++) {
    for (let i = 0, p = positionOf(m, 0, j); i < m.nrows; i++, p += m.rowStep) data[k++] = measureAt(m, p, measure);
  }
  return rounded(out);
}

/** 1 to seek the largest, and −1 the smallest. */
export type Direction = 1 | -1;

export interface Extremum {
  /** Counted down each column in turn. */
  readonly index: number;
  readonly value: number;
}

/** The first NaN, or else the first entry whose measure goes furthest in the direction. */
export function extremum(m: Dense, measure: Measure, direction: Direction): Extremum {
  const count = m.nrows * m.ncols;
  if (count === 0) return { index: 0, value: -direction * Infinity };
  const byMagnitude = measure !== 'real';
  const run = byMagnitude && widthOf(m.dtype) === 2 ? measured(m, measure, 'f64') : evenlySpaced(m);
  const { data, offset } = run;
  const step = runStep(run);
  const index = loopsFor(data).reductions.search(data, offset, step, count, direction, byMagnitude);
  const value = data[offset + index * step];
  return { index, value: byMagnitude ? Math.abs(value) : value };
}

export function largest(m: Dense, measure: Measure): number {
  return Math.max(0, extremum(m, measure, 1).value);
}
