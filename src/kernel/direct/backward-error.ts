// The componentwise backward error of a solution of A·x = b (Oettli and Prager), and iterative refinement, which lowers it
// to the level of rounding unless the factors are very poor (Skeel). LAPACK's dgerfs does the same job.
//   ω = maxᵢ |b − A·x|ᵢ / (|A|·|x| + |b|)ᵢ
// It is the least relative change to the entries of A and b that makes x exact, so no change of units affects it.
import { clone, copy, normalize } from '../blas/entries.js';
import { addProduct } from '../blas/product/product.js';
import { irregularColumn, timesSizes } from '../blas/sizes.js';
import { addMultiple } from '../blas/sums.js';
import { release } from '../machine/arena.js';
import { type Block, zeros } from '../machine/block.js';
import { EPSILON, MIN_NORMAL } from '../machine/float.js';
import { largestOf, listOf } from '../machine/list.js';
import type { Attempt } from '../scaling/attempts.js';

/** 2⁻⁹⁷⁰. A smaller number may have lost digits to underflow, so it is judged as if it were this large. */
export const LEAST_SIZE = MIN_NORMAL / EPSILON;
/** One step is nearly always enough, and a second mends factors whose entries have grown. */
const MAX_STEPS = 2;
/** Poor pivots spoil a share of the columns of an inverse, which in a small matrix may be a single one. */
const PROBED_COLUMNS = 8;

/** The ω that rounding alone explains in n equations, whose answer is wanted to the precision of `epsilon`. */
export function toleratedBackwardError(n: number, epsilon: number): number {
  return Math.max(2 * n * EPSILON, epsilon / 4);
}

/** Overwrites a block with A⁻¹ times it, as well as some factors of A allow. */
export type Solve = (b: Block) => void;

/** ω for one column. It is NaN or Infinity if x is not finite. */
export function backwardError(a: Block, x: Block, b: Block): number {
  const residual = clone(b);
  addProduct(residual, -1, a, x);
  const terms = timesSizes(
    a,
    listOf(x.rows, (j) => x.abs(j, 0) + LEAST_SIZE),
  );
  const error = largestOf(a.rows, (i) => residual.abs(i, 0) / (terms[i] + b.abs(i, 0) + LEAST_SIZE));
  release(residual.at);
  return error;
}

/**
 * Whether ω is tolerable for a few right-hand sides that are made to judge the factors. Solving A·x′ = ±|A|·|x| twice leads x to
 * the units in which A is best conditioned (Bauer). Some columns of the inverse test the small entries that it may hide.
 */
export function passesProbes(a: Block, tolerance: number, solve: Solve): boolean {
  const { rows: n, width } = a;
  const x = irregularColumn(
    listOf(n, () => 1),
    width,
  );
  const solved = (b: Block): Block => {
    copy(b, x);
    solve(x);
    return b;
  };
  const nextSide = (): Block => {
    const b = irregularColumn(
      timesSizes(
        a,
        listOf(n, (j) => x.abs(j, 0)),
      ),
      width,
    );
    normalize(b);
    return b;
  };
  solved(nextSide());
  const passes = (b: Block): boolean => backwardError(a, x, solved(b)) <= tolerance;
  if (!passes(nextSide())) return false;
  for (let k = n - 1; k >= 0; k -= Math.ceil(n / PROBED_COLUMNS)) {
    const unit = zeros(n, 1, width);
    unit.set(k, 0, 1);
    if (!passes(unit)) return false;
  }
  return true;
}

/**
 * X ← X + correction. An unknown that should be zero would shrink at each step and never reach it, and its equations
 * would keep an ω near 1. So one that the correction nearly cancels becomes 0.
 */
export function correct(x: Block, correction: Block): void {
  addMultiple(x, 1, correction);
  for (let j = 0; j < x.cols; j++) {
    for (let i = 0; i < x.rows; i++) if (x.abs(i, j) < Math.sqrt(EPSILON) * correction.abs(i, j)) x.set(i, j, 0);
  }
}

/** X in a new block, with the largest ω of its columns over the tolerance. It is corrected only while that fails. */
export function refinedSolution(a: Block, b: Block, tolerance: number, solve: Solve): Attempt<Block> {
  const x = clone(b);
  solve(x);
  const measure = (): number => largestOf(b.cols, (j) => backwardError(a, x.column(j), b.column(j))) / tolerance;
  let error = measure();
  for (let step = 0; step < MAX_STEPS && error > 1; step++) {
    const correction = clone(b);
    addProduct(correction, -1, a, x);
    solve(correction);
    correct(x, correction);
    release(correction.at);
    error = measure();
  }
  return { answer: x, error };
}
