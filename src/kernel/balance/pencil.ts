// Balancing of a pencil: powers of two for its rows and columns, after which the entries of the largest term of
// det(A − λ·B), at a λ in the middle of the spectrum, are about 1 and no other is larger (Olschowka and Neumaier).
// Scaling by row and column norms in turn has much the same goal, but on a sparse pencil it takes thousands of passes
// or stops far short. This is direct, and its outcome does not depend on the units that the pencil came in.
import { largestPart } from '../blas/entries.js';
import { rescale, type Scaling } from '../blas/scaling.js';
import type { Block } from '../block.js';
import { listOf } from '../list.js';
import { exponentOf, timesPowerOfTwo } from '../scalar.js';
import { rowLevels } from './levels.js';
import { heaviestMatching, largestOf, type Sizes, sizesOf } from './matching.js';

/** The steps of a size in one doubling. Errors in sizes add up along a chain of entries, so exponents are too coarse. */
const STEPS = 64;
/** A size far beyond that of any number. */
const FAR = 1e8;
/** An entry within this factor of the largest is of ordinary size. */
const ORDINARY = 32;
/** Shifts that differ by no more than this are not worth making. */
const SLIGHT = 2;

/** With these shifts the largest entries of A are about 1, and those of B about 2 to the power `bExponent`. */
export interface PencilScaling extends Scaling {
  readonly bExponent: number;
}

function partSize(m: Block, i: number, j: number): number {
  return Math.max(Math.abs(m.re(i, j)), Math.abs(m.im(i, j)));
}

/** STEPS·log₂(x / 2ᵉ), by a parabola through the powers of two. */
function logSize(x: number, e: number): number {
  if (x === 0) return -Infinity;
  const exponent = exponentOf(x);
  const fraction = timesPowerOfTwo(x, -exponent) - 1;
  return STEPS * (exponent - e) + Math.round(STEPS * fraction * (1.35 - 0.35 * fraction));
}

/**
 * Whether every column has an entry of ordinary size in A and one in B, and in most of its rows has one in either.
 * If that holds for the rows too, no scaling can gain much.
 */
function hasEvenColumns(a: Block, b: Block): boolean {
  const aLeast = largestPart(a) / ORDINARY;
  const bLeast = largestPart(b) / ORDINARY;
  for (let j = 0; j < a.cols; j++) {
    let inEither = 0;
    for (let i = 0; i < a.rows; i++) inEither += +(partSize(a, i, j) > aLeast || partSize(b, i, j) > bLeast);
    const [aTop, bTop] = [largestPart(a.column(j)), largestPart(b.column(j))];
    if (2 * inEither <= a.rows || (aTop > 0 && aTop <= aLeast) || (bTop > 0 && bTop <= bLeast)) return false;
  }
  return true;
}

/** The largest term of det(A − λ·B) where λ has the size `lambda`. The term's size is `constant` + `degree`·`lambda`. */
interface Term {
  readonly lambda: number;
  readonly sizes: Sizes;
  readonly columnOf: readonly number[];
  readonly degree: number;
  readonly constant: number;
}

function largestTerm(a: Sizes, b: Sizes, lambda: number): Term {
  const sizes = sizesOf(a.length, (i, j) => Math.max(a[i][j], b[i][j] + lambda));
  const columnOf = heaviestMatching(sizes);
  let [degree, constant] = [0, 0];
  columnOf.forEach((j, i) => {
    if (j < 0) return;
    const isFromB = sizes[i][j] > a[i][j];
    degree += +isFromB;
    constant += (isFromB ? b : a)[i][j];
  });
  return { lambda, sizes, columnOf, degree, constant };
}

/**
 * The degree of the largest term rises by one near each eigenvalue. So the median of those that are finite and not zero
 * is where it has risen halfway, and the search narrows to that by trying where the terms at its two ends are equal.
 */
function middleTerm(a: Sizes, b: Sizes): Term {
  let [low, high] = [largestTerm(a, b, -FAR), largestTerm(a, b, FAR)];
  const [middle, count] = [(low.degree + high.degree) / 2, high.degree - low.degree];
  if (count <= 0) return largestTerm(a, b, 0);
  for (;;) {
    const term = largestTerm(a, b, Math.round((low.constant - high.constant) / (high.degree - low.degree)));
    const { degree } = term;
    if (degree <= low.degree || degree >= high.degree || Math.abs(degree - middle) <= count / 8) return term;
    if (degree < middle) low = term;
    else high = term;
  }
}

export function spreadOf(shifts: readonly number[]): number {
  return largestOf(shifts.length, (k) => shifts[k]) + largestOf(shifts.length, (k) => -shifts[k]);
}

/** The scaling that balances a finite pencil, or undefined if it is balanced already. */
export function pencilScaling(a: Block, b: Block): PencilScaling | undefined {
  if (hasEvenColumns(a, b) && hasEvenColumns(a.transpose(), b.transpose())) return undefined;
  const n = a.rows;
  const [aTop, bTop] = [a, b].map((m) => exponentOf(largestPart(m)));
  const { lambda, sizes, columnOf } = middleTerm(
    sizesOf(n, (i, j) => logSize(partSize(a, i, j), aTop)),
    sizesOf(n, (i, j) => logSize(partSize(b, i, j), bTop)),
  );
  const rowShifts = rowLevels(sizes, columnOf).map((level) => Math.round(level / STEPS));
  const colShifts = listOf(n, (j) => {
    const top = largestOf(n, (i) => sizes[i][j] / STEPS + rowShifts[i]);
    return (top > -Infinity ? -Math.round(top) : 0) - aTop;
  });
  if (Math.max(spreadOf(rowShifts), spreadOf(colShifts)) <= SLIGHT) return undefined;
  return { rowShifts, colShifts, bExponent: bTop - aTop - Math.round(lambda / STEPS) };
}

/**
 * Replaces A and B by L·A·R and L·B·R, where L and R are diagonal with the powers of two that it returns.
 * The two matrices end as far above 1 as below it, and L and R share the work, which keeps all four in range.
 */
export function balancePencil(a: Block, b: Block): Scaling {
  const scaling = pencilScaling(a, b);
  if (!scaling) return { rowShifts: listOf(a.rows, () => 0), colShifts: listOf(a.rows, () => 0) };
  const centreOf = (shifts: readonly number[]): number => largestOf(a.rows, (k) => shifts[k]) - spreadOf(shifts) / 2;
  const common = -(scaling.bExponent >> 1);
  const moved = Math.round((centreOf(scaling.colShifts) + common - centreOf(scaling.rowShifts)) / 2);
  const rowShifts = scaling.rowShifts.map((shift) => shift + moved);
  const colShifts = scaling.colShifts.map((shift) => shift + common - moved);
  for (const m of [a, b]) rescale(m, rowShifts, colShifts);
  return { rowShifts, colShifts };
}
