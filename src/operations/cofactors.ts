// Inverses and determinants of real matrices up to 4×4 by cofactors. Each gives undefined where those are not accurate.
import { invertByCofactors } from '../kernel/direct/lu/cofactors.js';
import { exponentOf, timesPowerOfTwo } from '../kernel/machine/float.js';
import { plainData } from '../storage/allocation.js';
import type { Dense } from '../storage/dense.js';
import { tagOf } from '../storage/layout.js';
import { fromPacked, fromPackedLike, packedOf } from '../storage/packed.js';

const padded = plainData(16);
const paddedInverse = plainData(16);

export function fitsCofactors({ dtype, nrows }: Dense): boolean {
  return nrows <= 4 && tagOf(dtype, nrows, nrows) > 0;
}

/**
 * Pads A with the identity and inverts that, into `out` if it is given, and returns the determinant.
 * The scale is taken out first, so that it has no say in which method is used.
 */
export function byCofactors(a: Dense, out?: number[]): number | undefined {
  const n = a.nrows;
  const x = packedOf(a);
  let largest = 0;
  for (let k = 0; k < x.length; k++) largest = Math.max(largest, Math.abs(x[k]));
  const exponent = largest > 1e-9 && largest < 1e9 ? 0 : exponentOf(largest);
  const factor = exponent === 0 ? 1 : timesPowerOfTwo(1, -exponent);
  for (let j = 0; j < 4; j++) {
    for (let i = 0; i < 4; i++) padded[i + 4 * j] = i < n && j < n ? x[i + n * j] * factor : i === j ? 1 : 0;
  }
  const determinant = invertByCofactors(padded, paddedInverse);
  if (determinant === 0) return undefined;
  for (let j = 0; out && j < n; j++) for (let i = 0; i < n; i++) out[i + n * j] = paddedInverse[i + 4 * j] * factor;
  return exponent === 0 ? determinant : timesPowerOfTwo(determinant, n * exponent);
}

export function cofactorInverse(a: Dense): Dense | undefined {
  if (!fitsCofactors(a)) return undefined;
  const z = plainData(a.nrows * a.nrows);
  return byCofactors(a, z) === undefined ? undefined : fromPacked(a.dtype, a.nrows, a.nrows, z);
}

/** The inverse of a real 4×4 of ordinary scale, with no copy on the way. It needs no earlier check. */
export function quickInverse(a: Dense): Dense | undefined {
  const { tag, nrows, ncols } = a.layout;
  if (tag === 0 || nrows !== 4 || ncols !== 4) return undefined;
  const z = plainData(16);
  return invertByCofactors(packedOf(a), z) === 0 ? undefined : fromPackedLike(a, z);
}
