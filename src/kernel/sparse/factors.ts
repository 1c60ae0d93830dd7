// The triangular factors of a sparse matrix as dense panels, one for each front, and substitution with them.
import { clone } from '../blas/entries.js';
import { addProduct } from '../blas/product/product.js';
import { solveTriangular } from '../blas/triangular/solve.js';
import { heap, release } from '../machine/arena.js';
import { type Block, reserveBlock, type Width } from '../machine/block.js';
import { type ScaledPair, scaledProduct, split } from '../scalar/scaled-pair.js';

/** A dense part of the matrix that is being eliminated, with the ranks of its rows and columns. */
export interface Front {
  readonly block: Block;
  readonly rows: number[];
  readonly columns: number[];
}

interface Panel {
  readonly pivots: number;
  /** The rows and the columns of A that the front had, with those of the pivots first. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** The pivots' columns of the front: L₁₁, with U₁₁ above it, and then L₂₁. */
  readonly lower: Float64Array;
  /** U₁₂, unless that is the adjoint of L₂₁. */
  readonly upper: Float64Array | undefined;
}

function saved(part: Block): Float64Array {
  const { at, cols, colStep } = clone(part);
  release(at);
  return heap.slice(at, at + cols * colStep);
}

function restored(values: Float64Array, rows: number, cols: number, width: Width): Block {
  const block = reserveBlock(rows, cols, width);
  heap.set(values, block.at);
  return block;
}

/** Copies the rows `lines[k]` of the whole to the rows k of the part, for k from `from` up to `to`. */
function gather(
  data: Float64Array,
  part: Block,
  whole: Block,
  lines: readonly number[],
  from: number,
  to: number,
): void {
  const { width } = part;
  for (let j = 0; j < part.cols; j++) {
    for (let side = 0; side < width; side++) {
      const source = whole.index(0, j) + side;
      const target = part.index(0, j) + side;
      for (let k = from; k < to; k++) data[target + k * width] = data[source + lines[k] * width];
    }
  }
}

/** The reverse of `gather`, for the first `count` rows. */
function scatter(data: Float64Array, part: Block, whole: Block, lines: readonly number[], count: number): void {
  const { width } = part;
  for (let j = 0; j < part.cols; j++) {
    for (let side = 0; side < width; side++) {
      const source = part.index(0, j) + side;
      const target = whole.index(0, j) + side;
      for (let k = 0; k < count; k++) data[target + lines[k] * width] = data[source + k * width];
    }
  }
}

/** A = L·U with rows and columns in the order of the pivots. Either L has a unit diagonal, or U is Lᴴ. */
export class Factors {
  /** The diagonal of U, and the row and the column of A that each of its entries came from. */
  readonly pivots: Float64Array;
  readonly pivotRows: number[] = [];
  readonly pivotColumns: number[] = [];
  /** The entries of L and U beside the diagonal. */
  fill = 0;
  private readonly panels: Panel[] = [];

  constructor(
    n: number,
    readonly width: Width,
    private readonly isHermitian: boolean,
  ) {
    this.pivots = new Float64Array(n * width);
  }

  keep(front: Front, pivots: number, rowOrder: readonly number[], columnOrder: readonly number[]): void {
    if (pivots === 0) return;
    const { block } = front;
    const { width, isHermitian } = this;
    const rows = front.rows.map((rank) => rowOrder[rank]);
    const columns = isHermitian ? rows : front.columns.map((rank) => columnOrder[rank]);
    for (let k = 0; k < pivots; k++) {
      const at = this.pivotRows.length * width;
      for (let part = 0; part < width; part++) this.pivots[at + part] = heap[block.index(k, k) + part];
      this.pivotRows.push(rows[k]);
      this.pivotColumns.push(columns[k]);
    }
    const lower = saved(block.part(0, 0, block.rows, pivots));
    const upper = isHermitian ? undefined : saved(block.part(0, pivots, pivots));
    this.panels.push({ pivots, rows, columns, lower, upper });
    this.fill += (isHermitian ? 1 : 2) * pivots * (block.rows - (pivots + 1) / 2);
  }

  /** The product of the pivots, with its larger part in [1, 2). */
  pivotProduct(): ScaledPair {
    const { re, im, exponent } = scaledProduct(this.pivots, 0, this.width, this.pivotRows.length, this.width);
    return split(re, im, exponent);
  }

  /** B ← A⁻¹·B, for a column-major B of the factors' width. */
  solve(b: Block): void {
    const y = clone(b);
    for (const panel of this.panels) this.substituteForward(panel, y);
    for (let k = this.panels.length - 1; k >= 0; k--) this.substituteBack(this.panels[k], y, b);
    release(y.at);
  }

  /** Y₁ ← L₁₁⁻¹·Y₁ and Y₂ ← Y₂ − L₂₁·Y₁. */
  private substituteForward({ pivots, rows, lower }: Panel, y: Block): void {
    const l = restored(lower, rows.length, pivots, this.width);
    const part = reserveBlock(rows.length, y.cols, this.width);
    const top = part.part(0, 0, pivots);
    gather(heap, part, y, rows, 0, rows.length);
    solveTriangular(l.part(0, 0, pivots), 'lower', this.isHermitian ? 'stored' : 'unit', top);
    addProduct(part.part(pivots, 0), -1, l.part(pivots, 0), top);
    scatter(heap, part, y, rows, rows.length);
    release(l.at);
  }

  /** X₁ ← U₁₁⁻¹·(Y₁ − U₁₂·X₂). */
  private substituteBack({ pivots, rows, columns, lower, upper }: Panel, y: Block, x: Block): void {
    const l = restored(lower, rows.length, pivots, this.width);
    const u11 = upper ? l.part(0, 0, pivots) : l.part(0, 0, pivots).adjoint();
    const u12 = upper ? restored(upper, pivots, rows.length - pivots, this.width) : l.part(pivots, 0).adjoint();
    const part = reserveBlock(rows.length, y.cols, this.width);
    const top = part.part(0, 0, pivots);
    gather(heap, part, y, rows, 0, pivots);
    gather(heap, part, x, columns, pivots, rows.length);
    addProduct(top, -1, u12, part.part(pivots, 0));
    solveTriangular(u11, 'upper', 'stored', top);
    scatter(heap, part, x, columns, pivots);
    release(l.at);
  }
}
