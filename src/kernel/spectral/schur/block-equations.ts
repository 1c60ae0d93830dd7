// Sylvester equations between real diagonal blocks of one or two rows, written out as linear systems of up to 8
// unknowns, as in LAPACK's dlasy2 and dtgsy2. The unknowns and the equations of a p×q matrix are numbered down its
// columns. A large equation needs n²/4 such solves, so one system is kept outside the arena and solved by plain loops.
import type { Block } from '../../machine/block.js';

/** A row holds its right-hand side at 0, and the coefficient of unknown k at k + 1. */
const ROW = 9;
const system = /* @__PURE__ */ new Float64Array(72);

/**
 * Writes A·X + Y·B = C, or in the discrete form A·X·B + Y = C, as the equations from `first` on.
 * X is the unknowns from 0 on, and Y those from `yAt` on, so that with a `yAt` of 0 they are one matrix.
 */
export function writeEquations(first: number, yAt: number, a: Block, b: Block, c: Block, discrete: boolean): void {
  const { rows: p, cols: q } = c;
  for (let j = 0, row = first * ROW; j < q; j++) {
    for (let i = 0; i < p; i++, row += ROW) {
      system[row] = c.re(i, j);
      const x = row + 1;
      const y = x + yAt;
      for (let k = x; k < y + p * q; k++) system[k] = 0;
      if (discrete) {
        for (let l = 0; l < q; l++) for (let k = 0; k < p; k++) system[x + k + p * l] = a.re(i, k) * b.re(l, j);
        system[y + i + p * j] += 1;
      } else {
        for (let k = 0; k < p; k++) system[x + k + p * j] = a.re(i, k);
        for (let l = 0; l < q; l++) system[y + i + p * l] += b.re(l, j);
      }
    }
  }
}

/**
 * Solves the first `count` equations by elimination with partial pivoting, from the last unknown to the first.
 * A pivot below `floor` is raised to it.
 */
export function solveEquations(count: number, floor: number): void {
  for (let k = count, last = (count - 1) * ROW; k > 0; k--, last -= ROW) {
    let best = last;
    for (let row = 0; row < last; row += ROW) if (Math.abs(system[row + k]) > Math.abs(system[best + k])) best = row;
    for (let j = 0; j <= k && best < last; j++) {
      const kept = system[last + j];
      system[last + j] = system[best + j];
      system[best + j] = kept;
    }
    if (Math.abs(system[last + k]) < floor) system[last + k] = floor;
    for (let row = 0; row < last; row += ROW) {
      const multiplier = system[row + k] / system[last + k];
      for (let j = 0; j < k; j++) system[row + j] -= multiplier * system[last + j];
    }
  }
  for (let k = 0, row = 0; k < count; k++, row += ROW) {
    let sum = system[row];
    for (let j = 0; j < k; j++) sum -= system[row + j + 1] * system[j * ROW];
    system[row] = sum / system[row + k + 1];
  }
}

/** Fills X with the unknowns from `from` on. */
export function readSolution(from: number, x: Block): void {
  for (let j = 0; j < x.cols; j++) for (let i = 0; i < x.rows; i++) x.set(i, j, system[from++ * ROW]);
}
