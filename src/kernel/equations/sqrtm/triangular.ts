// U² = T for a Schur form T, by recursive halving (Björck and Hammarling; Higham; Deadman, Higham and Ralha).
import { addToDiagonal } from '../../blas/sums.js';
import { divideEntries } from '../../blas/triangular/solve.js';
import type { Block } from '../../machine/block.js';
import { entryOf, squareRoot } from '../../scalar/pair.js';
import { cutOf, solveTriangularSylvester } from '../sylvester/triangular.js';

/**
 * Overwrites T with its principal root: once the diagonal halves U₁ and U₂ are known, U₁·X + X·U₂ = T₁₂ gives the rest.
 * The roots at the places in `negatives`, where T starts at `from`, are taken on the side of +i. A real T may have none.
 */
export function rootTriangular(t: Block, negatives: readonly number[] = [], from: number = 0): void {
  const cut = cutOf(t);
  if (cut > 0) {
    const [first, second] = [t.part(0, 0, cut, cut), t.part(cut, cut)];
    rootTriangular(first, negatives, from);
    rootTriangular(second, negatives, from + cut);
    solveTriangularSylvester(first, second, t.part(0, cut, cut));
  } else if (t.rows === 2) {
    // With eigenvalues θ ± iμ, whose roots have the real part α, the root is α·I + (T − θ·I)/2α.
    const theta = t.re(0, 0);
    const alpha = squareRoot({ re: theta, im: Math.sqrt(t.abs(0, 1)) * Math.sqrt(t.abs(1, 0)) }).re;
    divideEntries(addToDiagonal(t, -theta), 2 * alpha, 0);
    addToDiagonal(t, alpha);
  } else if (t.rows === 1) {
    const { re, im } = squareRoot(entryOf(t, 0, 0));
    const sign = re < 0 && !negatives.includes(from) ? -1 : 1;
    t.set(0, 0, sign * re, sign * im);
  }
}
