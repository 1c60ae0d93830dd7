// Small real matrices, where setting up a reflector costs more than applying it. Rotations reduce them to a band and
// go straight into the vectors, on which QR iteration then carries on.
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

/** The bidiagonal form of a matrix that is not wide. V and U start as identities. */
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

/** The tridiagonal form of a symmetric matrix with both triangles filled. Q starts as the identity. */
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
