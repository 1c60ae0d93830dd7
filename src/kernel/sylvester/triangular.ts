// Sylvester equations whose A and B are upper triangular, or real Schur forms: A·X + X·B = C, or in the discrete form
// A·X·B + X = C. Recursive halving leaves nearly all the work to the matrix product (Jonsson and Kågström).
import { release } from '../arena.js';
import { addProduct, product } from '../blas/product.js';
import { splitPoint } from '../blas/triangular.js';
import type { Block } from '../block.js';
import { entryOf, over, plus, real, times } from '../pair.js';
import { addTerm, readSolution, solveEquations, startEquations } from './small.js';

/** A place near the middle of T that cuts no 2×2 block, or 0 if T is one diagonal block. */
export function cutOf(t: Block): number {
  const half = splitPoint(t.rows);
  return half > 0 && t.re(half, half - 1) !== 0 ? (half + 1) % t.rows : half;
}

/** Overwrites C, which may be any view, with X. A zero pivot leaves Infinity or NaN. */
export function solveTriangularSylvester(a: Block, b: Block, c: Block, discrete: boolean = false): void {
  const { rows, cols } = c;
  if (rows === 0 || cols === 0) return;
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
  } else if (rows + cols === 2) {
    const lambda = entryOf(a, 0, 0);
    const mu = entryOf(b, 0, 0);
    const { re, im } = over(entryOf(c, 0, 0), discrete ? plus(times(lambda, mu), real(1)) : plus(lambda, mu));
    c.set(0, 0, re, im);
  } else {
    startEquations(0, c);
    addTerm(0, 0, a, discrete ? b : cols);
    addTerm(0, 0, rows, discrete ? cols : b);
    solveEquations(rows * cols, 0);
    readSolution(0, c);
  }
}
