// What the name of an entry type says about its entries.
import type { DType } from '../../types/dtype.js';
import type { Width } from '../kernel/machine/block.js';

export const DTYPES: readonly DType[] = ['f64', 'f32', 'c128', 'c64', 'i32'];

export function widthOf(dtype: DType): Width {
  return dtype === 'c128' || dtype === 'c64' ? 2 : 1;
}

export function isSingle(dtype: DType): boolean {
  return dtype === 'f32' || dtype === 'c64';
}

export function realOf(dtype: DType): DType {
  return dtype === 'c128' ? 'f64' : dtype === 'c64' ? 'f32' : dtype;
}

export function complexOf(dtype: DType): DType {
  return isSingle(dtype) ? 'c64' : 'c128';
}

/** The spacing at 1 of the numbers that this type holds. */
export function epsilonOf(dtype: DType): number {
  return isSingle(dtype) ? 1 / 8388608 : Number.EPSILON;
}
