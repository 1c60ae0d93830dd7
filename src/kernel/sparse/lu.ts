// P·A·Q = L·U for a sparse matrix. It is equilibrated, and its heaviest matching is moved to the diagonal. The pattern of that
// matrix plus its transpose gives the order and the fronts. Pivots are compared in the units of the matching, with a lenient
// threshold that keeps the fill low. Each answer is measured and refined, and only if that fails is A factorized again.
import { ConvergenceError } from '../../errors.js';
import { clone, copy, largestPart } from '../blas/entries.js';
import { irregularColumn } from '../blas/sizes.js';
import { toleratedBackwardError } from '../direct/backward-error.js';
import { withScratch } from '../machine/arena.js';
import type { Block } from '../machine/block.js';
import { EPSILON, exponentOf, timesPowerOfTwo } from '../machine/float.js';
import { largestOf, listOf } from '../machine/list.js';
import { type Attempt, tryScalings } from '../scaling/attempts.js';
import { solveScaled } from '../scaling/range.js';
import type { Scaling } from '../scaling/scaling.js';
import { type Analysis, analyze } from './analysis.js';
import { pickColumns, sum } from './arithmetic.js';
import { type Compressed, inUnits, moduli, transpose } from './compressed.js';
import type { TieBreak } from './degree-lists.js';
import { evenScaling } from './equilibrate.js';
import type { Factors } from './factors.js';
import { factorByFronts } from './fronts.js';
import { type SparseMatching, sparseMatching } from './matching.js';
import { eliminateWithPivoting } from './pivoting.js';
import { type Measured, normwiseError, refine, residualOf } from './refine.js';
import { findSingletons } from './singletons.js';
import { singularColumn, type SparseSystem } from './verdict.js';

/** The thresholds of the first factorization, and of the second, which is partial pivoting in an order that limits growth. */
const LENIENT = 0.01;
const STRICT = 1;
/** A row with more entries than this, and than √n, is a hub. */
const LEAST_HUB = 100;

/** An equilibrated matrix, with the scaling that made it. */
export interface Matched extends Measured, SparseMatching {
  readonly scaling: Scaling;
}

/** The ranks before those of the first supernode are singletons. */
export interface LuAnalysis extends Analysis {
  readonly rowOrder: readonly number[];
}

interface Solution {
  readonly x: Block;
  readonly factors: Factors;
  /** The largest ω of a column, over the tolerance. */
  readonly ratio: number;
}

/** Equilibrates and matches a finite square matrix, or gives a column that its zeros leave without a pivot. */
export function matched(matrix: Compressed): Matched | number {
  const scaling = evenScaling(moduli(matrix));
  const a = inUnits(matrix, scaling);
  const sizes = moduli(a);
  const matching = sparseMatching(sizes);
  return typeof matching === 'number' ? matching : { ...matching, a, moduli: sizes, scaling };
}

export function analyzeLu(op: string, { moduli, rowOf }: Matched, tieBreak?: TieBreak): LuAnalysis {
  const byRows = pickColumns(op, transpose(moduli), rowOf);
  const byColumns = transpose(byRows);
  const { singletons, core } = findSingletons(byRows, byColumns);
  const whole = sum(op, byRows, byColumns);
  const skipped = singletons.length;
  const analysis = analyze(
    op,
    skipped > 0 ? pickColumns(op, transpose(pickColumns(op, whole, core)), core) : whole,
    2,
    tieBreak,
  );
  const order = singletons.concat(analysis.order.map((k) => core[k]));
  const supernodes = analysis.supernodes.map(({ first, end, border, parent }) => ({
    first: first + skipped,
    end: end + skipped,
    border: skipped > 0 ? border.map((rank) => rank + skipped) : border,
    parent,
  }));
  return { order, supernodes, rowOrder: order.map((j) => rowOf[j]) };
}

/** The determinant of a permutation. A cycle of k indices takes k − 1 exchanges. */
function signOfOrder(order: Int32Array): number {
  const isSeen = new Uint8Array(order.length);
  let sign = 1;
  for (let start = 0; start < order.length; start++) {
    for (let k = start; !isSeen[k]; k = order[k]) {
      isSeen[k] = 1;
      if (k !== start) sign = -sign;
    }
  }
  return sign;
}

/**
 * The exponent by which the lenient pivoting weighs each row. The entries of a hub gather a term from each step, so they
 * would soon outweigh every pivot and delay them all into one dense front. So a hub of m entries counts for 1/m².
 */
function rowWeights({ a, rowPrices }: Matched): Float64Array {
  const counts = new Int32Array(a.nrows);
  for (let p = 0; p < a.rows.length; p++) counts[a.rows[p]]++;
  const most = Math.max(LEAST_HUB, Math.sqrt(a.nrows));
  return rowPrices.map((price, i) => (counts[i] > most ? price - 2 * exponentOf(counts[i]) : price));
}

export function luSystem(op: string, matrix: Matched, analysis: LuAnalysis): SparseSystem {
  const { a, scaling, rowPrices, columnPrices } = matrix;
  const factorize = (plan: LuAnalysis, threshold: number, weightOf: (row: number) => number): Factors | number =>
    factorByFronts(op, a, plan, {
      isHermitian: false,
      rowOrder: plan.rowOrder,
      eliminate: (front, summed) =>
        eliminateWithPivoting(front, summed, threshold, (rank) => weightOf(plan.rowOrder[rank])),
    });
  const weights = rowWeights(matrix);
  const lenient = factorize(analysis, LENIENT, (row) => weights[row]);
  let kept: Factors | number | undefined;
  const strict = (): Factors | number => (kept ??= factorize(analyzeLu(op, matrix, 'oldest'), STRICT, () => 0));

  const tolerance = toleratedBackwardError(a.nrows, EPSILON);

  /**
   * The solution X of A·X = B with the factors that gave it: the first whose ω is tolerable, or else the better one. Factors
   * that broke down give none.
   */
  function judged(b: Block, errorOf: (factors: Factors, x: Block, b: Block) => number): Solution | undefined {
    const columns = listOf(b.cols, (j) => j).filter((j) => largestPart(b.column(j)) < Infinity);
    const by = (factors: Factors | number): Attempt<Solution | undefined> => {
      if (typeof factors === 'number') return { answer: undefined, error: Infinity };
      const x = clone(b);
      factors.solve(x);
      const ratio =
        largestOf(columns.length, (k) => errorOf(factors, x.column(columns[k]), b.column(columns[k]))) / tolerance;
      return { answer: { x, factors, ratio }, error: ratio < Infinity ? ratio : Number.MAX_VALUE };
    };
    const best = tryScalings(
      () => by(lenient),
      () => by(strict()),
    );
    // Entries of X that should be 0 can make ω large, so only an answer that is poor in norm too is refused.
    if (
      !best ||
      best.ratio <= 1 ||
      columns.every((j) => normwiseError(matrix, best.x.column(j), b.column(j)) <= tolerance)
    )
      return best;
    throw new ConvergenceError(`${op}: the numbers grew too large in the elimination to give an accurate solution`);
  }

  function solveRefined(b: Block): void {
    copy((judged(b, (factors, x, column) => refine(matrix, factors, x, column)) as Solution).x, b);
  }

  /** A determinant cannot be refined, so its factors are judged by a solution that is not. */
  function probedFactors(): Factors | undefined {
    const ones = listOf(a.nrows, () => 1);
    return judged(irregularColumn(ones, a.width), (_, x, b) => residualOf(matrix, x, b).error)?.factors;
  }

  return {
    solve: (b) => withScratch(() => solveScaled(scaling, b, () => solveRefined(b))),
    singularColumn(epsilon) {
      const blame = (factors: Factors | number): number =>
        typeof factors === 'number'
          ? factors
          : singularColumn(a, factors, epsilon, (size, i, j) => timesPowerOfTwo(size, rowPrices[i] + columnPrices[j]));
      const column = blame(lenient);
      return column < 0 || blame(strict()) < 0 ? -1 : column;
    },
    determinant() {
      const factors = withScratch(probedFactors);
      if (!factors) return { re: 0, im: 0, exponent: 0 };
      const { re, im, exponent } = factors.pivotProduct();
      const sign = signOfOrder(factors.pivotRows) * signOfOrder(factors.pivotColumns);
      const added = scaling.rows.reduce((total, own, k) => total + own + scaling.columns[k], 0);
      return { re: sign * re, im: sign * im, exponent: exponent - added };
    },
  };
}
