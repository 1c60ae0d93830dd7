// Sylvester equations between real diagonal blocks of one or two rows, written out as linear systems of up to 8 unknowns.
// The unknowns and the equations of a p×q matrix are numbered down its columns. A large equation has n²/4 of these, so
// the one system is kept outside the arena and solved by plain loops.
import type { Block } from '../block.js';

const MAX_UNKNOWNS = 8;
/** A row holds its coefficients, and then its right-hand side. */
const ROW = MAX_UNKNOWNS + 1;
const system = /* @__PURE__ */ new Float64Array(72);

/** Starts the equations from `row` on, with the right-hand side C and no terms. */
export function startEquations(row: number, c: Block): void {
  for (let j = 0; j < c.cols; j++) {
    for (let i = 0; i < c.rows; i++, row++) {
      for (let k = 0; k < MAX_UNKNOWNS; k++) system[row * ROW + k] = 0;
      system[row * ROW + MAX_UNKNOWNS] = c.re(i, j);
    }
  }
}

/** The identity matrices of one and two rows are named by their size. */
type Factor = Block | number;

const sizeOf = (m: Factor): number => (typeof m === 'number' ? m : m.rows);
const entryOf = (m: Factor, i: number, j: number): number => (typeof m === 'number' ? +(i === j) : m.re(i, j));

/** Adds L·X·R to the equations from `row` on, where X is the unknowns from `column` on. */
export function addTerm(row: number, column: number, left: Factor, right: Factor): void {
  const p = sizeOf(left);
  const q = sizeOf(right);
  for (let j = 0; j < q; j++) {
    for (let l = 0; l < q; l++) {
      const factor = entryOf(right, l, j);
      if (factor === 0) continue;
      const corner = (row + p * j) * ROW + column + p * l;
      for (let i = 0; i < p; i++)
        for (let k = 0; k < p; k++) system[corner + i * ROW + k] += factor * entryOf(left, i, k);
    }
  }
}

/** Solves the first `count` equations by elimination with partial pivoting. A pivot below `floor` is raised to it. */
export function solveEquations(count: number, floor: number): void {
  const end = count * ROW;
  for (let k = 0, top = 0; k < count; k++, top += ROW) {
    let best = top;
    for (let row = top + ROW; row < end; row += ROW)
      if (Math.abs(system[row + k]) > Math.abs(system[best + k])) best = row;
    for (let j = k; j < ROW && best > top; j++) {
      const kept = system[top + j];
      system[top + j] = system[best + j];
      system[best + j] = kept;
    }
    if (Math.abs(system[top + k]) < floor) system[top + k] = floor;
    for (let row = top + ROW; row < end; row += ROW) {
      const multiplier = system[row + k] / system[top + k];
      for (let j = k + 1; j < count; j++) system[row + j] -= multiplier * system[top + j];
      system[row + MAX_UNKNOWNS] -= multiplier * system[top + MAX_UNKNOWNS];
    }
  }
  for (let k = count - 1; k >= 0; k--) {
    const x = (system[k * ROW + MAX_UNKNOWNS] /= system[k * ROW + k]);
    for (let row = 0; row < k * ROW; row += ROW) system[row + MAX_UNKNOWNS] -= x * system[row + k];
  }
}

/** Fills X with the unknowns from `from` on. */
export function readSolution(from: number, x: Block): void {
  for (let j = 0; j < x.cols; j++) for (let i = 0; i < x.rows; i++) x.set(i, j, system[from++ * ROW + MAX_UNKNOWNS]);
}
