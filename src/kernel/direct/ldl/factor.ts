// P·A·Pᵀ = L·D·Lᴴ for a Hermitian A, by rook pivoting (Ashcraft, Grimes and Lewis), which bounds every entry of L.
// Each search starts from the largest diagonal entry, so on a semidefinite A this is Cholesky's method with complete
// pivoting, and reveals the rank. Within a panel, a column is brought up to date only when the search visits it.
// LAPACK's dsytrf_rook and zhetrf_rook do the same job, but for finding the rank.
import { clear, copy, largestPart } from '../../blas/entries.js';
import { addPackedProduct, pack } from '../../blas/product/gemm.js';
import { addProduct } from '../../blas/product/product.js';
import { selectRows } from '../../blas/rearrange.js';
import { heap, release, reserve, withScratch } from '../../machine/arena.js';
import { type Block, reserveBlock, type Width, zeros } from '../../machine/block.js';
import { listOf } from '../../machine/list.js';
import { columnRoutines } from '../../machine/routines.js';
import { largestRow, swapRows } from '../lu/factor.js';
import { noiseAmong } from './noise.js';
import { divideByPivot, type LdlFactors } from './solve.js';

/** (1 + √17) / 8, the threshold at which two 1×1 steps and one 2×2 step allow the same growth (Bunch and Parlett). */
const ALPHA = 0.6403882032022076;
/** Columns that are finished before the rest of A is updated. */
const PANEL = 16;
/** Columns updated at once: the width of a tile of the product. */
const STRIP = 4;

interface Elimination extends LdlFactors {
  readonly swaps: number[];
  /** The panel's columns of L·D, and then those under search. */
  readonly w: Block;
  /** The diagonal of what is left of A, as a real column. */
  readonly diagonal: Block;
  /** The sizes of the diagonal of A itself. */
  readonly given: Float64Array;
  /** The sizes of all that was taken from each diagonal entry. Entry (i, j) errs by at most about eps·√(takenᵢ·takenⱼ). */
  readonly taken: Float64Array;
  readonly tolerance: number;
  /** The exchanges of this many steps have reached the columns of the earlier panels. */
  exchanged: number;
  /** `noiseAmong` the rows that were left after the last pivot that is not zero, and where each row now left is in it. */
  noise: { readonly sizes: Block; readonly places: number[] } | undefined;
}

/** Copies the conjugates of `count` entries between a row and a column. */
function mirror(count: number, width: Width, from: number, fromStep: number, to: number, toStep: number): void {
  columnRoutines().scaleColumns(1, count, 1, from, fromStep, to, toStep);
  if (width === 2) columnRoutines().scaleColumns(1, count, -1, from + 1, fromStep, to + 1, toStep);
}

/** Puts column j of what is left of A at step k into W, for the panel that starts at `from`. */
function fetchColumn({ ldl: a, w }: Elimination, from: number, k: number, j: number): Block {
  const column = w.column(k - from, k);
  mirror(j - k, a.width, a.index(j, k), a.colStep, column.at, a.width);
  copy(a.column(j, j), column.part(j - k, 0));
  addProduct(column, -1, a.part(k, from, column.rows, k - from), w.part(j, 0, 1, k - from).adjoint());
  column.set(j - k, 0, column.re(j - k, 0));
  return column;
}

function exchangeEarlierPanels(state: Elimination, from: number, k: number): void {
  swapRows(state.ldl.part(0, 0, state.ldl.rows, from), state.swaps, state.exchanged, k);
  state.exchanged = k;
}

function isNoiseInAnyUnits(state: Elimination, column: Block, j: number): boolean {
  const { ldl, tolerance } = state;
  const k = ldl.rows - column.rows;
  if (!state.noise) {
    // The largest entry nearly always settles a column that is not null, in O(k²) operations.
    const l = ldl.part(0, 0, ldl.rows, k);
    const i = largestRow(column, 0, 0);
    const bound = withScratch(() => noiseAmong(state, selectRows(l, [k + i, j])).re(0, 1));
    if (column.abs(i, 0) > tolerance * bound) return false;
    state.noise = { sizes: noiseAmong(state, l.part(k, 0)), places: listOf(ldl.rows, (row) => row - k) };
  }
  const { sizes, places } = state.noise;
  return places.slice(k).every((place, i) => column.abs(i, 0) <= tolerance * sizes.re(place, places[j]));
}

/** Whether what is left of column j holds nothing but rounding errors. */
function isNoise(state: Elimination, column: Block, from: number, j: number): boolean {
  const { ldl, subdiagonal, taken, tolerance } = state;
  const k = ldl.rows - column.rows;
  const scale = tolerance * Math.sqrt(taken[j]);
  for (let i = 0; i < column.rows; i++) if (column.abs(i, 0) > scale * Math.sqrt(taken[k + i])) return false;
  if (largestPart(subdiagonal) === 0 || largestPart(column) === 0) return true;
  // That bound is free of units only while every pivot is 1×1. A 2×2 one joins rows whose units may be far apart.
  exchangeEarlierPanels(state, from, k);
  return isNoiseInAnyUnits(state, column, j);
}

/** The one or two rows of the pivot of step k. Their columns are left in W, in that order. */
function searchPivot(state: Elimination, from: number, k: number): number[] {
  const { w, diagonal } = state;
  const slot = k - from;
  let j = largestRow(diagonal, 0, k);
  for (let last = -1, bound = 0; ;) {
    const column = fetchColumn(state, from, k, j);
    if (isNoise(state, column, from, j)) {
      clear(column);
      return [j];
    }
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
function exchange(state: Elimination, from: number, k: number, j: number): void {
  const { ldl: a, w, swaps, diagonal, given, taken, noise } = state;
  swaps[k] = j;
  if (j === k) return;
  a.set(j, j, a.re(k, k));
  mirror(j - k - 1, a.width, a.index(k + 1, k), a.width, a.index(j, k + 1), a.colStep);
  copy(a.column(k, j + 1), a.column(j, j + 1));
  swapRows(a.part(0, from, a.rows, k - from), swaps, k, k + 1);
  swapRows(w.part(0, 0, a.rows, k - from + 2), swaps, k, k + 1);
  const chosen = given[j];
  given[j] = given[k];
  given[k] = chosen;
  diagonal.set(j, 0, diagonal.re(k, 0));
  taken[j] = taken[k];
  if (noise) noise.places[j] = noise.places[k];
}

/** Takes the term of one finished column from the diagonal, from row `top` down. `l` and `w` locate it in L and in W. */
function takeFromDiagonal(
  { ldl, diagonal, taken }: Elimination,
  top: number,
  l: number,
  w: number,
  weight: number,
): void {
  const { rows, width } = ldl;
  const { at } = diagonal;
  for (let part = 0; part < width; part++) {
    for (let i = top, p = top * width + part; i < rows; i++, p += width) {
      const multiplier = heap[l + p];
      heap[at + i] -= multiplier * heap[w + p];
      taken[i] += weight * multiplier * multiplier;
    }
  }
}

/** Finishes one or two columns from k on, and gives their number. */
function step(state: Elimination, from: number, k: number): number {
  const { ldl: a, subdiagonal, w, given } = state;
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
  // A pivot that cancellation has made small still has the rounding error of the larger entry that it came from.
  const weight = Math.max(pivot, given[k]);
  if (pivot > 0) divideByPivot(state, k, a.part(k + size, k, a.rows - k - size, size));
  if (pivot > 0 && state.noise) {
    release(state.noise.sizes.at);
    state.noise = undefined;
  }
  for (let j = k; j < k + size; j++) takeFromDiagonal(state, k + size, a.index(0, j), w.index(0, j - from), weight);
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
    diagonal: reserveBlock(n, 1, 1),
    given: new Float64Array(n).map((_, k) => Math.abs(a.re(k, k))),
    taken: new Float64Array(n),
    tolerance,
    exchanged: 0,
    noise: undefined,
  };
  for (let k = 0; k < n; k++) state.diagonal.set(k, 0, a.re(k, k));
  for (let from = 0, k = 0; from < n; from = k) {
    while (k < Math.min(n, from + PANEL)) k += step(state, from, k);
    exchangeEarlierPanels(state, from, k);
    if (k < n) updateLower(a.part(k, k), a.part(k, from, n - k, k - from), state.w.part(k, 0, n - k, k - from));
  }
  return state;
}
