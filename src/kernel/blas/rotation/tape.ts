// A tape records rotations and reflectors, to apply them later in one pass. One transform alone runs at the speed of
// memory. Thousands on a strip that stays in the cache run nearly as fast as a matrix product (Van Zee, van de Geijn and
// Quintana-Ortí). Each entry sees the same arithmetic either way.
import { heap, release, reserve } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { tapeRoutines } from '../../machine/plane-routines.js';
import { CODE_BIAS, RECORD, STRIP_HEIGHT } from '../../machine/twins/tape.js';
import type { Rotation } from './givens.js';

/** The product G of the transforms recorded so far, the latest on the left. It lives in the arena. */
export class Tape {
  declare readonly at: number;
  /** The records lie between these two offsets. */
  #start: number;
  #end: number;
  /** The transforms touch only the lines from `from` up to `to`. */
  #from = Infinity;
  #to = 0;

  constructor(capacity: number) {
    this.at = this.#start = this.#end = reserve(RECORD * capacity);
  }

  /** Records a rotation of lines k and k + 1. */
  rotate(k: number, { c, re, im }: Rotation): void {
    if (re !== 0 || im !== 0) this.#push(k, 0, c, re, im);
  }

  /** Records the reflector of lines k to k + 2 whose τ, v₁ and v₂ are at offset h of the arena. */
  reflect(k: number, h: number): void {
    this.#push(k, 1, heap[h], heap[h + 1], heap[h + 2]);
  }

  /** Forgets the rotations of the lines after k + 1, on a tape of rotations whose lines descend. */
  skipTo(k: number): void {
    while (this.#start < this.#end && heap[this.#start] > CODE_BIAS + 2 * k) this.#start += RECORD;
    this.#to = Math.min(this.#to, k + 2);
  }

  /** A ← A·Gᴴ. Pass the adjoint for A ← G·A. */
  replay(a: Block | undefined): void {
    if (!a || this.#start === this.#end) return;
    // Rows are packed faster from an even number of columns, so one more is taken where that helps.
    const first = this.#from > 0 ? this.#from - ((this.#to - this.#from) & 1) : 0;
    const columns = this.#to - first;
    const strip = reserve(STRIP_HEIGHT * columns);
    const imSign = a.width === 2 ? -a.sign : 0;
    tapeRoutines().replay(this.#start, this.#end, imSign, a.at, a.rows, a.rowStep, a.colStep, first, columns, strip);
    release(strip);
  }

  #push(k: number, isReflector: 0 | 1, first: number, second: number, third: number): void {
    const end = this.#end;
    heap[end] = CODE_BIAS + 2 * k + isReflector;
    heap[end + 1] = first;
    heap[end + 2] = second;
    heap[end + 3] = third;
    this.#end += RECORD;
    this.#from = Math.min(this.#from, k);
    this.#to = Math.max(this.#to, k + 2 + isReflector);
  }
}
