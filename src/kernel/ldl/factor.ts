// P·A·Pᵀ = L·D·Lᴴ for a Hermitian A, by rook pivoting (Ashcraft, Grimes and Lewis), which bounds every entry of L.
// Each search starts from the largest diagonal entry, so on a semidefinite A this is Cholesky's method with complete
// pivoting, and reveals the rank. Within a panel, a column is brought up to date only when the search visits it.
import { release, reserve } from '../arena.js';
import { clear, copy } from '../blas/entries.js';
import { addPackedProduct, pack } from '../blas/gemm.js';
import { addProduct } from '../blas/product.js';
import { type Block, reserveBlock, zeros } from '../block.js';
import { listOf } from '../list.js';
import { largestRow, swapRows } from '../lu/factor.js';
import { divideByPivot, type LdlFactors } from './solve.js';

/** (1 + √17) / 8, the threshold at which two 1×1 steps and one 2×2 step allow the same growth (Bunch and Parlett). */
const ALPHA = 0.6403882032022076;
/** Columns that are finished before the rest of A is updated. */
const PANEL = 24;
/** Columns updated at once: the width of a tile of the product. */
const STRIP = 4;

interface Elimination extends LdlFactors {
  readonly swaps: number[];
  /** The panel's columns of L·D, and then those under search. */
  readonly w: Block;
  /** The diagonal of what is left of A. */
  readonly diagonal: number[];
  /** The sizes of the diagonal of A itself. */
  readonly given: number[];
  /** The sizes of all that was taken from each diagonal entry, which bound the rounding errors in its row. */
  readonly taken: number[];
  readonly tolerance: number;
}

/** Puts column j of what is left of A at step k into W, for the panel that starts at `from`. */
function fetchColumn({ ldl: a, w }: Elimination, from: number, k: number, j: number): Block {
  const column = w.column(k - from, k);
  copy(a.part(j, k, 1, j - k).adjoint(), column.part(0, 0, j - k));
  copy(a.column(j, j), column.part(j - k, 0));
  addProduct(column, -1, a.part(k, from, column.rows, k - from), w.part(j, 0, 1, k - from).adjoint());
  column.set(j - k, 0, column.re(j - k, 0));
  return column;
}

function isNoise({ taken, tolerance }: Elimination, column: Block, k: number, j: number): boolean {
  const scale = tolerance * Math.sqrt(taken[j]);
  for (let i = 0; i < column.rows; i++) if (column.abs(i, 0) > scale * Math.sqrt(taken[k + i])) return false;
  return true;
}

/** The one or two rows of the pivot of step k. Their columns are left in W, in that order. */
function searchPivot(state: Elimination, from: number, k: number): number[] {
  const { w, diagonal } = state;
  const slot = k - from;
  let j = k;
  for (let i = k; i < w.rows; i++) if (Math.abs(diagonal[i]) > Math.abs(diagonal[j])) j = i;
  for (let last = -1, bound = 0; ;) {
    const column = fetchColumn(state, from, k, j);
    if (last < 0 && isNoise(state, column, k, j)) clear(column);
    // The entry that two columns share must have one value, or the search could go in circles.
    if (last >= 0) w.set(last, slot, w.re(j, slot + 1), -w.im(j, slot + 1));
    const entry = w.re(j, slot);
    w.set(j, slot, 0);
    const row = largestRow(w, slot, k);
    const largest = Math.max(Math.abs(w.re(row, slot)), Math.abs(w.im(row, slot)));
    w.set(j, slot, entry);
    if (!(Math.abs(entry) < ALPHA * largest)) return [j];
    if (largest === bound) return [j, last];
    copy(column, w.column(slot + 1, k));
    [last, bound, j] = [j, largest, row];
  }
}

/** Exchanges rows and columns k and j. Column j is in W by now, so of A's two only column k need move. */
function exchange({ ldl: a, w, swaps, diagonal, given, taken }: Elimination, from: number, k: number, j: number): void {
  swaps[k] = j;
  if (j === k) return;
  a.set(j, j, a.re(k, k));
  copy(a.part(k + 1, k, j - k - 1, 1).adjoint(), a.part(j, k + 1, 1, j - k - 1));
  copy(a.column(k, j + 1), a.column(j, j + 1));
  swapRows(a.part(0, from, a.rows, k - from), swaps, k, k + 1);
  swapRows(w.part(0, 0, a.rows, k - from + 2), swaps, k, k + 1);
  for (const list of [diagonal, given, taken]) [list[k], list[j]] = [list[j], list[k]];
}

/** Finishes one or two columns from k on, and gives their number. */
function step(state: Elimination, from: number, k: number): number {
  const { ldl: a, subdiagonal, w, diagonal, given, taken } = state;
  const [first, second] = searchPivot(state, from, k);
  const size = second === undefined ? 1 : 2;
  exchange(state, from, k, first);
  if (size === 2) exchange(state, from, k + 1, second === k ? first : second);
  copy(w.part(k, k - from, a.rows - k, size), a.part(k, k, a.rows - k, size));
  if (size === 2) {
    subdiagonal.set(k, 0, a.re(k + 1, k), a.im(k + 1, k));
    a.set(k + 1, k, 0);
  }
  const pivot = size === 2 ? subdiagonal.abs(k, 0) : a.abs(k, k);
  // A pivot that cancellation has made small hands on the errors of the entry that it was.
  const weight = Math.max(pivot, given[k]);
  if (pivot > 0) divideByPivot(state, k, a.part(k + size, k, a.rows - k - size, size));
  for (let j = k; j < k + size; j++) {
    for (let i = k + size; i < a.rows; i++) {
      const re = a.re(i, j);
      const im = a.im(i, j);
      diagonal[i] -= re * w.re(i, j - from) + im * w.im(i, j - from);
      taken[i] += weight * re * re + weight * im * im;
    }
  }
  return size;
}

/** C ← C − L·Wᴴ on and below the diagonal, with L packed only once. */
function updateLower(c: Block, l: Block, w: Block): void {
  const { rows: n, width } = c;
  const panelStep = 4 * l.cols * width;
  const panels = reserve(Math.ceil((n * width) / 4) * panelStep);
  pack(l, w.adjoint().sign, panels, panelStep);
  for (let j = 0; j < n; j += STRIP) {
    const strip = c.part(j, j, n - j, Math.min(STRIP, n - j));
    addPackedProduct(strip, -1, panels + ((j * width) / 4) * panelStep, panelStep, w.part(j, 0, strip.cols).adjoint());
  }
  release(panels);
}

/**
 * Factorizes the lower triangle of a finite, column-major A in place, and leaves the entries above unspecified.
 * A column that holds nothing but rounding errors gives a pivot of exactly 0. `tolerance` is their relative size.
 */
export function factorLdl(a: Block, tolerance: number): LdlFactors {
  const { rows: n, width } = a;
  const state: Elimination = {
    ldl: a,
    subdiagonal: zeros(n, 1, width),
    swaps: [],
    w: reserveBlock(n, Math.min(n, PANEL) + 2, width),
    diagonal: listOf(n, (k) => a.re(k, k)),
    given: listOf(n, (k) => Math.abs(a.re(k, k))),
    taken: listOf(n, () => 0),
    tolerance,
  };
  for (let from = 0, k = 0; from < n; from = k) {
    while (k < Math.min(n, from + PANEL)) k += step(state, from, k);
    swapRows(a.part(0, 0, n, from), state.swaps, from, k);
    if (k < n) updateLower(a.part(k, k), a.part(k, from, n - k, k - from), state.w.part(k, 0, n - k, k - from));
  }
  return state;
}
