// Least squares on independent columns, with rows whose weights may differ by any factor.
import { clone } from '../../blas/entries.js';
import { applyReflectors } from '../../blas/householder/sequence.js';
import { scatterRows, selectRows } from '../../blas/rearrange.js';
import type { Block } from '../../machine/block.js';
import { listOf } from '../../machine/list.js';
import { multiplyRows } from './basis.js';
import { factorPivotedQr } from './pivoted.js';
import { roundingLevel, solveRefined } from './refine.js';
import { upperTriangle } from './solve.js';

/** While no entry of D is above this, refinement removes the error that heavy rows leave in the light ones. */
const MAX_REFINABLE_WEIGHT = 16384;

/**
 * The X that minimizes ‖D·(A·X − B)‖, where the product of the largest and the smallest entry of D is about 1.
 *
 * If heavily weighted rows are linearly dependent, their rounding errors act as one more heavy equation, which
 * overrides the light ones. So with extreme weights A is first factorized as L·Qᴴ, taking heavy rows first and setting
 * negligible remainders to zero. Dependent rows of L are then exactly dependent (Hough and Vavasis).
 */
export function solveWeighted(a: Block, b: Block, rowScales: readonly number[], epsilon: number): Block {
  if (rowScales.every((scale) => scale <= MAX_REFINABLE_WEIGHT)) return solveByPivoting(a, b, rowScales, epsilon);
  const qr = clone(a.adjoint());
  const { taus, order } = factorPivotedQr(qr, (i) => rowScales[i], undefined, roundingLevel(a.cols));
  const x = solveByPivoting(scatterRows(upperTriangle(qr).adjoint(), order), b, rowScales, epsilon);
  applyReflectors(qr, taus, 'plain', x);
  return x;
}

/** Pivoting on both rows and columns leaves each row an error that is small beside that row (Cox and Higham). */
function solveByPivoting(a: Block, b: Block, scales: readonly number[], epsilon: number): Block {
  const rows = listOf(a.rows, (i) => i);
  const r = multiplyRows(clone(a), scales);
  const { taus, order } = factorPivotedQr(r, () => 1, rows);
  const rowScales = rows.map((i) => scales[i]);
  const basis = { a: selectRows(a, rows), rowScales, order, stages: [{ stored: r, taus }], r, rank: a.cols };
  return scatterRows(solveRefined(basis, selectRows(b, rows), epsilon), order);
}
