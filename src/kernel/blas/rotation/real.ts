// Real plane rotations for the tridiagonal and bidiagonal iterations, which also need the r of G·(f, g) = (r, 0).
import type { Block } from '../../machine/block.js';
import { SQUARE_SAFE_MAX, SQUARE_SAFE_MIN } from '../../machine/float.js';
import { planeRoutines } from '../../machine/plane-routines.js';
import { OFF_BINADE } from './givens.js';

export interface RealRotation {
  readonly c: number;
  readonly s: number;
  readonly r: number;
}

/** 2⁶⁰⁰. It or its reciprocal brings any double whose square is unsafe to one whose square is safe. */
const INTO_SAFE_RANGE = 4.149515568880993e180;

/**
 * The rotation [c s; −s c] that takes (f, g) to (r, 0), with c ≥ 0 (LAPACK's dlartg). It has no call and one `return`,
 * so that the engine inlines it and allocates nothing.
 */
export function eliminate(f: number, g: number): RealRotation {
  const total = Math.abs(f) + Math.abs(g);
  const scale =
    OFF_BINADE * (total < SQUARE_SAFE_MIN ? INTO_SAFE_RANGE : total > SQUARE_SAFE_MAX ? 1 / INTO_SAFE_RANGE : 1);
  const x = g === 0 ? 1 : f * scale;
  const y = g * scale;
  const length = Math.sqrt(x * x + y * y);
  const c = Math.abs(x) / length;
  const s = (x < 0 ? -y : y) / length;
  return { c, s, r: c * f + s * g };
}

/** Rotates columns j and k of a real, column-major basis, if there is one. */
export function rotateBasis(basis: Block | undefined, j: number, k: number, { c, s }: RealRotation): void {
  if (basis) planeRoutines().rotate(basis.rows, basis.index(0, j), (k - j) * basis.colStep, 1, c, s);
}
