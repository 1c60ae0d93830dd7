// A sparse lower triangular factor as dense panels, one for each front, and substitution with it. The panels are kept outside
// the arena, end to end in chunks, so that a pass over them reads memory in order and copies many at a time.
import { copy } from '../blas/entries.js';
import { addProduct } from '../blas/product/product.js';
import { type Diagonal, solveTriangular } from '../blas/triangular/solve.js';
import { heap, release, reserve } from '../machine/arena.js';
import { Block, type Width } from '../machine/block.js';

/** The doubles at which a chunk is full. It then still fits in the L2 cache. */
const CHUNK = 32_768;

interface Chunk {
  readonly values: Float64Array;
  /** The ranks of the rows of each panel. Its first rows are those of its pivots. */
  readonly ranks: Int32Array;
  /** The numbers of rows and of pivots in each panel. */
  readonly heights: Int32Array;
  readonly pivots: Int32Array;
}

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

export class Triangle {
  private readonly chunks: Chunk[] = [];
  private tallest = 0;
  /** The chunk that is being filled. */
  private values = new Float64Array(0);
  private used = 0;
  private ranks: number[] = [];
  private heights: number[] = [];
  private pivots: number[] = [];

  /** Adds the next panel: L₁₁, of which only the lower triangle counts, above L₂₁. */
  add(panel: Block, ranks: readonly number[]): void {
    const { rows, cols, width } = panel;
    const length = rows * cols * width;
    if (this.used + length > this.values.length) {
      const room = Math.min(CHUNK, 4 * (this.used + length));
      this.finish();
      this.values = new Float64Array(Math.max(room, length));
    }
    const packed = packedBlock(reserve(length), rows, cols, width);
    copy(panel, packed);
    this.values.set(heap.subarray(packed.at, packed.at + length), this.used);
    release(packed.at);
    this.used += length;
    for (const rank of ranks) this.ranks.push(rank);
    this.heights.push(rows);
    this.pivots.push(cols);
    this.tallest = Math.max(this.tallest, rows);
  }

  /** Closes the chunk that is being filled. Call it after the last panel. */
  finish(): void {
    const [ranks, heights, pivots] = [this.ranks, this.heights, this.pivots].map((list) => new Int32Array(list));
    this.chunks.push({ values: this.values.subarray(0, this.used), ranks, heights, pivots });
    [this.used, this.ranks, this.heights, this.pivots] = [0, [], [], []];
  }

  /** X ← L⁻¹·X. Each panel takes X₁ ← L₁₁⁻¹·X₁ and X₂ ← X₂ − L₂₁·X₁. */
  solve(diagonal: Diagonal, x: Block): void {
    const { cols, width } = x;
    const spare = reserve(this.tallest * cols * width);
    for (const { values, ranks, heights, pivots } of this.chunks) {
      const start = loaded(values);
      for (let k = 0, at = start, first = 0; k < heights.length; k++) {
        const l = packedBlock(at, heights[k], pivots[k], width);
        const part = packedBlock(spare, l.rows, cols, width);
        const top = part.part(0, 0, l.cols);
        gather(part, x, ranks, first);
        solveTriangular(l.part(0, 0, l.cols), 'lower', diagonal, top);
        addProduct(part.part(l.cols, 0), -1, l.part(l.cols, 0), top);
        scatter(part, x, ranks, first);
        at += l.cols * l.colStep;
        first += l.rows;
      }
      release(start);
    }
    release(spare);
  }

  /** X ← L⁻ᵀ·X, or L⁻ᴴ·X. Each panel, from the last, takes X₁ ← L₁₁⁻ᵀ·(X₁ − L₂₁ᵀ·X₂). */
  solveTransposed(isConjugated: boolean, x: Block): void {
    const { cols, width } = x;
    const spare = reserve(this.tallest * cols * width);
    for (const { values, ranks, heights, pivots } of [...this.chunks].reverse()) {
      const start = loaded(values);
      for (let k = heights.length - 1, at = start + values.length, first = ranks.length; k >= 0; k--) {
        at -= heights[k] * pivots[k] * width;
        first -= heights[k];
        const l = packedBlock(at, heights[k], pivots[k], width);
        const u = isConjugated ? l.adjoint() : l.transpose();
        const part = packedBlock(spare, l.rows, cols, width);
        const top = part.part(0, 0, l.cols);
        gather(part, x, ranks, first);
        addProduct(top, -1, u.part(0, l.cols), part.part(l.cols, 0));
        solveTriangular(u.part(0, 0, l.cols, l.cols), 'upper', 'stored', top);
        scatter(top, x, ranks, first);
      }
      release(start);
    }
    release(spare);
  }
}

function loaded(values: Float64Array): number {
  const at = reserve(values.length);
  heap.set(values, at);
  return at;
}
