// A·X + X·B = C for two standard 2×2 blocks of real Schur forms, by two complex divisions. A diagonal similarity turns
// each block into a·I + μ·J, where J = [0 1; −1 0] and J² = −I, so the block acts as the complex number a + μ·i. Any X
// is X₁ + X₂·diag(1, −1) with X₁ and X₂ of that kind. Then X₁ is divided by A + B, and X₂ by A + conj(B).
import { heap } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';

/** The similarity magnifies errors, so a block that needs a factor above this is left to elimination. */
const MAX_SCALING = 2;

function isSlight(scaling: number): boolean {
  return scaling <= MAX_SCALING && scaling * MAX_SCALING >= 1;
}

/** Overwrites C with the X of A·X + X·B = C. Returns false, with C unchanged, unless both blocks are nearly normal. */
export function solveNormalPairs(a: Block, b: Block, c: Block): boolean {
  const s = Math.sqrt(-heap[a.at + a.rowStep] / heap[a.at + a.colStep]);
  const t = Math.sqrt(-heap[b.at + b.rowStep] / heap[b.at + b.colStep]);
  if (!isSlight(s) || !isSlight(t)) return false;
  const { at, rowStep: down, colStep: right } = c;
  const c11 = heap[at];
  const c12 = heap[at + right] * t;
  const c21 = heap[at + down] / s;
  const c22 = heap[at + down + right] * (t / s);
  heap[at] = heap[at + right] = heap[at + down] = heap[at + down + right] = 0;
  const re = heap[a.at] + heap[b.at];
  for (let kind = 1; kind >= -1; kind -= 2) {
    const im = heap[a.at + a.colStep] * s + kind * heap[b.at + b.colStep] * t;
    // (p + q·i) / 2(re + im·i), written out so that nothing is allocated, and scaled so that nothing is squared.
    const p = c11 + kind * c22;
    const q = kind * c12 - c21;
    const size = Math.abs(re) + Math.abs(im);
    const x = re / size;
    const y = im / size;
    const divisor = 2 * (re * x + im * y);
    const u = (p * x + q * y) / divisor;
    const v = (q * x - p * y) / divisor;
    heap[at] += u;
    heap[at + right] += (kind * v) / t;
    heap[at + down] -= v * s;
    heap[at + down + right] += kind * u * (s / t);
  }
  return true;
}
