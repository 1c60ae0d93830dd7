// Implicit shifted sweeps over the unreduced block from row `first` to row `last`.
// S is Hessenberg and T triangular before and after; in between, a bulge is chased from the top to the bottom.
import { heap } from '../arena.js';
import type { Block } from '../block.js';
import { makeRotation, OFF_BINADE } from '../rotation/givens.js';
import { exponentOf, type Pair, SQUARE_SAFE_MAX, SQUARE_SAFE_MIN, timesPowerOfTwo } from '../scalar.js';
import { clearingDownward, type Form, type Reflector3 } from './form.js';
import { doubleShiftStart, singleShiftStart } from './shifts.js';

/** Zeroes S(k + 1, j) against the entry above it. The rows from `end` down are zero in columns k and k + 1. */
export function chaseEntry(form: Form, k: number, j: number, end: number): void {
  form.rotateBoth(k, clearingDownward(form.s, k, j), j, end);
  form.s.set(k + 1, j, 0);
}

/** One complex shift, by rotations. */
export function singleShiftSweep(form: Form, first: number, last: number, shift: Pair): void {
  const [f, g] = singleShiftStart(form, first, shift);
  form.rotateBoth(first, makeRotation(f.re, g.re, f.im, g.im), first, Math.min(first + 2, last) + 1);
  for (let k = first + 1; k < last; k++) chaseEntry(form, k, k - 1, Math.min(k + 2, last) + 1);
}

/** Two shifts at once in real arithmetic, by reflectors (Francis; Moler and Stewart). The block has three rows or more. */
export function doubleShiftSweep(form: Form, first: number, last: number, one: Pair, other: Pair): void {
  const { s, t } = form;
  const [x, y, z] = doubleShiftStart(form, first, one, other);
  for (let k = first; k < last - 1; k++) {
    const bulge = s.index(k, k - 1);
    const left = k === first ? reflectorFor(x, y, z) : reflectorFor(heap[bulge], heap[bulge + 1], heap[bulge + 2]);
    form.reflectLeft(k, left, Math.max(first, k - 1));
    if (k > first) heap[bulge + 1] = heap[bulge + 2] = 0;
    form.reflectRight(k, t ? oppositeReflector(t, k) : left, Math.min(k + 3, last) + 1);
    if (t) heap[t.index(k + 1, k)] = heap[t.index(k + 2, k)] = 0;
  }
  chaseEntry(form, last - 1, last - 2, last + 1);
}

/** The reflector whose first column is parallel to (x, y, z). */
function reflectorFor(x: number, y: number, z: number): Reflector3 {
  if (y === 0 && z === 0) return { tau: 0, v1: 0, v2: 0 };
  const total = Math.abs(x) + Math.abs(y) + Math.abs(z);
  const exponent = total > SQUARE_SAFE_MIN && total < SQUARE_SAFE_MAX ? 0 : -exponentOf(total);
  x = OFF_BINADE * (exponent ? timesPowerOfTwo(x, exponent) : x);
  y = OFF_BINADE * (exponent ? timesPowerOfTwo(y, exponent) : y);
  z = OFF_BINADE * (exponent ? timesPowerOfTwo(z, exponent) : z);
  const length = Math.sqrt(x * x + y * y + z * z);
  const head = x < 0 ? x - length : x + length;
  return { tau: Math.abs(head) / length, v1: y / head, v2: z / head };
}

/**
 * The right reflector that clears column k of T below the diagonal (Ward). Its first column is a null vector of the
 * two lower rows of the 3×3 bulge, found by one pivoted elimination, so what it leaves behind is of the order of eps·‖T‖.
 */
function oppositeReflector(t: Block, k: number): Reflector3 {
  const pivotRow = Math.abs(t.re(k + 1, k)) >= Math.abs(t.re(k + 2, k)) ? k + 1 : k + 2;
  const otherRow = 2 * k + 3 - pivotRow;
  const pivot = t.re(pivotRow, k);
  if (pivot === 0) return reflectorFor(1, 0, 0);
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
  return reflectorFor(-x / size, y * (pivot / size), z * (pivot / size));
}
