// Real plane rotations in the form that a band iteration wants: with the entry that is left, and with optional vectors.
import type { Block } from '../block.js';
import { makeRotation } from '../rotation/givens.js';
import { planeRoutines } from '../rotation/routines.js';

export interface RealRotation {
  readonly c: number;
  readonly s: number;
  readonly r: number;
}

/** The rotation [c s; −s c] that takes (f, g) to (r, 0). */
export function eliminate(f: number, g: number): RealRotation {
  const { c, re: s } = makeRotation(f, g);
  return { c, s, r: c * f + s * g };
}

/** Rotates columns j and k of a real, column-major basis, if there is one. */
export function rotateBasis(basis: Block | undefined, j: number, k: number, { c, s }: RealRotation): void {
  if (basis) planeRoutines().rotate(basis.rows, basis.index(0, j), (k - j) * basis.colStep, 1, c, s);
}
