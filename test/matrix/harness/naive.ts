// The reference arithmetic: every number is complex, every formula is the textbook's, and the library is not used.

export class Z {
  constructor(
    readonly re,
    readonly im = 0,
  ) {}

  add(other) {
    return new Z(this.re + z(other).re, this.im + z(other).im);
  }

  sub(other) {
    return this.add(z(other).mul(-1));
  }

  mul(other) {
    const { re, im } = z(other);
    return new Z(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  div(other) {
    const divisor = z(other);
    const { re, im } = this.mul(divisor.conj());
    const square = divisor.re ** 2 + divisor.im ** 2;
    return new Z(re / square, im / square);
  }

  conj() {
    return new Z(this.re, -this.im);
  }

  abs() {
    return Math.hypot(this.re, this.im);
  }
}

/** A number or any `{ re, im }` as a Z. */
export const z = (value) => (typeof value === 'number' ? new Z(value) : new Z(value.re, value.im));

export const range = (count) => Array.from({ length: count }, (_, k) => k);

/** The sum of `term(k)` for k from 0 below `count`. */
export const sumOf = (count, term) => range(count).reduce((sum, k) => sum.add(term(k)), z(0));

/** An immutable matrix of Z. */
export class Naive {
  /** The entries, column by column. */
  readonly entries = [];

  constructor(
    readonly nrows,
    readonly ncols,
    entry,
  ) {
    for (let j = 0; j < ncols; j++) for (let i = 0; i < nrows; i++) this.entries.push(z(entry(i, j)));
  }

  /** A snapshot of one of the library's matrices. */
  static of(m) {
    return new Naive(m.nrows, m.ncols, (i, j) => m.get(i, j));
  }

  static identity(nrows, ncols = nrows) {
    return new Naive(nrows, ncols, (i, j) => (i === j ? 1 : 0));
  }

  at(i, j = 0) {
    if (!(i >= 0 && i < this.nrows && j >= 0 && j < this.ncols)) throw new Error(`the reference read (${i}, ${j})`);
    return this.entries[i + j * this.nrows];
  }

  map(f) {
    return new Naive(this.nrows, this.ncols, (i, j) => f(this.at(i, j), i, j));
  }

  add(other) {
    return this.map((x, i, j) => x.add(other.at(i, j)));
  }

  sub(other) {
    return this.map((x, i, j) => x.sub(other.at(i, j)));
  }

  scale(factor) {
    return this.map((x) => x.mul(factor));
  }

  mul(other) {
    return new Naive(this.nrows, other.ncols, (i, j) => sumOf(this.ncols, (k) => this.at(i, k).mul(other.at(k, j))));
  }

  transpose() {
    return new Naive(this.ncols, this.nrows, (i, j) => this.at(j, i));
  }

  adjoint() {
    return this.transpose().map((x) => x.conj());
  }

  sum() {
    return sumOf(this.entries.length, (k) => this.entries[k]);
  }

  norm() {
    return Math.sqrt(this.map((x) => x.abs() ** 2).sum().re);
  }
}
