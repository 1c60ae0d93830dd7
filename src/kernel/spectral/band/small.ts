// Reduction of a small real matrix to tridiagonal or bidiagonal form by Givens rotations, which at these sizes are
// faster than reflectors. The rotations are accumulated in the bases that QR iteration then continues to update.
import { eliminate, type RealRotation, rotateBasis } from '../../blas/rotation/real.js';
import { heap } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { planeRoutines } from '../../machine/plane-routines.js';
import type { Band } from './band.js';

/** The most rows for which rotations are the faster way. */
export const SMALL_SIZE = 32;

export function isSmall(a: Block): boolean {
  return a.width === 1 && a.rows <= SMALL_SIZE;
}

/** Rotates row i into row `pivot`, so that its entry in column j vanishes. The columns before j are already done. */
function annihilate(a: Block, pivot: number, i: number, j: number): RealRotation {
  const at = a.index(pivot, j);
  const gap = (i - pivot) * a.rowStep;
  const rotation = eliminate(heap[at], heap[at + gap]);
  planeRoutines().rotate(a.cols - j, at, gap, a.colStep, rotation.c, rotation.s);
  return rotation;
}

/** The bidiagonal B = Uᵀ·A·V of an A that is not wide. A is overwritten. V and U are identities on entry. */
export function rotateToBidiagonal(a: Block, v?: Block, u?: Block): Band {
  const d: number[] = [];
  const e: number[] = [];
  const transpose = a.transpose();
  for (let k = 0; k < a.cols; k++) {
    for (let i = k + 1; i < a.rows; i++) rotateBasis(u, k, i, annihilate(a, k, i, k));
    for (let j = k + 2; j < a.cols; j++) rotateBasis(v, k + 1, j, annihilate(transpose, k + 1, j, k));
    d.push(a.re(k, k));
    if (k > 0) e.push(a.re(k - 1, k));
  }
  return { d, e };
}

/** The tridiagonal T = Qᵀ·A·Q of a symmetric A with both triangles filled. A is overwritten. Q is I on entry. */
export function rotateToTridiagonal(a: Block, q?: Block): Band {
  const d: number[] = [];
  const e: number[] = [];
  for (let k = 0; k < a.cols; k++) {
    for (let i = k + 2; i < a.rows; i++) {
      const rotation = annihilate(a, k + 1, i, k);
      rotateBasis(a, k + 1, i, rotation);
      rotateBasis(q, k + 1, i, rotation);
    }
    d.push(a.re(k, k));
    if (k > 0) e.push(a.re(k, k - 1));
  }
  return { d, e };
}
