// The JavaScript twin of ../simd/tape.ts. Offsets and steps count doubles.
import { heap } from '../arena.js';
import { reflect, rotate, rotateComplex } from './planes.js';

/**
 * A record is four doubles. Its code is 2k for a rotation of columns k and k + 1, followed by c, re and im. It is 2k + 1
 * for a reflector of three columns, followed by τ, v₁ and v₂.
 */
export const RECORD = 4;
/** Added to a code, it leaves the code in the low bits of the double, where the SIMD routine reads it as an integer. */
export const CODE_BIAS = 2 ** 52;
/** The doubles in a column of the strip into which the SIMD routine packs rows. */
export const STRIP_HEIGHT = 32;

/**
 * Applies the records from `tape` up to `end`, in order, to the columns of A. `imSign` is 0 for a real A, and otherwise
 * multiplies the imaginary part of each sine.
 */
export function replay(
  tape: number,
  end: number,
  imSign: number,
  a: number,
  rows: number,
  rowStep: number,
  colStep: number,
): void {
  const data = heap;
  for (; tape < end; tape += RECORD) {
    const code = data[tape] - CODE_BIAS;
    const x = a + (code >> 1) * colStep;
    if (imSign) rotateComplex(rows, x, colStep, rowStep, data[tape + 1], data[tape + 2], imSign * data[tape + 3]);
    else if (code & 1) reflect(rows, x, colStep, rowStep, data[tape + 1], data[tape + 2], data[tape + 3]);
    else rotate(rows, x, colStep, rowStep, data[tape + 1], data[tape + 2]);
  }
}

/** The SIMD routine is also told that the records touch only `columns` columns from `first` on, and where to pack those. */
export type Replay = (
  ...parameters: [...Parameters<typeof replay>, first: number, columns: number, strip: number]
) => void;
