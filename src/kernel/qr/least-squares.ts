import { clone, normalize } from '../blas/entries.js';
import { negated, rescale, scaleRightSides } from '../blas/scaling.js';
import type { Block } from '../block.js';
import { listOf } from '../list.js';
import { scatterRows } from '../rearrange.js';
import { EPSILON } from '../scalar.js';
import { type Basis, revealBasis, scaleRows, selectColumns, selectRows, weightedBasis } from './basis.js';
import { solveRefined } from './refine.js';
import { shortestMinimizers } from './shortest.js';
import { normalizeColumns } from './solve.js';

export interface LeastSquaresOptions {
  /** The eps of the precision in which A was given and X is wanted. */
  readonly epsilon?: number;
  /** Whether rank is judged with columns of equal length, so that it does not depend on the units of the unknowns. */
  readonly scaleColumns?: boolean;
  /** The diagonal of D: positive, and spread about 1. */
  readonly rowScales?: readonly number[] | undefined;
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
  const restoring = rowScales ? normalizeColumns(b) : scaleRightSides(b, []);
  let basis = revealBasis(a, tolerance, scaleColumns);
  if (rowScales && basis.rank < Math.min(a.rows, a.cols)) {
    // Weights change no rank, but they may be what brings rows in different units to one size.
    const weighted = revealBasis(scaleRows(clone(a), rowScales), tolerance, scaleColumns);
    if (weighted.rank > basis.rank) [basis, b, rowScales] = [weighted, scaleRows(b, rowScales), undefined];
  }
  const { order, rank } = basis;
  const basic = rowScales ? solveWeighted(basis, b, rowScales, epsilon) : solveRefined(basis, b, epsilon);
  const isUnique = rank === a.cols;
  const ordered = order.map((j) => exponents[j]);
  const x = isUnique ? basic : shortestMinimizers(basis, b, basic, ordered, epsilon);
  rescale(x, isUnique ? negated(ordered) : [], restoring);
  return { x: scatterRows(x, order), rank };
}

/** As `solveRefined`, with weights that the basis was found without: a heavy row would hide the rank of the light ones. */
function solveWeighted({ a, order, rank }: Basis, b: Block, rowScales: readonly number[], epsilon: number): Block {
  const { basis, rows } = weightedBasis(selectColumns(a, order.slice(0, rank)), rowScales);
  return scatterRows(solveRefined(basis, selectRows(b, rows), epsilon), basis.order);
}
