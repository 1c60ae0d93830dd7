// A matrix of whole numbers, real or complex, has a whole determinant, in which no rounding error should be left.
import type { Width } from '../../machine/block.js';
import { listOf } from '../../machine/list.js';
import type { Strided } from '../../machine/loops/strided.js';
import type { Pair } from '../../scalar/pair.js';

/** Up to this size, a determinant whose error bound is ½ or more is found again in exact arithmetic. */
export const EXACT_SIZE = 16;
/** At those sizes, the error of elimination is far below this fraction of Hadamard's bound, Π‖row i‖₂. */
const MAX_RELATIVE_ERROR = 1e-11;

type Whole = readonly [re: bigint, im: bigint];

const times = ([a, b]: Whole, [c, d]: Whole): Whole => [a * c - b * d, a * d + b * c];

/**
 * The determinant by Bareiss's elimination, aᵢⱼ ← (aₖₖ·aᵢⱼ − aᵢₖ·aₖⱼ) / (the previous pivot), on Gaussian integers.
 * Every entry is a minor of the matrix, so every division is exact. Only the result is rounded.
 */
function wholeDeterminant(rows: Whole[][]): Pair {
  let [re, im, sign] = [1n, 0n, 1n];
  while (rows.length > 0) {
    const k = rows.findIndex((row) => row[0].some(Boolean));
    if (k < 0) return { re: 0, im: 0 };
    const [[pivot, ...top]] = rows.splice(k, 1);
    const square = re * re + im * im;
    rows = rows.map((row) =>
      top.map((above, j) => {
        const [kept, taken] = [times(row[j + 1], pivot), times(row[0], above)];
        const [x, y] = times([kept[0] - taken[0], kept[1] - taken[1]], [re, -im]);
        return [x / square, y / square];
      }),
    );
    [re, im] = pivot;
    if (k % 2 === 1) sign = -sign;
  }
  return { re: Number(sign * re), im: Number(sign * im) };
}

/** The real part of an entry, or for `part` 1 the imaginary one. */
function partAt(a: Strided, width: Width, i: number, j: number, part: number): number {
  return part < width ? a.data[a.offset + i * a.rowStep + j * a.colStep + part] : 0;
}

/**
 * Corrects the computed determinant of A if all its entries are whole. Rounding to the nearest integer does that while
 * the error bound is below ½. It also serves where A is too large for exact arithmetic, or the determinant above 2⁵³.
 */
export function exactIfWhole(a: Strided, width: Width, computed: Pair): Pair {
  const n = a.nrows;
  let error = MAX_RELATIVE_ERROR;
  for (let i = 0; i < n; i++) {
    let squares = 0;
    for (let j = 0; j < n; j++) {
      const re = partAt(a, width, i, j, 0);
      const im = partAt(a, width, i, j, 1);
      if (!Number.isSafeInteger(re) || !Number.isSafeInteger(im)) return computed;
      squares += re * re + im * im;
    }
    error *= Math.sqrt(squares);
  }
  const { re, im } = computed;
  if (n > EXACT_SIZE || error < 0.5 || Math.max(Math.abs(re), Math.abs(im)) - error > Number.MAX_SAFE_INTEGER) {
    return { re: Math.round(re) + 0, im: Math.round(im) + 0 };
  }
  const entry = (i: number, j: number): Whole => [BigInt(partAt(a, width, i, j, 0)), BigInt(partAt(a, width, i, j, 1))];
  return wholeDeterminant(listOf(n, (i) => listOf(n, (j) => entry(i, j))));
}
