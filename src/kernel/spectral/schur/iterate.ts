// The QR and QZ iterations, which take a Hessenberg S and a triangular T to Schur form (Francis; Moler and Stewart).
// Large blocks use aggressive early deflation (Braman, Byers and Mathias; Kågström and Kressner). LAPACK's dhseqr and
// dhgeqz do the same jobs.
import { withScratch } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { EPSILON } from '../../machine/float.js';
import { entryOf, over, type Pair, real, sizeOf, times } from '../../scalar/pair.js';
import { blocking } from './blocking.js';
import { eigenvaluesOf, standardizePair, standardizeSingle } from './blocks.js';
import { chaseChain } from './chain.js';
import { deflateInfinite, isNegligible, UNDERFLOW_LEVEL } from './deflation.js';
import type { Form } from './form.js';
import { exceptionalShift, wilkinsonShift } from './shifts.js';
import { chaseBulge, chaseEntry, makeBulge } from './sweep.js';
import { closeWindow, openWindow } from './window.js';

/** After each run of this many sweeps with no deflation, an exceptional shift is used. */
const EXCEPTIONAL_SHIFT_PERIOD = 10;
/** After this many chains with no deflation, their shifts are no good, and single sweeps waste less. */
const MAX_FRUITLESS_CHAINS = 3;
/** The work on a window for early deflation grows with the cube of its size. */
const MAX_WINDOW = 100;

/** A cap far above what is seen: about two sweeps an eigenvalue, and some tens for a defective one. */
export function defaultSweepCap(n: number): number {
  return 60 * Math.max(10, n);
}

/**
 * Reduces S to Hessenberg form in the rows and columns from `from` up to `end` by rotations, keeping T triangular
 * (LAPACK's dgghrd).
 */
export function reduceByRotations(form: Form, from: number, end: number): void {
  for (let j = from; j < end - 2; j++) {
    for (let k = end - 2; k > j; k--) chaseEntry(form, k, j, end);
  }
}

/**
 * Takes the Hessenberg-triangular block from row `from` up to `to` to Schur form with standard blocks. Returns how many
 * of `maxSweeps` are left, or −1 if they are not enough.
 * With `valuesOnly`, only the diagonal blocks come out right, and they are the same to the bit.
 */
export function iterate(form: Form, from: number, to: number, maxSweeps: number, valuesOnly: boolean = false): number {
  const { s } = form;
  const isReal = s.width === 1;
  const isLarge = to - from >= blocking.tapeFrom;
  // A chain takes many shifts at little cost, so the larger the problem, the larger its windows.
  const leastWindow = 12 + (isLarge ? (to - from) >> 5 : 0);
  const shifts: Pair[] = [];
  let sinceDeflation = 0;
  for (let last = to - 1; last >= from;) {
    let first = last;
    while (first > from && !isNegligible(form, first, sinceDeflation > 2 * EXCEPTIONAL_SHIFT_PERIOD)) first--;
    if (first > from) s.set(first, first - 1, 0);
    if (valuesOnly) {
      form.from = first;
      form.to = last + 1;
    }
    if (form.t && first < last && deflateInfinite(form, first, last)) continue;

    if (last - first < (isReal ? 2 : 1)) {
      if (first === last) standardizeSingle(form, last);
      else standardizePair(form, first);
      last = first - 1;
      sinceDeflation = 0;
      continue;
    }

    if (last - first < blocking.earlyDeflationFrom) while (shifts.length > 0) shifts.pop();
    else if (shifts.length === 0 && deflateEarlyInScratch(form, first, last, shifts, leastWindow)) continue;

    if (maxSweeps <= 0) return -1;
    if (++sinceDeflation <= MAX_FRUITLESS_CHAINS && isLarge && shifts.length > 1) {
      maxSweeps -= chaseChain(form, first, last, shifts);
      continue;
    }
    maxSweeps--;
    const attempt = sinceDeflation % EXCEPTIONAL_SHIFT_PERIOD === 0 ? sinceDeflation / EXCEPTIONAL_SHIFT_PERIOD : 0;
    const shift =
      attempt > 0
        ? exceptionalShift(form, attempt % 2 ? last - 1 : first, attempt)
        : (shifts.pop() ?? wilkinsonShift(form, last));
    chaseBulge(form, first, last, makeBulge(form, first, shift, shifts), last);
  }
  return maxSweeps;
}

/** A closure inside `iterate` would make it allocate its variables on every turn. */
function deflateEarlyInScratch(form: Form, first: number, last: number, shifts: Pair[], leastWindow: number): boolean {
  return withScratch(() => deflateEarly(form, first, last, shifts, leastWindow));
}

/**
 * Aggressive early deflation, as in LAPACK's dlaqr2. A window at the bottom of the block is taken to Schur form. That
 * turns the subdiagonal entry to its left into a full column, the spike, whose last entries are often negligible long
 * before any subdiagonal entry is. Returns whether any eigenvalue was deflated.
 *
 * Unless a fifth of the window was, some of the other eigenvalues are added to `shifts`: the best last, and one of each
 * conjugate pair.
 */
function deflateEarly(form: Form, first: number, last: number, shifts: Pair[], leastWindow: number): boolean {
  const size = Math.min((last - first) >> 1, MAX_WINDOW, leastWindow + ((last - first) >> 4));
  // Row and column 0 of the window are there to hold the spike.
  const top = last - size;
  const window = openWindow(form, top, size + 1);
  const { s } = window;
  const joint = entryOf(s, 1, 0);
  s.set(1, 0, 0);
  if (iterate(window, 1, size + 1, defaultSweepCap(size)) < 0) return false;

  const left = ((window.q ?? window.z) as Block).adjoint();
  const spike = (k: number): Pair => times(entryOf(left, k, 1), joint);
  const values = eigenvaluesOf(window);
  let end = size + 1;
  while (end > 1) {
    const start = window.startsPair(end - 2) ? end - 2 : end - 1;
    const tolerance = Math.max(UNDERFLOW_LEVEL, EPSILON * (sizeOf(values[start].alpha) || sizeOf(joint)));
    if (Math.max(sizeOf(spike(start)), sizeOf(spike(end - 1))) > tolerance) break;
    end = start;
  }
  if (end > 0.8 * size) {
    for (const { alpha, beta } of values.slice(Math.max(1, end - Math.ceil(0.6 * size)), end)) {
      if (beta > 0 && (s.width === 2 || alpha.im >= 0)) shifts.push(over(alpha, real(beta)));
    }
  }
  if (end > size) return false;

  for (let k = 1; k < end; k++) s.set(k, 0, spike(k).re, spike(k).im);
  reduceByRotations(window, 0, end);
  closeWindow(form, top, window);
  return true;
}
