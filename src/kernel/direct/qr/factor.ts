import { makeReflector, reflect } from '../../blas/householder/reflector.js';
import { applyReflectors, GROUP_SIZE } from '../../blas/householder/sequence.js';
import type { Block } from '../../machine/block.js';
import type { Pair } from '../../scalar/pair.js';

/**
 * A = Q·R in place, by blocked Householder reflections (LAPACK's dgeqrf). R, whose diagonal is real, is left in the
 * upper triangle and the reflectors below it. Returns their τ.
 */
export function factorQr(a: Block): Pair[] {
  const steps = Math.min(a.rows, a.cols);
  const taus: Pair[] = [];
  for (let from = 0; from < steps; from += GROUP_SIZE) {
    const to = Math.min(steps, from + GROUP_SIZE);
    for (let k = from; k < to; k++) {
      const v = a.column(k, k);
      taus.push(makeReflector(v));
      reflect(v, taus[k], a.part(k, k + 1, v.rows, to - k - 1));
    }
    if (to < a.cols) applyReflectors(a.part(from, from), taus.slice(from), 'adjoint', a.part(from, to));
  }
  return taus;
}
