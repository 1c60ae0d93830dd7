// The Schur form of L·A·R and L·B·R, for a scaling that takes the units out of a matrix or pencil.
// LAPACK's dgeevx and dggevx begin in the same way.
import { largestPart, norm, scale } from '../../blas/entries.js';
import { selectRows } from '../../blas/rearrange.js';
import type { Block } from '../../machine/block.js';
import { EPSILON } from '../../machine/float.js';
import type { DiagonalBlock, EigenScaling } from '../../scaling/eigenproblem.js';
import { raised, rescale } from '../../scaling/scaling.js';
import { type Bases, decompose, type Decomposition } from './decompose.js';
import { Form } from './form.js';

/** The rounding noise in a diagonal block of S, in eps·‖S‖ for each row. */
const NOISE = 4;

function zeroColumns(a: Block): number {
  let count = 0;
  for (let j = 0; j < a.cols; j++) if (largestPart(a.column(j)) === 0) count++;
  return count;
}

/**
 * Each zero row or column of A gives an eigenvalue of exactly 0. Rounding noise in its place would be multiplied by that
 * line of B, which may be so large in the caller's units that no vector has a small residual. So this clears that many of
 * the smallest diagonal blocks of S, if they are only noise.
 */
function restoreZeros(form: Form, count: number): void {
  const { s } = form;
  const noise = NOISE * EPSILON * s.rows * norm(s);
  const blocks: Block[] = [];
  for (let k = 0, size; k < s.rows; k += size) {
    size = form.startsPair(k) ? 2 : 1;
    blocks.push(s.part(k, k, size, size));
  }
  for (const block of blocks.sort((x, y) => norm(x) - norm(y))) {
    count -= block.rows;
    if (count >= 0 && norm(block) <= noise) scale(block, 0);
  }
}

/** Overwrites A and B. Gives undefined if the sweeps run out. */
export function decomposeScaled(
  a: Block,
  b: Block | undefined,
  { rows, columns, bExponent, restoring }: EigenScaling,
  bases: Bases,
  maxSweeps: number,
): Decomposition | undefined {
  rescale(a, rows, columns);
  if (b) rescale(b, rows, raised(columns, -bExponent));
  const nullity = b ? Math.max(zeroColumns(a), zeroColumns(a.transpose())) : 0;
  const result = decompose(a, b, bases, maxSweeps);
  if (!result) return undefined;
  const { form, sExponent, tExponent } = result;
  if (nullity > 0) restoreZeros(form, nullity);
  return { form, sExponent: sExponent + restoring, tExponent: b ? tExponent + restoring + bExponent : 0 };
}

/** The form of one diagonal block of the problem, whose form has a Z. */
export function formOfBlock({ s, t, z }: Form, { from, columns }: DiagonalBlock): Form {
  const size = columns.length;
  const part = (m: Block): Block => m.part(from, from, size, size);
  const basis = z as Block;
  return new Form(part(s), t && part(t), undefined, selectRows(basis.part(0, from, basis.rows, size), columns));
}
