// The commonest small equation, between two 2×2 blocks of real Schur forms, as two complex divisions.
// Scaling its second row and column turns a block into a·I + μ·J, where J is a quarter turn and stands for i. Any 2×2 X is
// such a matrix plus another times diag(1, −1), and the second kind meets B as its conjugate.
import type { Block } from '../block.js';
import { divide } from '../scalar.js';

/** Undoing a scaling magnifies errors, so a block that needs more than this is left to elimination. */
const MAX_SCALING = 2;

function isSlight(scaling: number): boolean {
  return scaling <= MAX_SCALING && scaling * MAX_SCALING >= 1;
}

/** Overwrites C with the X of A·X + X·B = C. Returns false, with C unchanged, unless both blocks are nearly normal. */
export function solveNormalPairs(a: Block, b: Block, c: Block): boolean {
  const s = Math.sqrt(-a.re(1, 0) / a.re(0, 1));
  const t = Math.sqrt(-b.re(1, 0) / b.re(0, 1));
  if (!isSlight(s) || !isSlight(t)) return false;
  const mu = a.re(0, 1) * s;
  const nu = b.re(0, 1) * t;
  const twiceRe = 2 * (a.re(0, 0) + b.re(0, 0));
  const c11 = c.re(0, 0);
  const c12 = c.re(0, 1) * t;
  const c21 = c.re(1, 0) / s;
  const c22 = c.re(1, 1) * (t / s);
  const turning = divide(c11 + c22, c12 - c21, twiceRe, 2 * (mu + nu));
  const mirroring = divide(c11 - c22, -c12 - c21, twiceRe, 2 * (mu - nu));
  c.set(0, 0, turning.re + mirroring.re);
  c.set(0, 1, (turning.im - mirroring.im) / t);
  c.set(1, 0, -(turning.im + mirroring.im) * s);
  c.set(1, 1, (turning.re - mirroring.re) * (s / t));
  return true;
}
