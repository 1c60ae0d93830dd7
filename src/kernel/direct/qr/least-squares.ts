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
  /** The diagonal of D: positive, and spread about 1. */
  readonly rowScales?: readonly number[] | undefined;
}

/** With weights, a right-hand side is brought within this many doublings of 1. They can add 525 more. */
const WEIGHTED_RANGE = 256;

/** Returns the exponents that restore the columns of X. */
function makeRoomForWeights(b: Block): number[] {
  const exponents = listOf(b.cols, (j) => exponentInto(-WEIGHTED_RANGE, magnitude(b.column(j)), WEIGHTED_RANGE));
  rescale(b, [], exponents);
  return negated(exponents);
}

/** The shortest X among those that minimize ‖D·(A·X − B)‖, by a complete orthogonal decomposition. A and B are overwritten. */
export function solveLeastSquares(
  a: Block,
  b: Block,
  tolerance: number,
  { epsilon = EPSILON, scaleColumns = true, rowScales }: LeastSquaresOptions = {},
): { x: Block; rank: number } {
  const common = scaleColumns ? 0 : normalize(a);
  const exponents = scaleColumns ? normalizeColumns(a) : listOf(a.cols, () => common);
  const restoring = rowScales ? makeRoomForWeights(b) : scaleRightSides(b, []);
  // Rank is judged without the weights, since a heavy row would hide that of the light ones.
  let basis = revealBasis(a, tolerance, scaleColumns);
  if (rowScales && basis.rank < Math.min(a.rows, a.cols)) {
    // Yet the weights may be what brings rows in different units to one size.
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
