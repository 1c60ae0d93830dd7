// Balancing of a pencil: powers of two for its rows and columns, after which the entries of the largest term of
// det(A − λ·B), at a λ in the middle of the spectrum, are about 1 and no other is larger (Olschowka and Neumaier).
// Scaling by row and column norms in turn has much the same goal, but on a sparse pencil it takes thousands of passes
// or stops far short. This is direct, and its outcome does not depend on the units that the pencil came in.
import { largestPart } from '../blas/entries.js';
import type { Block } from '../machine/block.js';
import { exponentOf } from '../machine/float.js';
import { largestOf, listOf } from '../machine/list.js';
import { isEven } from './even.js';
import { rowLevels } from './duals.js';
import { rescale, type Scaling } from './scaling.js';
import { entrySizes, largestTerm, middleTerm, STEPS } from './terms.js';

/** Exponents that differ by no more than this are not worth making. */
const SLIGHT = 2;

/** With these shifts the largest entries of A are about 1, and those of B about 2 to the power `bExponent`. */
export interface PencilScaling extends Scaling {
  readonly bExponent: number;
}

function spreadOf(shifts: readonly number[]): number {
  return largestOf(shifts.length, (k) => shifts[k]) + largestOf(shifts.length, (k) => -shifts[k]);
}

/**
 * The scaling that balances a finite pencil, or undefined if it is balanced already. It suits the eigenvalues of size
 * 2^focus, and by default those in the middle.
 */
export function pencilScaling(a: Block, b: Block, focus?: number): PencilScaling | undefined {
  if (isEven(a, b)) return undefined;
  const n = a.rows;
  const [aTop, bTop] = [a, b].map((m) => exponentOf(largestPart(m)));
  const [aSizes, bSizes] = [entrySizes(a, aTop), entrySizes(b, bTop)];
  const { lambda, sizes, columnOf } =
    focus === undefined ? middleTerm(aSizes, bSizes) : largestTerm(aSizes, bSizes, STEPS * (focus + bTop - aTop));
  const rowExponents = rowLevels(sizes, columnOf).map((level) => Math.round(level / STEPS));
  const columnExponents = listOf(n, (j) => {
    const top = largestOf(n, (i) => sizes[i][j] / STEPS + rowExponents[i]);
    return (top > -Infinity ? -Math.round(top) : 0) - aTop;
  });
  if (Math.max(spreadOf(rowExponents), spreadOf(columnExponents)) <= SLIGHT) return undefined;
  return { rows: rowExponents, columns: columnExponents, bExponent: bTop - aTop - Math.round(lambda / STEPS) };
}

/**
 * Replaces A and B by L·A·R and L·B·R, where L and R are diagonal with the powers of two that it returns.
 * The two matrices end as far above 1 as below it, and L and R share the work, which keeps all four in range.
 */
export function balancePencil(a: Block, b: Block): Scaling {
  const scaling = pencilScaling(a, b);
  if (!scaling) return { rows: listOf(a.rows, () => 0), columns: listOf(a.rows, () => 0) };
  const centreOf = (shifts: readonly number[]): number => largestOf(a.rows, (k) => shifts[k]) - spreadOf(shifts) / 2;
  const common = -(scaling.bExponent >> 1);
  const moved = Math.round((centreOf(scaling.columns) + common - centreOf(scaling.rows)) / 2);
  const rowExponents = scaling.rows.map((shift) => shift + moved);
  const columnExponents = scaling.columns.map((shift) => shift + common - moved);
  for (const m of [a, b]) rescale(m, rowExponents, columnExponents);
  return { rows: rowExponents, columns: columnExponents };
}
