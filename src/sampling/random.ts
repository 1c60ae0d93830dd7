import type { RandomSource } from '../../types/random.js';
import { exponentOf, timesPowerOfTwo } from '../kernel/machine/float.js';
import { logarithm } from '../kernel/scalar/elementary.js';
import { cis } from '../kernel/scalar/trigonometry.js';
import {
  allocateChecked,
  checkSize,
  type Dense,
  fillUniform,
  requireFloating,
  rounded,
  seededUniform,
  typed,
  widthOf,
} from '../matrix/index.js';

/**
 * Standard normal numbers by Box and Muller's method: for uniform u and v, both parts of √(−2·ln u)·e^(2πi·v) are
 * normal and independent. The logarithm and the sine are the library's own, so every engine gives the same bits.
 */
function normalFrom(uniform: () => number): () => number {
  let spare: number | undefined;
  return () => {
    const kept = spare;
    spare = undefined;
    if (kept !== undefined) return kept;
    // This u is never 0, which has no logarithm.
    const u = 1 - uniform();
    const exponent = exponentOf(u);
    const radius = Math.sqrt(-2 * logarithm(timesPowerOfTwo(u, -exponent), exponent));
    const { re, im } = cis(2 * Math.PI * uniform());
    spare = radius * im;
    return radius * re;
  };
}

function fillNormal(out: Dense, normal: () => number): Dense {
  requireFloating('normal', out);
  const { data } = out;
  const deviation = widthOf(out.dtype) === 2 ? Math.SQRT1_2 : 1;
  for (let k = 0; k < data.length; k++) data[k] = deviation * normal();
  return rounded(out);
}

/**
 * A source of random matrices that goes on from call to call. The seed is a whole number from 0 up, and gives the same
 * bits on every engine. It is for simulation, not for secrets.
 *
 * @shapes The source takes the sizes R and C, and gives R×C
 * @example
 * ```ts
 * import { seededRandom } from 'conformable';
 *
 * const random = seededRandom(42);
 * const first = random.normal(3, 1);
 * random.normal(3, 1).equals(first); // => false
 * seededRandom(42).normal(3, 1).equals(first); // => true
 * ```
 */
export function seededRandom(seed: number): RandomSource {
  const uniform = seededUniform(checkSize('seededRandom', seed, 'seed'));
  const normal = normalFrom(uniform);
  return typed({
    uniform(nrows: number, ncols: number, dtype?: unknown): Dense {
      return fillUniform(allocateChecked('uniform', nrows, ncols, dtype), uniform);
    },
    normal(nrows: number, ncols: number, dtype?: unknown): Dense {
      return fillNormal(allocateChecked('normal', nrows, ncols, dtype), normal);
    },
  });
}
