// A sparse lower triangular factor as dense panels, one for each front, and substitution with it. The panels are kept outside
// the arena, end to end in chunks, so that a pass over them reads memory in order and copies many at a time.
import { copy } from '../blas/entries.js';
import type { Diagonal } from '../blas/triangular/solve.js';
import { heap, release, reserve } from '../machine/arena.js';
import type { Block } from '../machine/block.js';
import { backStep, forwardStep, packedBlock } from './panel.js';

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

  /** X ← L⁻¹·X. */
  solve(diagonal: Diagonal, x: Block): void {
    const spare = reserve(this.tallest * x.cols * x.width);
    const step = forwardStep(x, spare, diagonal);
    for (const { values, ranks, heights, pivots } of this.chunks) {
      const start = loaded(values);
      for (let k = 0, at = start, first = 0; k < heights.length; k++) {
        step(at, heights[k], pivots[k], ranks, first);
        at += heights[k] * pivots[k] * x.width;
        first += heights[k];
      }
      release(start);
    }
    release(spare);
  }

  /** X ← L⁻ᵀ·X, or L⁻ᴴ·X. */
  solveTransposed(isConjugated: boolean, x: Block): void {
    const spare = reserve(this.tallest * x.cols * x.width);
    const step = backStep(x, spare, isConjugated);
    for (const { values, ranks, heights, pivots } of [...this.chunks].reverse()) {
      const start = loaded(values);
      for (let k = heights.length - 1, at = start + values.length, first = ranks.length; k >= 0; k--) {
        at -= heights[k] * pivots[k] * x.width;
        first -= heights[k];
        step(at, heights[k], pivots[k], ranks, first);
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
