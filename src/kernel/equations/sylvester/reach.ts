// How far rounding can move an eigenvalue: by its condition number times the noise, and a defective one far more.
// The diagonal of T does not tell, so each question is put to a triangular equation.
import { norm, scale } from '../../blas/entries.js';
import { release } from '../../machine/arena.js';
import { reserveBlock } from '../../machine/block.js';
import { type Pair, plus, sizeOf } from '../../scalar/pair.js';
import type { Part } from '../block-schur.js';
import { solveTriangularSylvester } from './triangular.js';

/** The golden ratio less 1, whose multiples have fractional parts with no pattern that a matrix is likely to share. */
const GOLDEN = 0.6180339887498949;
/** A probe that grows to less than this was not one that merely missed the singular direction. */
const SLIGHT_GROWTH = 1e-5;

/** Whether a change of the size of the noise can give the part this eigenvalue, by the power method on (T − λ·I)⁻¹. */
export function canHave({ t, noise }: Part, { re, im }: Pair): boolean {
  // A real matrix takes a complex number as a 2×2 block.
  const size = t.width === 1 && im !== 0 ? 2 : 1;
  const shift = reserveBlock(size, size, t.width);
  const probe = reserveBlock(t.rows, size, t.width);
  for (let j = 0, k = 1; j < size; j++) {
    for (let i = 0; i < size; i++) shift.set(i, j, i === j ? -re : (i - j) * im, -im);
    for (let i = 0; i < t.rows; i++, k++) probe.set(i, j, noise * (((k * k * GOLDEN) % 1) - 0.5));
  }
  solveTriangularSylvester(t, shift, probe);
  let growth = norm(probe);
  if (growth > SLIGHT_GROWTH) {
    scale(probe, noise / growth);
    // The adjoint equation is this one with its two matrices exchanged, for the adjoint of X.
    solveTriangularSylvester(shift, t, probe.adjoint());
    growth = norm(probe);
  }
  release(shift.at);
  return !(growth < 1);
}

/** The distance to the nearest of the values, as a sum of the two parts. */
export function gapTo({ re, im }: Pair, values: readonly Pair[]): number {
  let least = Infinity;
  for (const value of values) least = Math.min(least, Math.abs(value.re - re) + Math.abs(value.im - im));
  return least;
}

/**
 * Whether the noise can move the eigenvalue to the target. Another may be there already, so a point on the way is tried,
 * and with too little noise for a well-conditioned neighbour of that point to answer instead.
 */
export function canReach(part: Part, eigenvalue: Pair, target: Pair): boolean {
  const way = plus(target, eigenvalue, -1);
  if (sizeOf(way) <= part.noise) return true;
  const point = plus(eigenvalue, way, GOLDEN);
  return canHave({ ...part, noise: Math.min(part.noise, gapTo(point, part.eigenvalues) / 4) }, point);
}
