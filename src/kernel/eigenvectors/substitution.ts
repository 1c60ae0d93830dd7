// Guarded back-substitution with M = β·S − α·T, which is triangular but for the 2×2 blocks of a real form.
import { heap, release, reserve } from '../arena.js';
import { scale } from '../blas/entries.js';
import { columnRoutines } from '../blas/routines.js';
import type { Block } from '../block.js';
import { over, plus, real, sizeOf, times } from '../pair.js';
import { EPSILON, type Pair } from '../scalar.js';
import type { Eigenvalue } from '../schur/blocks.js';
import { UNDERFLOW_LEVEL } from '../schur/deflation.js';
import type { Form } from '../schur/form.js';

/** No entry of a solution grows past this, so no sum of them, or of their squares, overflows. */
const GROWTH_LIMIT = 1e100;

/** M·x = b, where x replaces b from the bottom up. */
class Substitution {
  declare readonly form: Form;
  declare readonly x: Block;
  /** α and β, scaled so that no entry of M is above 1. */
  declare readonly alpha: Pair;
  declare readonly beta: number;
  /** A pivot within this rounding error of zero, as a repeated eigenvalue gives, is raised to it: a small change to M. */
  declare readonly floor: number;

  constructor(form: Form, { alpha, beta }: Eigenvalue, x: Block, relativeFloor: number) {
    const size = Math.max(beta * form.sNorm, sizeOf(alpha) * form.tNorm) || 1;
    this.form = form;
    this.x = x;
    this.alpha = { re: alpha.re / size, im: alpha.im / size };
    this.beta = beta / size;
    this.floor = relativeFloor * sizeOf(this.alpha) * (form.t ? form.t.abs(x.rows - 1, x.rows - 1) : 1);
  }

  coefficient(i: number, j: number): Pair {
    const { form, alpha, beta } = this;
    const { s, t } = form;
    const re = t ? t.re(i, j) : +(i === j);
    const im = t ? t.im(i, j) : 0;
    return {
      re: beta * s.re(i, j) - (alpha.re * re - alpha.im * im),
      im: beta * s.im(i, j) - (alpha.re * im + alpha.im * re),
    };
  }

  entry(i: number): Pair {
    const { x } = this;
    return { re: x.re(i, 0), im: x.cols === 2 ? x.re(i, 1) : x.im(i, 0) };
  }

  setEntry(i: number, { re, im }: Pair): void {
    const { x } = this;
    x.set(i, 0, re, im);
    if (x.cols === 2) x.set(i, 1, im);
  }

  /** Divides entry i by a pivot, after scaling all of x down if the quotient would be too large. */
  divide(i: number, { re, im }: Pair): void {
    const { floor } = this;
    if (Math.abs(re) + Math.abs(im) <= Math.max(floor, UNDERFLOW_LEVEL)) {
      re = floor > UNDERFLOW_LEVEL ? floor : EPSILON;
      im = 0;
    }
    const size = sizeOf(this.entry(i));
    const room = Math.abs(re) + Math.abs(im);
    if (size > GROWTH_LIMIT * room) {
      scale(this.x, 1 / size);
      scale(this.x, room);
    }
    this.setEntry(i, over(this.entry(i), { re, im }));
  }

  /**
   * Solves the 2×2 block at k by elimination with complete pivoting.
   * If it `isSingular`, its part of b is zero, and the unknown with no pivot is set to 1.
   */
  solveBlock(k: number, isSingular: boolean): void {
    let row = k;
    let column = k;
    for (let at = 0, largest = 0; at < 4; at++) {
      const size = sizeOf(this.coefficient(k + (at & 1), k + (at >> 1)));
      if (size <= largest) continue;
      largest = size;
      row = k + (at & 1);
      column = k + (at >> 1);
    }
    const otherRow = 2 * k + 1 - row;
    const otherColumn = 2 * k + 1 - column;
    const pivot = this.coefficient(row, column);
    const beside = this.coefficient(row, otherColumn);
    if (isSingular) this.setEntry(otherColumn, real(1));
    else {
      const multiplier = sizeOf(pivot) > 0 ? over(this.coefficient(otherRow, column), pivot) : pivot;
      const first = this.entry(row);
      this.setEntry(otherColumn, plus(this.entry(otherRow), times(multiplier, first), -1));
      this.setEntry(column, first);
      this.divide(otherColumn, plus(this.coefficient(otherRow, otherColumn), times(multiplier, beside), -1));
    }
    this.setEntry(column, plus(this.entry(column), times(beside, this.entry(otherColumn)), -1));
    if (isSingular && sizeOf(pivot) > 0) this.setEntry(column, over(this.entry(column), pivot));
    else this.divide(column, pivot);
  }

  /** Takes what unknown j accounts for out of the first `rows` entries. */
  eliminate(j: number, rows: number): void {
    const { form, x, alpha, beta } = this;
    const { re, im } = this.entry(j);
    if (re === 0 && im === 0) return;
    addColumn(x, rows, form.s.index(0, j), -beta * re, -beta * im);
    if (form.t) addColumn(x, rows, form.t.index(0, j), alpha.re * re - alpha.im * im, alpha.re * im + alpha.im * re);
  }
}

/** Adds a multiple of a column. It runs n²/2 times, so it calls the primitive directly. */
function addColumn(x: Block, rows: number, column: number, re: number, im: number): void {
  const factor = reserve(2);
  heap[factor] = re;
  heap[factor + 1] = im;
  if (x.width === 1) columnRoutines().addColumns(rows, x.cols, 1, column, 0, factor, 1, x.at, x.colStep);
  else columnRoutines().addComplexColumns(rows, 1, 1, column, 0, 1, factor, 0, 1, x.at, 0);
  release(factor);
}

/**
 * Overwrites x with a multiple of M⁻¹·x, on the first `x.rows` rows and columns of M. For an `eigenvector` it fills a zero
 * x with a null vector instead. With a real form and a complex α, x is two real columns: its real and imaginary parts.
 */
export function substitute(form: Form, value: Eigenvalue, x: Block, eigenvector: boolean): void {
  const system = new Substitution(form, value, x, eigenvector ? EPSILON : 0);
  for (let end = x.rows, k; end > 0; end = k) {
    const isSingular = eigenvector && end === x.rows;
    k = form.startsPair(end - 2) ? end - 2 : end - 1;
    if (k < end - 1) system.solveBlock(k, isSingular);
    else if (isSingular) x.set(k, 0, 1);
    else system.divide(k, system.coefficient(k, k));
    for (let j = k; j < end && k > 0; j++) system.eliminate(j, k);
  }
}
