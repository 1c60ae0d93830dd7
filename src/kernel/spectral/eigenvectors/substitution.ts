// Back-substitution with M = β·S − α·T, which is triangular but for the 2×2 blocks of a real form. As in LAPACK's
// dtrevc and dtgevc, tiny pivots are perturbed and the solution is scaled down before it can overflow. Every scalar is
// complex, lives in the arena and is passed by its offset, since allocating objects would dominate.
import { scale } from '../../blas/entries.js';
import { heap, release, reserve } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { EPSILON } from '../../machine/float.js';
import { columnRoutines } from '../../machine/routines.js';
import { divide, sizeAt, sizeOf } from '../../scalar/pair.js';
import type { Eigenvalue } from '../schur/blocks.js';
import { UNDERFLOW_LEVEL } from '../schur/deflation.js';
import type { Form } from '../schur/form.js';

/** No entry of a solution grows past this, so no sum of them, or of their squares, overflows. */
const MAX_SOLUTION_ENTRY = 1e100;

// Offsets in the workspace: α and β, scaled so that no entry of M exceeds 1; the least pivot; a diagonal block of M.
const ALPHA = 0;
const BETA = 2;
const FLOOR = 3;
const BLOCK = 4;
const WORKSPACE = 12;

/** z −= x·y. */
function subtractProduct(z: number, x: number, y: number): void {
  const re = heap[x] * heap[y] - heap[x + 1] * heap[y + 1];
  heap[z + 1] -= heap[x] * heap[y + 1] + heap[x + 1] * heap[y];
  heap[z] -= re;
}

/** z ← x / y. */
function setQuotient(z: number, x: number, y: number): void {
  if (heap[y + 1] === 0) {
    const re = heap[x] / heap[y];
    heap[z + 1] = heap[x + 1] / heap[y];
    heap[z] = re;
  } else {
    const { re, im } = divide(heap[x], heap[x + 1], heap[y], heap[y + 1]);
    heap[z] = re;
    heap[z + 1] = im;
  }
}

/** Puts the diagonal block of M at k in the workspace, by rows. */
function loadBlock({ s, t }: Form, work: number, k: number, size: number): void {
  for (let i = k, at = work + BLOCK; i < k + size; i++) {
    for (let j = k; j < k + size; j++, at += 2) {
      const re = t ? t.re(i, j) : i === j ? 1 : 0;
      const im = t ? t.im(i, j) : 0;
      heap[at] = heap[work + BETA] * s.re(i, j) - (heap[work + ALPHA] * re - heap[work + ALPHA + 1] * im);
      heap[at + 1] = heap[work + BETA] * s.im(i, j) - (heap[work + ALPHA] * im + heap[work + ALPHA + 1] * re);
    }
  }
}

/**
 * Divides an entry of x by a pivot, after scaling all of x down if the quotient would be too large. A pivot within
 * rounding error of zero, as a repeated eigenvalue gives, is replaced by that error, or by eps if that underflows.
 * Either is a change of at most eps·‖M‖.
 */
function divideEntry(x: Block, entry: number, pivot: number, work: number): void {
  const floor = heap[work + FLOOR];
  if (sizeAt(pivot, 2) <= Math.max(floor, UNDERFLOW_LEVEL)) {
    heap[pivot] = floor > UNDERFLOW_LEVEL ? floor : EPSILON;
    heap[pivot + 1] = 0;
  }
  if (sizeAt(entry, 2) > MAX_SOLUTION_ENTRY * sizeAt(pivot, 2)) {
    scale(x, 1 / sizeAt(entry, 2));
    scale(x, sizeAt(pivot, 2));
  }
  setQuotient(entry, entry, pivot);
}

/** Solves the 2×2 block in the workspace for an entry of x and the next, by elimination with partial pivoting. */
function solveBlock(x: Block, entry: number, work: number): void {
  const swap = sizeAt(work + BLOCK + 4, 2) > sizeAt(work + BLOCK, 2) ? 4 : 0;
  const upper = work + BLOCK + swap;
  const lower = work + BLOCK + 4 - swap;
  for (let at = entry; swap && at < entry + 2; at++) {
    const kept = heap[at];
    heap[at] = heap[at + 2];
    heap[at + 2] = kept;
  }
  if (sizeAt(upper, 2) > 0) setQuotient(lower, lower, upper);
  subtractProduct(lower + 2, lower, upper + 2);
  subtractProduct(entry + 2, lower, entry);
  divideEntry(x, entry + 2, lower + 2, work);
  subtractProduct(entry, upper + 2, entry + 2);
  divideEntry(x, entry, upper, work);
}

/** Sets an entry of x and the next to a null vector of the 2×2 block in the workspace, from its larger row. */
function setNullVector(entry: number, work: number): void {
  const top = Math.max(sizeAt(work + BLOCK, 2), sizeAt(work + BLOCK + 2, 2));
  const bottom = Math.max(sizeAt(work + BLOCK + 4, 2), sizeAt(work + BLOCK + 6, 2));
  const row = work + BLOCK + (bottom > top ? 4 : 0);
  const size = Math.max(top, bottom);
  heap[entry] = 1;
  for (let part = 0; part < 2 && size > 0; part++) {
    heap[entry + part] = heap[row + 2 + part] / size;
    heap[entry + 2 + part] = -heap[row + part] / size;
  }
}

/** x ← x − xⱼ·(column j of M), in the first `rows` entries. */
function eliminate({ s, t }: Form, x: Block, j: number, rows: number, work: number): void {
  const entry = x.at + 2 * j;
  if (sizeAt(entry, 2) === 0) return;
  const factor = work + BLOCK;
  heap[factor] = heap[work + BETA] * heap[entry];
  heap[factor + 1] = heap[work + BETA] * heap[entry + 1];
  subtractColumn(x, rows, s, j, factor);
  if (!t) return;
  heap[factor] = heap[factor + 1] = 0;
  subtractProduct(factor, work + ALPHA, entry);
  subtractColumn(x, rows, t, j, factor);
}

function subtractColumn(x: Block, rows: number, m: Block, j: number, factor: number): void {
  const column = m.index(0, j);
  if (m.width === 2) return columnRoutines().addComplexColumns(rows, 1, -1, column, 0, 1, factor, 0, 1, x.at, 0);
  const re = heap[factor];
  const im = heap[factor + 1];
  for (let i = 0, at = x.at; i < rows; i++, at += 2) {
    heap[at] -= heap[column + i] * re;
    heap[at + 1] -= heap[column + i] * im;
  }
}

/** α and β over the larger of β·‖S‖ and |α|·‖T‖, so that no entry of M exceeds 1. */
export function unitEigenvalue({ sNorm, tNorm }: Form, { alpha, beta }: Eigenvalue): Eigenvalue {
  const size = Math.max(beta * sNorm, sizeOf(alpha) * tNorm) || 1;
  return { alpha: { re: alpha.re / size, im: alpha.im / size }, beta: beta / size };
}

/**
 * What is sought: a solution; the last rows of an eigenvector, where x starts as zero and the eigenvalue's own block ends
 * it; or rows further up in an eigenvector.
 */
export type Sought = 'solution' | 'last rows' | 'upper rows';

/**
 * Overwrites the first n entries of the complex column x with a multiple of M⁻¹·x, on the first n rows and columns of M.
 * Any further entries are multiplied by the same factor. The eigenvalue is one from `unitEigenvalue`.
 */
export function substitute(form: Form, { alpha, beta }: Eigenvalue, x: Block, n: number, sought: Sought): void {
  const work = reserve(WORKSPACE);
  heap[work + ALPHA] = alpha.re;
  heap[work + ALPHA + 1] = alpha.im;
  heap[work + BETA] = beta;

  for (let end = n, k; end > 0; end = k) {
    k = form.startsPair(end - 2) ? end - 2 : end - 1;
    const entry = x.at + 2 * k;
    loadBlock(form, work, k, end - k);
    // The rounding error of a pivot is in the units of its own row.
    heap[work + FLOOR] = sought === 'solution' ? 0 : EPSILON * sizeAt(work + ALPHA, 2) * (form.t ? form.t.re(k, k) : 1);
    if (sought === 'last rows' && end === n) {
      if (end - k === 2) setNullVector(entry, work);
      else heap[entry] = 1;
    } else if (end - k === 2) solveBlock(x, entry, work);
    else divideEntry(x, entry, work + BLOCK, work);
    for (let j = k; j < end && k > 0; j++) eliminate(form, x, j, k, work);
  }
  release(work);
}
