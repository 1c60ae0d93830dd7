// A scaling multiplies each row and each column by a power of two. That is exact, so it changes the units of a problem
// and none of its digits. Every file in this folder speaks of these powers by their exponents.
import { clone } from '../blas/entries.js';
import type { Block } from '../machine/block.js';
import { exponentOf, timesPowerOfTwo } from '../machine/float.js';
import { largestOf, listOf } from '../machine/list.js';

/** Exponents of two, one for each row or for each column. Missing ones are 0. */
export type Exponents = readonly number[];

/** Entry (i, j) is multiplied by 2 to the power `rows[i] + columns[j]`. */
export interface Scaling {
  readonly rows: Exponents;
  readonly columns: Exponents;
}

export function negated(exponents: Exponents): number[] {
  return exponents.map((exponent) => 0 - exponent);
}

export function raised(exponents: Exponents, amount: number): number[] {
  return exponents.map((exponent) => exponent + amount);
}

/** D⁻¹·A·D, where D has these exponents. It keeps the eigenvalues. */
export function similarity(exponents: Exponents): Scaling {
  return { rows: negated(exponents), columns: exponents };
}

/** The largest exponent less the smallest. Undoing a scaling can magnify an error by 2 to this power. */
export function spreadOf(exponents: Exponents): number {
  const { length } = exponents;
  return length && largestOf(length, (k) => exponents[k]) + largestOf(length, (k) => -exponents[k]);
}

/** Halfway between the largest exponent and the smallest. */
export function centreOf(exponents: Exponents): number {
  return largestOf(exponents.length, (k) => exponents[k]) - spreadOf(exponents) / 2;
}

/** Whether undoing a scaling with these exponents could more than double an error. */
export function isStrong(exponents: Exponents): boolean {
  return spreadOf(exponents) > 1;
}

/** The exponents of the D that gives D·A·D a diagonal of about 1 (van der Sluis). LAPACK's dpoequb does the same job. */
export function diagonalExponents(a: Block): Exponents {
  return listOf(a.rows, (k) => -(exponentOf(a.re(k, k)) >> 1));
}

/** Applies both exponents of an entry at once, so that neither alone can take it out of range. */
export function rescale(a: Block, rows: Exponents, columns: Exponents): void {
  if (!rows.some(Boolean) && !columns.some(Boolean)) return;
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const exponent = (rows[i] ?? 0) + (columns[j] ?? 0);
      a.set(i, j, timesPowerOfTwo(a.re(i, j), exponent), timesPowerOfTwo(a.im(i, j), exponent));
    }
  }
}

/** A scaled copy. */
export function scaledCopy(a: Block, { rows, columns }: Scaling): Block {
  const copy = clone(a);
  rescale(copy, rows, columns);
  return copy;
}
