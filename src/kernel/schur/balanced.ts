// The Schur form of a matrix or pencil with its units taken out. The caller checks a balance by its eigenvectors, so a
// form that was scaled always has a Z.
import { isEven } from '../balance/even.js';
import { pencilScaling } from '../balance/pencil.js';
import { unitsOf } from '../balance/similarity.js';
import { largestPart, normalizeHigh } from '../blas/entries.js';
import { negated, rescale } from '../blas/scaling.js';
import type { Block } from '../block.js';
import { exponentOf } from '../scalar.js';
import { type Bases, decomposeMatrix, decomposePencil, type Decomposition } from './decompose.js';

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
  const { rowShifts, colShifts, bExponent } = scaling;
  // The common factor is the largest with which neither matrix grows, so that α and β stay on their scales.
  const common = Math.min(exponentOf(largestPart(a)), exponentOf(largestPart(b)) - bExponent);
  rescale(a, rowShifts, colShifts);
  rescale(
    b,
    rowShifts,
    colShifts.map((shift) => shift - bExponent),
  );
  const result = decomposePencil(a, b, bases === 'none' ? 'right' : bases, maxSweeps);
  return (
    result && {
      form: result.form,
      sExponent: result.sExponent + common,
      tExponent: result.tExponent + common + bExponent,
      balance: colShifts,
      leftBalance: rowShifts,
    }
  );
}
