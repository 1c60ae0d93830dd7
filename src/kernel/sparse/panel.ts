// Substitution with one dense panel of a sparse factor, L₁₁ above L₂₁, on the rows of X that the panel has.
//   forward:  X₁ ← L₁₁⁻¹·X₁, and X₂ ← X₂ − L₂₁·X₁          back:  X₁ ← L₁₁⁻ᵀ·(X₁ − L₂₁ᵀ·X₂)
import { addProduct } from '../blas/product/product.js';
import { type Diagonal, solveTriangular } from '../blas/triangular/solve.js';
import { heap } from '../machine/arena.js';
import { Block, type Width } from '../machine/block.js';
import { columnRoutines } from '../machine/routines.js';

/** The panel at an offset in the arena, whose rows have the ranks from `ranks[first]` on. */
export type PanelStep = (at: number, height: number, pivots: number, ranks: Int32Array, first: number) => void;

/** A block whose columns lie end to end. */
export function packedBlock(at: number, rows: number, cols: number, width: Width): Block {
  return new Block(at, rows, cols, width, rows * width, width, 1);
}

function gatherLine(
  data: Float64Array,
  to: number,
  from: number,
  count: number,
  width: Width,
  ranks: Int32Array,
  first: number,
): void {
  if (width === 1) for (let k = 0; k < count; k++) data[to + k] = data[from + ranks[first + k]];
  else for (let k = 0; k < 2 * count; k++) data[to + k] = data[from + 2 * ranks[first + (k >> 1)] + (k & 1)];
}

function scatterLine(
  data: Float64Array,
  from: number,
  to: number,
  count: number,
  width: Width,
  ranks: Int32Array,
  first: number,
): void {
  if (width === 1) for (let k = 0; k < count; k++) data[to + ranks[first + k]] = data[from + k];
  else for (let k = 0; k < 2 * count; k++) data[to + 2 * ranks[first + (k >> 1)] + (k & 1)] = data[from + k];
}

/** Row k of the part becomes row `ranks[first + k]` of the whole. */
export function gather(part: Block, whole: Block, ranks: Int32Array, first: number): void {
  for (let j = 0; j < part.cols; j++)
    gatherLine(heap, part.index(0, j), whole.index(0, j), part.rows, part.width, ranks, first);
}

/** The reverse of `gather`. */
export function scatter(part: Block, whole: Block, ranks: Int32Array, first: number): void {
  for (let j = 0; j < part.cols; j++)
    scatterLine(heap, part.index(0, j), whole.index(0, j), part.rows, part.width, ranks, first);
}

/**
 * `spare` has room for the rows of X in any panel. One real column goes straight to the primitives: an iteration solves for
 * one many times, and most panels are so small that making views of them would take as long as the arithmetic.
 */
export function forwardStep(x: Block, spare: number, diagonal: Diagonal): PanelStep {
  const { cols, width } = x;
  if (cols === 1 && width === 1) {
    return (at, height, pivots, ranks, first) => {
      const routines = columnRoutines();
      gatherLine(heap, spare, x.at, height, 1, ranks, first);
      routines.substitute(pivots, 1, diagonal === 'unit' ? 1 : 0, at, 1, height, spare, 1, 0);
      routines.addColumns(height - pivots, pivots, -1, at + pivots, height, spare, 1, spare + pivots, 0);
      scatterLine(heap, spare, x.at, height, 1, ranks, first);
    };
  }
  return (at, height, pivots, ranks, first) => {
    const l = packedBlock(at, height, pivots, width);
    const part = packedBlock(spare, height, cols, width);
    const top = part.part(0, 0, pivots);
    gather(part, x, ranks, first);
    solveTriangular(l.part(0, 0, pivots), 'lower', diagonal, top);
    addProduct(part.part(pivots, 0), -1, l.part(pivots, 0), top);
    scatter(part, x, ranks, first);
  };
}

/** As `forwardStep`, with the transpose or the adjoint. */
export function backStep(x: Block, spare: number, isConjugated: boolean): PanelStep {
  const { cols, width } = x;
  if (cols === 1 && width === 1) {
    return (at, height, pivots, ranks, first) => {
      const routines = columnRoutines();
      const last = pivots - 1;
      gatherLine(heap, spare, x.at, height, 1, ranks, first);
      routines.dotColumns(height - pivots, pivots, -1, at + pivots, height, spare + pivots, spare, 1);
      routines.substitute(pivots, 1, 0, at + last * height + last, -height, -1, spare + last, -1, 0);
      scatterLine(heap, spare, x.at, pivots, 1, ranks, first);
    };
  }
  return (at, height, pivots, ranks, first) => {
    const l = packedBlock(at, height, pivots, width);
    const u = isConjugated ? l.adjoint() : l.transpose();
    const part = packedBlock(spare, height, cols, width);
    const top = part.part(0, 0, pivots);
    gather(part, x, ranks, first);
    addProduct(top, -1, u.part(0, pivots), part.part(pivots, 0));
    solveTriangular(u.part(0, 0, pivots, pivots), 'upper', 'stored', top);
    scatter(top, x, ranks, first);
  };
}
