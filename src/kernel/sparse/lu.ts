// P·A·Q = L·U for a sparse matrix. It is equilibrated, and its heaviest matching is moved to the diagonal. The pattern of that
// matrix plus its transpose gives the order and the fronts. Pivots are compared in the units of the matching, with a lenient
// threshold that keeps the fill low. Each answer is measured and refined, and only if that fails is A factorized again.
import { clone, copy, largestPart } from '../blas/entries.js';
import { irregularColumn } from '../blas/sizes.js';
import { toleratedBackwardError } from '../direct/backward-error.js';
import { withScratch } from '../machine/arena.js';
import type { Block } from '../machine/block.js';
import { EPSILON, timesPowerOfTwo } from '../machine/float.js';
import { largestOf, listOf } from '../machine/list.js';
import { type Attempt, tryScalings } from '../scaling/attempts.js';
import { solveScaled } from '../scaling/range.js';
import type { Scaling } from '../scaling/scaling.js';
import { type Analysis, analyze } from './analysis.js';
import { pickColumns, sum } from './arithmetic.js';
import { type Compressed, inUnits, moduli, transpose } from './compressed.js';
import { evenScaling } from './equilibrate.js';
import type { Factors } from './factors.js';
import { factorByFronts } from './fronts.js';
import { type SparseMatching, sparseMatching } from './matching.js';
import { eliminateWithPivoting } from './pivoting.js';
import { type Measured, refine, residualOf } from './refine.js';
import { findSingletons } from './singletons.js';
import { singularColumn, type SparseSystem } from './verdict.js';

/** The thresholds of the first factorization, and of the second, which compares the equilibrated entries as they are. */
const LENIENT = 0.01;
const STRICT = 0.5;

/** An equilibrated matrix, with the scaling that made it. */
export interface Matched extends Measured, SparseMatching {
  readonly scaling: Scaling;
}

/** The ranks before those of the first supernode are singletons. */
export interface LuAnalysis extends Analysis {
  readonly rowOrder: readonly number[];
}

/** Equilibrates and matches a finite square matrix, or gives a column that its zeros leave without a pivot. */
export function matched(matrix: Compressed): Matched | number {
  const scaling = evenScaling(moduli(matrix));
  const a = inUnits(matrix, scaling);
  const sizes = moduli(a);
  const matching = sparseMatching(sizes);
  return typeof matching === 'number' ? matching : { ...matching, a, moduli: sizes, scaling };
}

export function analyzeLu(op: string, { moduli, rowOf }: Matched): LuAnalysis {
  const byRows = pickColumns(op, transpose(moduli), rowOf);
  const byColumns = transpose(byRows);
  const { singletons, core } = findSingletons(byRows, byColumns);
  const whole = sum(op, byRows, byColumns);
  const skipped = singletons.length;
  const analysis = analyze(op, skipped > 0 ? pickColumns(op, transpose(pickColumns(op, whole, core)), core) : whole, 2);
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

export function luSystem(op: string, matrix: Matched, analysis: LuAnalysis): SparseSystem {
  const { a, scaling, rowPrices, columnPrices } = matrix;
  const { rowOrder } = analysis;
  const factorize = (threshold: number, exponentOf: (rank: number) => number): Factors | number =>
    factorByFronts(op, a, analysis, {
      isHermitian: false,
      rowOrder,
      eliminate: (front, summed) => eliminateWithPivoting(front, summed, threshold, exponentOf),
    });
  const lenient = factorize(LENIENT, (rank) => rowPrices[rowOrder[rank]]);
  let kept: Factors | number | undefined;
  const strict = (): Factors | number => (kept ??= factorize(STRICT, () => 0));

  /** The first answer whose ω is tolerable, or else the better one. Factors that broke down give none. */
  function judged<Answer>(attempt: (factors: Factors) => Attempt<Answer>): Answer | undefined {
    const by = (factors: Factors | number): Attempt<Answer | undefined> => {
      if (typeof factors === 'number') return { answer: undefined, error: Infinity };
      const { answer, error } = attempt(factors);
      const ratio = error / toleratedBackwardError(a.nrows, EPSILON);
      return { answer, error: ratio < Infinity ? ratio : Number.MAX_VALUE };
    };
    return tryScalings(
      () => by(lenient),
      () => by(strict()),
    );
  }

  function refined(factors: Factors, b: Block): Attempt<Block> {
    const x = clone(b);
    factors.solve(x);
    const errorOf = (j: number): number =>
      largestPart(b.column(j)) < Infinity ? refine(matrix, factors, x.column(j), b.column(j)) : 0;
    return { answer: x, error: Math.max(0, largestOf(b.cols, errorOf)) };
  }

  /** A determinant cannot be refined, so its factors are judged by a solution that is not. */
  function probed(factors: Factors): Attempt<Factors> {
    const ones = listOf(a.nrows, () => 1);
    const b = irregularColumn(ones, a.width);
    const x = clone(b);
    factors.solve(x);
    return { answer: factors, error: Math.max(0, residualOf(matrix, x, b).error) };
  }

  return {
    solve: (b) =>
      withScratch(() => solveScaled(scaling, b, () => copy(judged((factors) => refined(factors, b)) as Block, b))),
    singularColumn(epsilon) {
      const blame = (factors: Factors | number): number =>
        typeof factors === 'number'
          ? factors
          : singularColumn(a, factors, epsilon, (size, i, j) => timesPowerOfTwo(size, rowPrices[i] + columnPrices[j]));
      const column = blame(lenient);
      return column < 0 || blame(strict()) < 0 ? -1 : column;
    },
    determinant() {
      const factors = withScratch(() => judged(probed));
      if (!factors) return { re: 0, im: 0, exponent: 0 };
      const { re, im, exponent } = factors.pivotProduct();
      const sign = signOfOrder(factors.pivotRows) * signOfOrder(factors.pivotColumns);
      const added = scaling.rows.reduce((total, own, k) => total + own + scaling.columns[k], 0);
      return { re: sign * re, im: sign * im, exponent: exponent - added };
    },
  };
}
