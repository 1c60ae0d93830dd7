// T·X = B for a triangular T, as in dtrsm of the BLAS. Recursive halving leaves nearly all the work to the matrix
// product: for a lower T, X₁ = T₁₁⁻¹·B₁ and then X₂ = T₂₂⁻¹·(B₂ − T₂₁·X₁).
import type { Block } from '../../machine/block.js';
import { columnRoutines } from '../../machine/routines.js';
import { alongMemory, largestPart, scale } from '../entries.js';
import { addProduct } from '../product/product.js';

/** The largest real triangle that is solved by plain substitution. */
const SUBSTITUTION_SIZE = 8;

/** Whether the diagonal is read, or taken to hold ones. */
export type Diagonal = 'stored' | 'unit';

/** B ← B / (re + im·i), by true division, so that a tiny divisor does not overflow as a reciprocal would. */
export function divideEntries(b: Block, re: number, im: number): void {
  if (im !== 0) {
    // Smith's method: multiply B and the divisor by its conjugate over its larger part, which makes the divisor real.
    // Near overflow that factor is halved, so that the sums stay finite.
    const larger = Math.max(Math.abs(re), Math.abs(im));
    const half = Math.max(larger, largestPart(b)) > 8e307 ? 0.5 : 1;
    const x = half * (re / larger);
    const y = half * (im / larger);
    scale(b, x, -y);
    re = re * x + im * y;
  }
  const { at, rows, cols, colStep, width } = alongMemory(b);
  for (let j = 0; j < cols; j++) columnRoutines().divideColumn(rows * width, re, at + j * colStep);
}

/** Splits on a multiple of the tile size where it can. */
export function splitPoint(n: number): number {
  return n > 8 ? ((n >> 1) + 3) & ~3 : n >> 1;
}

/** B ← T⁻¹·B, reading one triangle of T. To solve from the right, pass both transposes. */
export function solveTriangular(t: Block, triangle: 'lower' | 'upper', diagonal: Diagonal, b: Block): void {
  const n = t.rows;
  if (b.width === 1 && n <= SUBSTITUTION_SIZE) {
    const [first, step] = triangle === 'lower' ? [0, 1] : [n - 1, -1];
    // prettier-ignore
    return columnRoutines().substitute(
      n, b.cols, diagonal === 'unit' ? 1 : 0,
      t.index(first, first), step * t.rowStep, step * t.colStep, b.index(first, 0), step * b.rowStep, b.colStep,
    );
  }
  if (n <= 1) {
    if (n === 1 && diagonal === 'stored') divideEntries(b, t.re(0, 0), t.im(0, 0));
    return;
  }
  const half = splitPoint(n);
  const first = triangle === 'lower' ? 0 : half;
  const second = half - first;
  const firstSize = triangle === 'lower' ? half : n - half;
  const solved = b.part(first, 0, firstSize);
  const rest = b.part(second, 0, n - firstSize);
  solveTriangular(t.part(first, first, firstSize, firstSize), triangle, diagonal, solved);
  addProduct(rest, -1, t.part(second, first, rest.rows, firstSize), solved);
  solveTriangular(t.part(second, second, rest.rows, rest.rows), triangle, diagonal, rest);
}
