// Implicit shifted sweeps over the unreduced block from row `first` to row `last`, as in LAPACK's dlahqr and dhgeqz. S
// is Hessenberg and T triangular before and after; in between, a bulge is chased from the top to the bottom.
import { makeRotation, OFF_BINADE } from '../../blas/rotation/givens.js';
import { erase, heap, release, reserve } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { exponentOf, SQUARE_SAFE_MAX, SQUARE_SAFE_MIN, timesPowerOfTwo } from '../../machine/float.js';
import type { Pair } from '../../scalar/pair.js';
import { clearingDownward, type Form } from './form.js';
import { doubleShiftStart, singleShiftStart } from './shifts.js';

/** A bulge has one complex shift, or in a real form two that are real or conjugate. `next` is its next step. */
export interface Bulge {
  readonly one: Pair;
  readonly other: Pair;
  next: number;
}

/** Makes a bulge from this shift and, if both are real and so is the form, from the last of the `spare` ones. */
export function makeBulge(form: Form, first: number, one: Pair, spare: Pair[]): Bulge {
  const takesAnother = form.s.width === 1 && one.im === 0 && spare.at(-1)?.im === 0;
  return { one, other: (takesAnother && spare.pop()) || one, next: first };
}

/** Takes the steps of a bulge up to step `to`. Step k starts at row k, and a bulge that reaches `last` is gone. */
export function chaseBulge(form: Form, first: number, last: number, bulge: Bulge, to: number): void {
  if (form.s.width === 1) doubleShiftSweep(form, first, last, bulge, to);
  else singleShiftSweep(form, first, last, bulge, to);
  bulge.next = to;
}

/** Zeroes S(k + 1, j) against the entry above it. The rows from `end` down are zero in columns k and k + 1. */
export function chaseEntry(form: Form, k: number, j: number, end: number): void {
  form.rotateBoth(k, clearingDownward(form.s, k, j), j, end);
  form.s.set(k + 1, j, 0);
}

/** One complex shift, by rotations. */
function singleShiftSweep(form: Form, first: number, last: number, { one, next }: Bulge, to: number): void {
  for (let k = next; k < to; k++) {
    const end = Math.min(k + 2, last) + 1;
    if (k > first) chaseEntry(form, k, k - 1, end);
    else {
      const [f, g] = singleShiftStart(form, first, one);
      form.rotateBoth(first, makeRotation(f.re, g.re, f.im, g.im), first, end);
    }
  }
}

/** Two shifts in real arithmetic, by reflectors (Francis; Moler and Stewart). The block has three rows or more. */
function doubleShiftSweep(form: Form, first: number, last: number, { one, other, next }: Bulge, to: number): void {
  const { s, t } = form;
  // The reflector lives in the arena: an object for each would cost a small matrix more than applying it does.
  const h = reserve(3);
  if (next === first) doubleShiftStart(form, first, one, other, h);
  for (let k = next; k < Math.min(to, last - 1); k++) {
    const bulge = s.index(k, k - 1);
    makeReflector3(k === first ? h : bulge, h);
    form.reflectLeft(k, h, Math.max(first, k - 1));
    if (k > first) heap[bulge + 1] = heap[bulge + 2] = 0;
    if (t) makeOppositeReflector(t, k, h);
    form.reflectRight(k, h, Math.min(k + 3, last) + 1);
    if (t) heap[t.index(k + 1, k)] = heap[t.index(k + 2, k)] = 0;
  }
  release(h);
  if (to === last) chaseEntry(form, last - 1, last - 2, last + 1);
}

/** Writes at h the reflector whose first column is parallel to the three entries at `from`. */
function makeReflector3(from: number, h: number): void {
  let x = heap[from];
  let y = heap[from + 1];
  let z = heap[from + 2];
  if (y === 0 && z === 0) return erase(h, 3);
  const total = Math.abs(x) + Math.abs(y) + Math.abs(z);
  if (!(total > SQUARE_SAFE_MIN && total < SQUARE_SAFE_MAX)) {
    const exponent = -exponentOf(total);
    x = timesPowerOfTwo(x, exponent);
    y = timesPowerOfTwo(y, exponent);
    z = timesPowerOfTwo(z, exponent);
  }
  x *= OFF_BINADE;
  y *= OFF_BINADE;
  z *= OFF_BINADE;
  const length = Math.sqrt(x * x + y * y + z * z);
  const head = x < 0 ? x - length : x + length;
  heap[h] = Math.abs(head) / length;
  heap[h + 1] = y / head;
  heap[h + 2] = z / head;
}

/**
 * The right reflector that clears column k of T below the diagonal (Ward). Its first column is a null vector of the two
 * lower rows of the 3×3 bulge, found by one pivoted elimination, so the entries that it leaves are about eps·‖T‖.
 */
function makeOppositeReflector(t: Block, k: number, h: number): void {
  const pivotRow = Math.abs(t.re(k + 1, k)) >= Math.abs(t.re(k + 2, k)) ? k + 1 : k + 2;
  const otherRow = 2 * k + 3 - pivotRow;
  const pivot = t.re(pivotRow, k);
  if (pivot === 0) return erase(h, 3);
  const a1 = t.re(pivotRow, k + 1);
  const a2 = t.re(pivotRow, k + 2);
  const multiplier = t.re(otherRow, k) / pivot;
  const b1 = t.re(otherRow, k + 1) - multiplier * a1;
  const b2 = t.re(otherRow, k + 2) - multiplier * a2;
  const bSize = Math.max(Math.abs(b1), Math.abs(b2));
  const y = bSize > 0 ? b2 / bSize : 1;
  const z = bSize > 0 ? -b1 / bSize : 0;
  const x = a1 * y + a2 * z;
  const size = Math.max(Math.abs(x), Math.abs(pivot));
  heap[h] = -x / size;
  heap[h + 1] = y * (pivot / size);
  heap[h + 2] = z * (pivot / size);
  makeReflector3(h, h);
}
