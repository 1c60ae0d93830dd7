// The independent columns of a matrix, factorized for least squares.
import { clone } from '../../blas/entries.js';
import { applyReflectors, type Direction, GROUP_SIZE } from '../../blas/householder/sequence.js';
import { heap } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import type { Pair } from '../../scalar/pair.js';
import { factorQr } from './factor.js';
import { factorPivotedQr } from './pivoted.js';
import { equalizeColumns, independentColumns } from './rank.js';
import { upperTriangle } from './solve.js';

/** Reflectors as `factorQr` leaves them. They act on as many leading rows as they have. */
interface Stage {
  readonly stored: Block;
  readonly taus: readonly Pair[];
}

/** D·A·P = Q·R, where the first `rank` columns of A·P are independent. */
export interface Basis {
  /** A itself, untouched. */
  readonly a: Block;
  /** The diagonal of D, unless that is the identity. */
  readonly rowScales?: readonly number[];
  /** For each column of R, the column of A that it came from. */
  readonly order: readonly number[];
  /** The factors of Q, from the left. */
  readonly stages: readonly Stage[];
  /** R, in the upper triangle. */
  readonly r: Block;
  readonly rank: number;
}

/** C ← Q·C or Qᴴ·C. */
export function applyQ({ stages }: Basis, direction: Direction, c: Block): void {
  for (const { stored, taus } of direction === 'adjoint' ? stages : [...stages].reverse()) {
    applyReflectors(stored, taus, direction, c.part(0, 0, stored.rows));
  }
}

/** Multiplies each row by its factor, if there are any. */
export function multiplyRows(a: Block, factors: readonly number[] | undefined): Block {
  for (let j = 0; factors && j < a.cols; j++) {
    for (let part = 0; part < a.width; part++) {
      for (let i = 0; i < a.rows; i++) heap[a.index(i, j) + part] *= factors[i];
    }
  }
  return a;
}

/**
 * A·P = Q·R with the numerical rank, by QR with column pivoting and then Chan's test. A is not changed. If `equalized`,
 * the pivots and the rank are those of A with its columns scaled to length 1.
 */
export function revealBasis(a: Block, tolerance: number, equalized: boolean): Basis {
  const stages: Stage[] = [];
  const weightOf = (length: number): number => (equalized ? 1 / length : 1);
  let r = clone(a);
  if (a.rows >= 2 * a.cols && a.cols > GROUP_SIZE) {
    // Pivoted QR is unblocked, so a tall A is first reduced to a square triangle by the faster blocked QR.
    stages.push({ stored: r, taus: factorQr(r) });
    r = upperTriangle(r);
  }
  const { taus, order } = factorPivotedQr(r, (_, length) => weightOf(length));
  stages.push({ stored: r, taus });
  const independent = independentColumns(equalized ? equalizeColumns(upperTriangle(r)) : upperTriangle(r), tolerance);
  const rank = independent.length;
  if (independent.every((j, k) => j === k)) return { a, order, stages, r, rank };

  // A leading column proved dependent, so R is factorized again with the independent columns first.
  r = upperTriangle(r);
  const again = factorPivotedQr(r, (j, length) => (independent.includes(j) ? weightOf(length) : 0));
  stages.push({ stored: r, taus: again.taus });
  return { a, order: again.order.map((j) => order[j]), stages, r, rank };
}
