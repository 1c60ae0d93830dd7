// The rival that needs no library: textbook loops with no checks, and a new array for each result.
// It has the library's names, so that one step runs on both.

class Grid {
  constructor(nrows, ncols) {
    const size = nrows * ncols;
    this.nrows = nrows;
    this.ncols = ncols;
    // Each is the faster kind of array at its size.
    this.cells = size > 1024 ? new Float64Array(size) : new Array(size).fill(-0);
  }

  get(i, j) {
    return this.cells[j * this.nrows + i];
  }

  set(i, j, value) {
    this.cells[j * this.nrows + i] = value;
  }

  add({ cells }) {
    const out = new Grid(this.nrows, this.ncols);
    for (let k = 0; k < cells.length; k++) out.cells[k] = this.cells[k] + cells[k];
    return out;
  }

  sub({ cells }) {
    const out = new Grid(this.nrows, this.ncols);
    for (let k = 0; k < cells.length; k++) out.cells[k] = this.cells[k] - cells[k];
    return out;
  }

  scale(factor) {
    const out = new Grid(this.nrows, this.ncols);
    for (let k = 0; k < out.cells.length; k++) out.cells[k] = factor * this.cells[k];
    return out;
  }

  map(f) {
    const out = new Grid(this.nrows, this.ncols);
    for (let k = 0; k < out.cells.length; k++) out.cells[k] = f(this.cells[k]);
    return out;
  }

  dot({ cells }) {
    let total = 0;
    for (let k = 0; k < cells.length; k++) total += this.cells[k] * cells[k];
    return total;
  }

  norm() {
    return Math.sqrt(this.dot(this));
  }

  mean() {
    let total = 0;
    for (let k = 0; k < this.cells.length; k++) total += this.cells[k];
    return total / this.cells.length;
  }

  transpose() {
    const out = new Grid(this.ncols, this.nrows);
    for (let i = 0; i < this.nrows; i++) for (let j = 0; j < this.ncols; j++) out.set(j, i, this.get(i, j));
    return out;
  }

  mul(right) {
    const out = new Grid(this.nrows, right.ncols);
    const { nrows, cells: from } = this;
    const to = out.cells;
    for (let j = 0; j < right.ncols; j++) {
      for (let k = 0; k < this.ncols; k++) {
        const weight = right.get(k, j);
        for (let i = 0; i < nrows; i++) to[j * nrows + i] += weight * from[k * nrows + i];
      }
    }
    return out;
  }
}

export const Matrix = {
  fromFn(nrows, ncols, f) {
    const out = new Grid(nrows, ncols);
    for (let j = 0; j < ncols; j++) for (let i = 0; i < nrows; i++) out.set(i, j, f(i, j));
    return out;
  },
};

export function cholesky(a) {
  const n = a.nrows;
  const l = new Grid(n, n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = a.get(i, j);
      for (let k = 0; k < j; k++) rest -= l.get(i, k) * l.get(j, k);
      l.set(i, j, j < i ? rest / l.get(j, j) : Math.sqrt(rest));
    }
  }
  const solve = (b) => {
    const x = new Grid(n, b.ncols);
    for (let j = 0; j < b.ncols; j++) {
      for (let i = 0; i < n; i++) {
        let rest = b.get(i, j);
        for (let k = 0; k < i; k++) rest -= l.get(i, k) * x.get(k, j);
        x.set(i, j, rest / l.get(i, i));
      }
      for (let i = n - 1; i >= 0; i--) {
        let rest = x.get(i, j);
        for (let k = i + 1; k < n; k++) rest -= l.get(k, i) * x.get(k, j);
        x.set(i, j, rest / l.get(i, i));
      }
    }
    return x;
  };
  return { solve };
}
