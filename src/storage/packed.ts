// Small real matrices are computed on packed doubles: column-major plain arrays, which most of them already are.
// Any other layout is gathered first, so one loop serves all storage, with the same bits, and sees one kind of array.
import type { DType } from '../../types/dtype.js';
import { plainData } from './allocation.js';
import { attached, Dense, hasPlainMemory } from './dense.js';
import { type Layout, ownedLayout } from './layout.js';
import { Memory } from './memory.js';

/** A matrix whose memory is known to be its packed entries. */
export type Packed = Dense & { readonly memory: { readonly data: number[] } };

/** Whether both are small real floating-point matrices of one type and shape. B may be any value. */
export function areSmallAlike(a: Dense, b: Dense): boolean {
  return a.tag > 0 && a.tag === b?.tag;
}

/** Whether the array of `m` is itself packed doubles. */
export function isPacked(m: Dense): boolean {
  return m.storage === 'owned' && hasPlainMemory(m);
}

/** The packed entries of a real matrix, to be read. They may be the matrix's own array. */
export function packedOf(m: Dense): number[] {
  const { layout, memory } = m;
  return layout?.storage === 'owned' && memory.kind === 'plain' ? (memory.data as number[]) : gathered(m);
}

/** As `packedOf`, but always a new array. */
export function gathered(m: Dense): number[] {
  if (isPacked(m)) return (m.memory.data as number[]).slice();
  const { data, nrows, ncols, offset, rowStep, colStep } = attached(m);
  const z = plainData(nrows * ncols);
  const isPlain = hasPlainMemory(m);
  // The two loops differ only in the kinds of array that they meet.
  for (let j = 0, k = 0, p = offset; j < ncols; j++, p += colStep) {
    if (isPlain) for (let i = 0; i < nrows; i++) z[k++] = data[p + i * rowStep];
    else for (let i = 0; i < nrows; i++) z[k++] = data[p + i * rowStep];
  }
  return z;
}

/** Rounds packed doubles, in place, to the precision of a real type. */
export function roundPacked(dtype: DType, z: number[]): number[] {
  if (dtype === 'f32') for (let k = 0; k < z.length; k++) z[k] = Math.fround(z[k]);
  return z;
}

/** The real floating-point matrix that takes over these packed doubles, rounded to the type of an owned layout. */
export function withLayout(layout: Layout, z: number[]): Dense {
  return new Dense(layout, new Memory(roundPacked(layout.dtype, z), 'plain'));
}

export function fromPacked(dtype: DType, nrows: number, ncols: number, z: number[]): Dense {
  return withLayout(ownedLayout(dtype, nrows, ncols), z);
}

/** `fromPacked` with the type and shape of a small real matrix. */
export function fromPackedLike({ layout }: Dense, z: number[]): Dense {
  return withLayout(layout.storage === 'owned' ? layout : ownedLayout(layout.dtype, layout.nrows, layout.ncols), z);
}
