// A small real matrix is first tried on packed doubles. Each function gives undefined where the arena must take over.
import { smallEigenvectors } from '../../kernel/spectral/eigenvectors/small.js';
import { normalizeIfEven, smallSchur } from '../../kernel/spectral/schur/small.js';
import {
  complexOf,
  type Dense,
  fromPacked,
  gathered,
  owned,
  packedOf,
  plainData,
  roundPacked,
  tagOf,
} from '../../matrix/index.js';
import type { Problem, Solution } from './problem.js';

/** Above this size the SIMD primitives repay their calls. */
const LARGEST = 12;

export function solveSmall({ dtype, a, b, maxSweeps }: Problem): Solution | undefined {
  const n = a.nrows;
  if (b || n > LARGEST || tagOf(a.dtype, n, n) === 0) return undefined;
  const s = gathered(a);
  const sExponent = normalizeIfEven(s, n);
  if (sExponent === undefined) return undefined;
  const z = plainData(n * n);
  const values = smallSchur(s, z, n, maxSweeps);
  return (
    values && {
      dtype,
      values,
      sExponent,
      tExponent: 0,
      scaling: undefined,
      s: fromPacked('f64', n, n, s),
      t: undefined,
      q: undefined,
      z: fromPacked('f64', n, n, z),
      isSmall: true,
    }
  );
}

export function smallRightVectors({ dtype, values, s, z, isSmall }: Solution): Dense | undefined {
  if (!isSmall) return undefined;
  const n = values.length;
  const vectors = plainData(2 * n * n);
  if (!smallEigenvectors(packedOf(s as Dense), packedOf(z as Dense), values, vectors)) return undefined;
  return owned(complexOf(dtype), n, n, roundPacked(dtype, vectors));
}
