// The triangular factors of a sparse matrix, with the orders of its rows and columns.
import { heap, release } from '../machine/arena.js';
import { type Block, reserveBlock, type Width } from '../machine/block.js';
import { type ScaledPair, scaledProduct, split } from '../scalar/scaled-pair.js';
import { gather, scatter } from './panel.js';
import { Triangle } from './triangle.js';

/** A = L·U with rows and columns in the order of the pivots. Either L has a unit diagonal, or U is Lᴴ. */
export class Factors {
  /** The diagonal of U, and the row and the column of A that each of its entries came from. */
  readonly pivots: Float64Array;
  readonly pivotRows: Int32Array;
  readonly pivotColumns: Int32Array;
  /** The entries of L and U beside the diagonal. */
  fill = 0;
  private count = 0;
  private readonly lower = new Triangle();
  /** Uᵀ, unless U is Lᴴ. */
  private readonly upper: Triangle | undefined;
  /** The row and the column of A that have each rank. */
  private readonly rowOrder: Int32Array;
  private readonly columnOrder: Int32Array;
  /** For the rank of each column, the rank of the row of its pivot. */
  private readonly partners: Int32Array;

  constructor(
    rowOrder: readonly number[],
    columnOrder: readonly number[],
    readonly width: Width,
    isHermitian: boolean,
  ) {
    const n = rowOrder.length;
    this.pivots = new Float64Array(n * width);
    this.pivotRows = new Int32Array(n);
    this.pivotColumns = new Int32Array(n);
    this.upper = isHermitian ? undefined : new Triangle();
    this.rowOrder = new Int32Array(rowOrder);
    this.columnOrder = new Int32Array(columnOrder);
    this.partners = new Int32Array(n);
  }

  /** Takes the columns of L and of Uᵀ for the next pivots, each with the ranks of its rows. */
  keep(l: Block, rows: readonly number[], u: Block, columns: readonly number[]): void {
    const { width, lower, upper } = this;
    const pivots = l.cols;
    for (let k = 0; k < pivots; k++, this.count++) {
      for (let part = 0; part < width; part++) this.pivots[this.count * width + part] = heap[u.index(k, k) + part];
      this.pivotRows[this.count] = this.rowOrder[rows[k]];
      this.pivotColumns[this.count] = this.columnOrder[columns[k]];
      this.partners[columns[k]] = rows[k];
    }
    lower.add(l, rows);
    upper?.add(u, columns);
    this.fill += pivots * (l.rows - (pivots + 1) / 2) + (upper ? pivots * (u.rows - (pivots + 1) / 2) : 0);
    if (this.count < this.partners.length) return;
    lower.finish();
    upper?.finish();
  }

  /** The product of the pivots, with its larger part in [1, 2). */
  pivotProduct(): ScaledPair {
    const { re, im, exponent } = scaledProduct(this.pivots, 0, this.width, this.count, this.width);
    return split(re, im, exponent);
  }

  /** B ← A⁻¹·B, for a column-major B of the factors' width. */
  solve(b: Block): void {
    const { lower, upper } = this;
    const y = reserveBlock(b.rows, b.cols, b.width);
    gather(y, b, this.rowOrder, 0);
    lower.solve(upper ? 'unit' : 'stored', y);
    const x = upper ? reserveBlock(b.rows, b.cols, b.width) : y;
    if (upper) gather(x, y, this.partners, 0);
    (upper ?? lower).solveTransposed(!upper, x);
    scatter(x, b, this.columnOrder, 0);
    release(y.at);
  }
}
