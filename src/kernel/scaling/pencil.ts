// Balancing of a pencil: exponents for its rows and columns, after which the entries of the largest term of det(A − λ·B), at
// a λ in the middle of the spectrum, are about 1 and no other is larger (Olschowka and Neumaier). LAPACK's dggbal has the same
// aim, but tiny entries mislead its least-squares fit; and scaling by norms takes thousands of passes on a sparse pencil.
import { largestPart } from '../blas/entries.js';
import type { Block } from '../machine/block.js';
import { exponentOf } from '../machine/float.js';
import { largestOf, listOf } from '../machine/list.js';
import { roughLog } from '../scalar/rough-log.js';
import { evenDuals, lowersNorm } from './duals.js';
import { isEven, ORDINARY } from './even.js';
import { centreOf, raised, type Scaling, spreadOf } from './scaling.js';
import { entrySizes, largestTerm, middleTerm, STEPS, type Term } from './terms.js';

/** Exponents that differ by no more than this are not worth applying. */
const SLIGHT_SPREAD = 2;

/** After this scaling the largest entries of A are about 1, and those of B about 2 to the power `bExponent`. */
export interface PencilScaling extends Scaling {
  readonly bExponent: number;
}

export interface Benefit {
  /** Whether the scaling evens out the matched entries, or lowers the others. If not, it may well do harm. */
  readonly isWorthwhile: boolean;
}

/** Whether the matched entries are all there, and of ordinary size beside one another. */
function hasEvenMatches({ sizes, matching: { columnOf } }: Term): boolean {
  return !columnOf.includes(-1) && spreadOf(columnOf.map((j, i) => sizes[i][j])) <= STEPS * roughLog(ORDINARY);
}

/**
 * The scaling that balances a finite pencil, or undefined if it is balanced already. It suits the eigenvalues whose
 * exponent is `focus`, and by default those in the middle.
 */
export function pencilScaling(a: Block, b: Block, focus?: number): (PencilScaling & Benefit) | undefined {
  if (isEven(a, b)) return undefined;
  const n = a.rows;
  const [aTop, bTop] = [a, b].map((m) => exponentOf(largestPart(m)));
  const [aSizes, bSizes] = [entrySizes(a, aTop), entrySizes(b, bTop)];
  const term =
    focus === undefined ? middleTerm(aSizes, bSizes) : largestTerm(aSizes, bSizes, STEPS * (focus + bTop - aTop));
  const duals = evenDuals(term);
  const rows = duals.map((dual) => Math.round(dual / STEPS));
  const columns = listOf(n, (j) => {
    const top = largestOf(n, (i) => term.sizes[i][j] / STEPS + rows[i]);
    return (top > -Infinity ? -Math.round(top) : 0) - aTop;
  });
  if (Math.max(spreadOf(rows), spreadOf(columns)) <= SLIGHT_SPREAD) return undefined;
  const isWorthwhile = !hasEvenMatches(term) || lowersNorm(term, duals);
  return { rows, columns, bExponent: bTop - aTop - Math.round(term.lambda / STEPS), isWorthwhile };
}

/**
 * The L and R for which L·A·R and L·B·R are balanced. The two matrices end as far above 1 as below it, and L and R share
 * the work, which keeps all four in range.
 */
export function sharedScaling(a: Block, b: Block): Scaling {
  const scaling = pencilScaling(a, b);
  if (!scaling) return { rows: listOf(a.rows, () => 0), columns: listOf(a.rows, () => 0) };
  const { rows, columns, bExponent } = scaling;
  const common = -(bExponent >> 1);
  const moved = Math.round((centreOf(columns) + common - centreOf(rows)) / 2);
  return { rows: raised(rows, moved), columns: raised(columns, common - moved) };
}
