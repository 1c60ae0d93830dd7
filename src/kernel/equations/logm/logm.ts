// The logarithm by inverse scaling and squaring (Kenney and Laub): log T = 2ˢ·log T^(1/2ˢ), where s square roots bring
// the Schur form near to the identity. LAPACK has no such routine.
import { clone, copy, largestPart, scale, scaleByPowerOfTwo } from '../../blas/entries.js';
import { oneNorm } from '../../blas/one-norm.js';
import { product } from '../../blas/product/product.js';
import { addToDiagonal } from '../../blas/sums.js';
import { factorLu } from '../../direct/lu/factor.js';
import { solveLu } from '../../direct/lu/solve.js';
import { withScratch } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { hypot } from '../../machine/float.js';
import { logarithm } from '../../scalar/elementary.js';
import { split } from '../../scalar/scaled-pair.js';
import { magnitude } from '../../scaling/range.js';
import { type BlockSchur, fromSchurBasis } from '../block-schur.js';
import { rootTriangular } from '../sqrtm/triangular.js';

/** Within this distance of the identity, each term of the series is below 1/49 of the one before. */
const REACH = 0.25;
/** Near the identity a root halves the distance, so this many suffice for any finite matrix. */
const MAX_ROOTS = 1100;
/** Ten terms settle the large entries. The others are for small ones, which only long paths through A reach. */
const MAX_TERMS = 40;

export function isNearIdentity(a: Block): boolean {
  return withScratch(() => oneNorm(addToDiagonal(clone(a), -1)) <= REACH);
}

/** Adds X/divisor to the sum, and returns whether any entry changed. */
function addTerm(sum: Block, x: Block, divisor: number): boolean {
  let changed = false;
  for (let j = 0; j < x.cols; j++) {
    for (let i = 0; i < x.rows; i++) {
      const re = sum.re(i, j) + x.re(i, j) / divisor;
      const im = sum.im(i, j) + x.im(i, j) / divisor;
      changed ||= re !== sum.re(i, j) || im !== sum.im(i, j);
      sum.set(i, j, re, im);
    }
  }
  return changed;
}

/** log A = 2·(Z + Z³/3 + Z⁵/5 + ⋯) with Z = (A + I)⁻¹·(A − I), in a new block, for an A near the identity. */
export function logarithmBySeries(a: Block): Block {
  const power = addToDiagonal(clone(a), -1);
  const lu = addToDiagonal(clone(a), 1);
  solveLu(lu, factorLu(lu), power);
  const square = product(power, power);
  const sum = clone(power);
  for (let k = 1; k < MAX_TERMS; k++) {
    withScratch(() => copy(product(power, square), power));
    if (!addTerm(sum, power, 2 * k + 1)) break;
  }
  scale(sum, 2);
  return sum;
}

/** A logarithm. The error of entry (i, j) is in proportion to 2 to the power `error`, times dᵢ/dⱼ of the form. */
export interface Logarithm {
  readonly log: Block;
  readonly error: number;
  readonly form: BlockSchur;
}

/**
 * The principal logarithm of 2^exponent·A in a new block, from the form of a regular A, whose T is overwritten.
 * The eigenvalues at the places in `negatives` get the angle +π.
 */
export function matrixLogarithm(form: BlockSchur, negatives: readonly number[], exponent: number): Logarithm {
  const { t, parts } = form;
  let roots = 0;
  for (; roots < MAX_ROOTS && !isNearIdentity(t); roots++) rootTriangular(t, roots === 0 ? negatives : []);
  const log = logarithmBySeries(t);
  scaleByPowerOfTwo(log, roots);
  // Taking I from the root cancels digits in the real part of the diagonal alone, and that part is known: it is ln |λ|.
  for (const { from, eigenvalues } of parts) {
    eigenvalues.forEach(({ re, im }, k) => {
      const size = split(hypot(re, im), 0, exponent);
      log.set(from + k, from + k, logarithm(size.re, size.exponent), log.im(from + k, from + k));
    });
  }
  // Large entries mean that A is far from normal, and then the error grows as their square.
  return { log: fromSchurBasis(form, log, form), error: 2 * Math.max(0, magnitude(log)), form };
}

/** Gives the first logarithm each entry of the second whose error is smaller. No one choice of units suits all entries. */
export function keepBetterEntries(first: Logarithm, second: Logarithm): void {
  const errorOf = ({ error, form: { exponents } }: Logarithm, i: number, j: number): number =>
    error + exponents[i] - exponents[j];
  const { log } = second;
  if (!(largestPart(log) < Infinity)) return;
  for (let j = 0; j < log.cols; j++) {
    for (let i = 0; i < log.rows; i++) {
      if (errorOf(second, i, j) < errorOf(first, i, j)) first.log.set(i, j, log.re(i, j), log.im(i, j));
    }
  }
}
