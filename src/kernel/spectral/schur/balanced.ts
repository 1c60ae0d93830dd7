// The Schur form of a matrix or pencil with its units taken out. The caller checks a balance by its eigenvectors, so a
// form that was scaled always has a Z.
import { largestPart, norm, normalizeHigh, scale } from '../../blas/entries.js';
import type { Block } from '../../machine/block.js';
import { EPSILON, exponentOf } from '../../machine/float.js';
import { isEven } from '../../scaling/even.js';
import { pencilScaling } from '../../scaling/pencil.js';
import { negated, rescale } from '../../scaling/scaling.js';
import { unitsOf } from '../../scaling/similarity.js';
import { type Bases, decomposeMatrix, decomposePencil, type Decomposition } from './decompose.js';
import type { Form } from './form.js';

/** The rounding noise in a diagonal block of S, in eps·‖S‖ for each row. */
const NOISE = 4;

/** Overwrites A. Gives undefined if the sweeps run out. */
export function decomposeBalancedMatrix(a: Block, bases: Bases, maxSweeps: number): Decomposition | undefined {
  if (isEven(a)) return decomposeMatrix(a, bases, false, maxSweeps);
  const units = unitsOf(a);
  if (!units) return decomposeMatrix(a, bases, true, maxSweeps);
  const exponent = normalizeHigh(a);
  rescale(a, negated(units), units);
  const result = decomposeMatrix(a, 'right', true, maxSweeps);
  return (
    result && {
      ...result,
      sExponent: result.sExponent + exponent,
      balance: units.map((unit, k) => unit + (result.balance?.[k] ?? 0)),
    }
  );
}

function zeroColumns(a: Block): number {
  let count = 0;
  for (let j = 0; j < a.cols; j++) if (largestPart(a.column(j)) === 0) count++;
  return count;
}

/**
 * A zero row or column of A gives an eigenvalue of exactly 0. Rounding noise in its place is multiplied by that line of B,
 * whose unit may be so large that no true vector has a small residual. So the smallest blocks of S are cleared, if noise.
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
export function decomposeBalancedPencil(
  a: Block,
  b: Block,
  bases: Bases,
  maxSweeps: number,
  focus?: number,
): Decomposition | undefined {
  const scaling = pencilScaling(a, b, focus);
  if (!scaling) return decomposePencil(a, b, bases, maxSweeps);
  const { rows: rowExponents, columns: columnExponents, bExponent } = scaling;
  // The common factor is the largest with which neither matrix grows, so that α and β stay on their scales.
  const common = Math.min(exponentOf(largestPart(a)), exponentOf(largestPart(b)) - bExponent);
  rescale(a, rowExponents, columnExponents);
  rescale(
    b,
    rowExponents,
    columnExponents.map((shift) => shift - bExponent),
  );
  const nullity = Math.max(zeroColumns(a), zeroColumns(a.transpose()));
  const result = decomposePencil(a, b, bases === 'none' ? 'right' : bases, maxSweeps);
  if (result && nullity > 0) restoreZeros(result.form, nullity);
  return (
    result && {
      form: result.form,
      sExponent: result.sExponent + common,
      tExponent: result.tExponent + common + bExponent,
      balance: columnExponents,
      leftBalance: rowExponents,
    }
  );
}
