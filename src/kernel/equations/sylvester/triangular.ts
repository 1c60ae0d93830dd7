// A·X + X·B = C, or in the discrete form A·X·B + X = C, where A and B are upper triangular or real Schur forms.
// LAPACK's dtrsyl solves the first. Recursive halving leaves nearly all the work to the matrix product (Jonsson and
// Kågström).
import { addProduct, product } from '../../blas/product/product.js';
import { splitPoint } from '../../blas/triangular/solve.js';
import { heap, release } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { entryOf, over, plus, real, times } from '../../scalar/pair.js';
import { readSolution, solveEquations, writeEquations } from '../../spectral/schur/block-equations.js';
import { solveNormalPairs } from './pairs.js';

/** The largest real equation that is solved by plain substitution, as products so small do not repay packing. */
const SUBSTITUTION_SIZE = 10;

/** A place near the middle of T that cuts no 2×2 block, or 0 if T is one diagonal block. */
export function cutOf(t: Block): number {
  const half = splitPoint(t.rows);
  return half > 0 && t.re(half, half - 1) !== 0 ? (half + 1) % t.rows : half;
}

/** Overwrites C with X, for an A and a B that are each one diagonal block. */
function solveDiagonal(a: Block, b: Block, c: Block, discrete: boolean): void {
  if (c.rows + c.cols === 2) {
    const lambda = entryOf(a, 0, 0);
    const mu = entryOf(b, 0, 0);
    const { re, im } = over(entryOf(c, 0, 0), discrete ? plus(times(lambda, mu), real(1)) : plus(lambda, mu));
    c.set(0, 0, re, im);
  } else if (discrete || c.rows !== c.cols || !solveNormalPairs(a, b, c)) {
    writeEquations(0, 0, a, b, c, discrete);
    solveEquations(c.rows * c.cols, 0);
    readSolution(0, c);
  }
}

/** cᵢⱼ −= Σ lᵢₖ·rₖⱼ over k from `from` up to `to`, for real blocks. */
function subtractTerms(c: Block, left: Block, right: Block, i: number, j: number, from: number, to: number): void {
  let p = left.index(i, from);
  let q = right.index(from, j);
  let sum = 0;
  for (let k = from; k < to; k++, p += left.colStep, q += right.rowStep) sum += heap[p] * heap[q];
  heap[c.index(i, j)] -= sum;
}

/** Solves the real A·X + X·B = C by substitution, one block of X at a time, upwards and then to the right. */
function substitute(a: Block, b: Block, c: Block): void {
  for (let left = 0, q: number; left < c.cols; left += q) {
    q = left + 1 < c.cols && b.re(left + 1, left) !== 0 ? 2 : 1;
    const own = b.part(left, left, q, q);
    for (let end = c.rows, p: number; end > 0; end -= p) {
      p = end > 1 && a.re(end - 1, end - 2) !== 0 ? 2 : 1;
      const top = end - p;
      for (let j = left; j < left + q; j++) {
        for (let i = top; i < end; i++) {
          subtractTerms(c, a, c, i, j, end, c.rows);
          subtractTerms(c, c, b, i, j, 0, left);
        }
      }
      solveDiagonal(a.part(top, top, p, p), own, c.part(top, left, p, q), false);
    }
  }
}

/** Overwrites C, which may be any view, with X. A zero pivot leaves Infinity or NaN. */
export function solveTriangularSylvester(a: Block, b: Block, c: Block, discrete: boolean = false): void {
  const { rows, cols } = c;
  if (rows === 0 || cols === 0) return;
  if (c.width === 1 && !discrete && Math.max(rows, cols) <= SUBSTITUTION_SIZE) return substitute(a, b, c);
  const i = cutOf(a);
  const j = cutOf(b);
  if (i > 0 && i >= j) {
    const top = c.part(0, 0, i);
    const bottom = c.part(i, 0);
    solveTriangularSylvester(a.part(i, i), b, bottom, discrete);
    const known = discrete ? product(bottom, b) : bottom;
    addProduct(top, -1, a.part(0, i, i), known);
    if (discrete) release(known.at);
    solveTriangularSylvester(a.part(0, 0, i, i), b, top, discrete);
  } else if (j > 0) {
    const left = c.part(0, 0, rows, j);
    const right = c.part(0, j);
    solveTriangularSylvester(a, b.part(0, 0, j, j), left, discrete);
    const known = discrete ? product(a, left) : left;
    addProduct(right, -1, known, b.part(0, j, j));
    if (discrete) release(known.at);
    solveTriangularSylvester(a, b.part(j, j), right, discrete);
  } else solveDiagonal(a, b, c, discrete);
}
