import { clone, normalize } from '../../blas/entries.js';
import { scatterRows, selectColumns } from '../../blas/rearrange.js';
import type { Block } from '../../machine/block.js';
import { EPSILON } from '../../machine/float.js';
import { listOf } from '../../machine/list.js';
import { exponentInto, magnitude, normalizeColumns, scaleRightSides } from '../../scaling/range.js';
import { negated, rescale } from '../../scaling/scaling.js';
import { multiplyRows, revealBasis } from './basis.js';
import { solveRefined } from './refine.js';
import { shortestMinimizers } from './shortest.js';
import { solveWeighted } from './weighted.js';

export interface LeastSquaresOptions {
  /** The eps of the precision in which A was given and X is wanted. */
  readonly epsilon?: number;
  /** Whether rank is judged with columns of equal length, so that it does not depend on the units of the unknowns. */
  readonly scaleColumns?: boolean;
  /** The diagonal of D. It is positive, and the product of its largest and smallest entries is about 1. */
  readonly rowScales?: readonly number[] | undefined;
}

/** With weights, each column of B is scaled to an exponent within ±this, since D can add up to 525 to it. */
const MAX_WEIGHTED_EXPONENT = 256;

/** Scales the columns of B so that D·B stays in range. Returns the exponents that restore the columns of X. */
function makeRoomForWeights(b: Block): number[] {
  const exponents = listOf(b.cols, (j) =>
    exponentInto(-MAX_WEIGHTED_EXPONENT, magnitude(b.column(j)), MAX_WEIGHTED_EXPONENT),
  );
  rescale(b, [], exponents);
  return negated(exponents);
}

/**
 * The shortest X among those that minimize ‖D·(A·X − B)‖, by a complete orthogonal decomposition. A and B are
 * overwritten. For D = I, LAPACK's dgelsy does the same job, without the refinement.
 *
 * Pivoted QR finds the independent columns, the basic solution uses those alone, and if there are others it is then
 * projected on the row space of A.
 */
export function solveLeastSquares(
  a: Block,
  b: Block,
  tolerance: number,
  { epsilon = EPSILON, scaleColumns = true, rowScales }: LeastSquaresOptions = {},
): { x: Block; rank: number } {
  const common = scaleColumns ? 0 : normalize(a);
  const exponents = scaleColumns ? normalizeColumns(a) : listOf(a.cols, () => common);
  const restoring = rowScales ? makeRoomForWeights(b) : scaleRightSides(b, []);
  // The rank is first judged on A, since in D·A the rows of small weight could be lost in the rounding of the others.
  let basis = revealBasis(a, tolerance, scaleColumns);
  if (rowScales && basis.rank < Math.min(a.rows, a.cols)) {
    // The weights may instead be what brings rows in different units to one size, and then D·A shows the higher rank.
    const weighted = revealBasis(multiplyRows(clone(a), rowScales), tolerance, scaleColumns);
    if (weighted.rank > basis.rank) [basis, b, rowScales] = [weighted, multiplyRows(b, rowScales), undefined];
  }
  const { order, rank } = basis;
  const basic = rowScales
    ? solveWeighted(selectColumns(a, order.slice(0, rank)), b, rowScales, epsilon)
    : solveRefined(basis, b, epsilon);
  const isUnique = rank === a.cols;
  const ordered = order.map((j) => exponents[j]);
  const x = isUnique ? basic : shortestMinimizers(basis, b, basic, ordered, epsilon);
  rescale(x, isUnique ? negated(ordered) : [], restoring);
  return { x: scatterRows(x, order), rank };
}
