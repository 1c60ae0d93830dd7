// A Krylov decomposition Op·V = V·H + v·bᵀ, where V and v are orthonormal, and Arnoldi's steps that extend it.
import { clear, clone, copy, norm } from '../../blas/entries.js';
import { addProduct, product } from '../../blas/product/product.js';
import { addMultiple } from '../../blas/sums.js';
import { divideEntries } from '../../blas/triangular/solve.js';
import { heap, release, withScratch } from '../../machine/arena.js';
import { type Block, reserveBlock, type Width, zeros } from '../../machine/block.js';
import type { Form } from '../schur/form.js';

/** A square matrix that is known only by its products. */
export interface Operator {
  readonly size: number;
  readonly width: Width;
  /** Writes Op·x to the column y, which holds zeros. */
  apply(x: Block, y: Block): void;
}

/** A pass of Gram-Schmidt that leaves this share of a vector's length has made it orthogonal (Daniel, Gragg, Kaufman and Stewart). */
const KEPT_LENGTH = 0.7;

export function fillRandom(column: Block, random: () => number): void {
  for (let k = 0; k < column.rows * column.width; k++) heap[column.at + k] = random() - 0.5;
}

export class Krylov {
  /** The number of columns in V. The next column of `v` is the vector v, and the next row of `h` is bᵀ. */
  length = 0;
  readonly v: Block;
  readonly h: Block;

  constructor(
    private readonly operator: Operator,
    capacity: number,
    private readonly random: () => number,
  ) {
    this.v = reserveBlock(operator.size, capacity + 1, operator.width);
    this.h = zeros(capacity + 1, capacity, operator.width);
  }

  /** Takes V for invariant, and goes on from a random vector. One product first rids that of what Op takes to zero. */
  startAfresh(): void {
    const { v, h, length } = this;
    clear(h.row(length));
    this.drawVector(length);
    withScratch(() => this.applyTo(clone(v.column(length)), length));
    if (this.orthonormalize(length) === 0) this.drawVector(length);
  }

  /** Adds one column to V. Where the space has become invariant, its b is 0 and the next vector is random. */
  step(): void {
    const { v, h } = this;
    const k = this.length++;
    withScratch(() => this.applyTo(v.column(k), k + 1));
    const rest = this.orthonormalize(k + 1, h.part(0, k, k + 1, 1));
    if (k + 1 === v.rows) return;
    h.set(k + 1, k, rest);
    if (rest === 0) this.drawVector(k + 1);
  }

  /** Takes the part of H from row and column `from` on to its Schur form, and keeps only the first `count` columns of that. */
  truncate(from: number, { s, z }: Form, count: number): void {
    const { v, h, length } = this;
    const end = from + count;
    const kept = (z as Block).part(0, 0, s.rows, count);
    withScratch(() => {
      copy(product(v.part(0, from, v.rows, s.rows), kept), v.part(0, from, v.rows, count));
      if (end < length) copy(v.column(length), v.column(end));
      const above = product(h.part(0, from, from, s.rows), kept);
      const below = product(h.part(length, from, 1, s.rows), kept);
      clear(h.part(0, from));
      copy(above, h.part(0, from, from, count));
      copy(s.part(0, 0, count, count), h.part(from, from, count, count));
      copy(below, h.part(end, from, 1, count));
    });
    this.length = end;
  }

  private applyTo(x: Block, k: number): void {
    clear(this.v.column(k));
    this.operator.apply(x, this.v.column(k));
  }

  private drawVector(k: number): void {
    fillRandom(this.v.column(k), this.random);
    this.orthonormalize(k);
  }

  /**
   * Makes column k orthogonal to those before it, by classical Gram-Schmidt, and adds what it took to `shares`. It gives the
   * length that was left, or 0 if the second pass shows that to be rounding error.
   */
  private orthonormalize(k: number, shares?: Block): number {
    const [earlier, w] = [this.v.part(0, 0, this.v.rows, k), this.v.column(k)];
    for (let pass = 0, before = norm(w); pass < 2; pass++) {
      const taken = product(earlier.adjoint(), w);
      addProduct(w, -1, earlier, taken);
      if (shares) addMultiple(shares, 1, taken);
      release(taken.at);
      const after = norm(w);
      if (after > KEPT_LENGTH * before) {
        divideEntries(w, after, 0);
        return after;
      }
      before = after;
    }
    return 0;
  }
}
