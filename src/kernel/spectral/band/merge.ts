// The step of divide and conquer that joins two solved halves. In the bases of the halves, what remains is
//   diag(values) + z·zᵀ/ρ           for eigenvalues (Cuppen; LAPACK's dlaed1), or
//   diag(values) with z in one row  for singular values (Gu and Eisenstat; LAPACK's dlasd1).
// After deflation the new values are the roots of a secular equation, and their vectors have a closed form.
import { clear, copy, scale } from '../../blas/entries.js';
import { addProduct } from '../../blas/product/product.js';
import { eliminate, rotateBasis } from '../../blas/rotation/real.js';
import { heap, release, withScratch } from '../../machine/arena.js';
import { type Block, reserveBlock } from '../../machine/block.js';
import { EPSILON, exponentOf, powerOfTwo } from '../../machine/float.js';
import type { CountStep } from './band.js';
import { type SecularSolution, solveSecular } from './secular.js';

export interface Halves {
  /** The values of both halves, in any order. */
  readonly values: number[];
  readonly z: number[];
  /** The eigenvectors, or the right and then the left singular vectors. Each is block diagonal. */
  readonly bases: readonly Block[];
  /** The first row and column of the second half. */
  readonly split: number;
  /** For eigenvalues, ρ. It is absent for singular values, where z is row `split − 1` and the value there is 0. */
  readonly rho?: number;
}

// Where a column of a basis may be other than zero. Grouping columns in this order halves the work of the product.
const TOP = 0;
const BOTH = 1;
const BOTTOM = 2;
const DEFLATED = 3;

/** The indices of `keys`, by ascending key. Ties keep their order. */
function sortedIndices(keys: readonly number[]): number[] {
  return keys.map((_, k) => k).sort((j, k) => keys[j] - keys[k]);
}

/**
 * Deflation, as in LAPACK's dlaed2 and dlasd2. A value is final if its |zⱼ| ≤ tolerance, or if it is within the
 * tolerance of the previous value, in which case a rotation makes zⱼ zero. Returns the indices of the other values in
 * ascending order of value, and the group of each column.
 */
function deflate({ values, z, bases, split, rho }: Halves, tolerance: number): { kept: number[]; groups: number[] } {
  const groups = values.map((_, j): number => (j < split ? TOP : BOTTOM));
  const kept: number[] = [];
  const zRow = rho ? -1 : split - 1;
  if (!rho) {
    // The zero value is never deflated, and its right vector may already be nonzero in the second half. Its entry of z
    // is raised to the tolerance, since the secular equation needs positive weights.
    kept.push(zRow);
    groups[zRow] = BOTH;
    if (Math.abs(z[zRow]) < tolerance) z[zRow] = tolerance;
  }
  for (const j of sortedIndices(values)) {
    if (j === zRow) continue;
    const previous = kept[kept.length - 1];
    if (Math.abs(z[j]) > tolerance) {
      if (kept.length === 0 || values[j] - values[previous] > tolerance) {
        kept.push(j);
        continue;
      }
      const rotation = eliminate(z[previous], z[j]);
      z[previous] = rotation.r;
      // If the previous value is the zero, row j is negligible. It gets no left rotation, which would change z.
      for (const basis of previous === zRow ? [bases[0]] : bases) rotateBasis(basis, previous, j, rotation);
      if (groups[previous] !== groups[j]) groups[previous] = BOTH;
    }
    groups[j] = DEFLATED;
  }
  return { kept, groups };
}

/**
 * The unit vectors along numerators / (p − λᵢ), with entry j in row `rows[j]`.
 * A numerator of zero marks the entry of a left singular vector that meets z, which is −1.
 */
function secularVectors(
  { differences }: SecularSolution,
  numerators: readonly number[],
  rows: readonly number[],
): Block {
  const size = rows.length;
  const vectors = reserveBlock(size, size, 1);
  for (let i = 0; i < size; i++) {
    const from = differences.index(0, i);
    const to = vectors.index(0, i);
    let sum = 0;
    for (let j = 0; j < size; j++) {
      const entry = numerators[j] === 0 ? -1 : numerators[j] / heap[from + j];
      heap[to + rows[j]] = entry;
      sum += entry * entry;
    }
    scale(vectors.column(i), 1 / Math.sqrt(sum));
  }
  return vectors;
}

/** Overwrites the bases with the vectors of the whole, and returns the values that go with their columns. */
export function merge(halves: Halves, countStep: CountStep): number[] {
  const { values, z, bases, split, rho } = halves;
  const size = values.reduce((largest, value, j) => Math.max(largest, Math.abs(value), Math.abs(z[j])), 0);
  // Dividing by a power of two near the norm keeps the squares in the secular equation in range.
  const divisor = powerOfTwo(exponentOf(size));
  const { kept, groups } = deflate(halves, 2 * EPSILON * size);
  const poles = kept.map((j) => values[j] / divisor);
  const weights = kept.map((j) => (z[j] / divisor) * (z[j] / (rho ?? divisor)));

  const order = sortedIndices(groups);
  const places = sortedIndices(order);
  const rows = kept.map((j) => places[j]);
  const count = kept.length;
  const topEnd = groups.filter((group) => group <= BOTH).length;
  const bottomStart = groups.filter((group) => group < BOTH).length;

  return withScratch(() => {
    const solution = solveSecular(poles, weights, !rho, countStep);
    const exactZ = kept.map((j, k) => Math.sign(z[j]) * Math.sqrt(solution.exactWeights[k]));
    bases.forEach((basis, isLeft) => {
      const vectors = secularVectors(solution, isLeft ? exactZ.map((entry, k) => entry * poles[k]) : exactZ, rows);
      const old = reserveBlock(basis.rows, order.length, 1);
      order.forEach((j, k) => copy(basis.column(j), old.column(k)));
      const result = basis.part(0, 0, basis.rows, count);
      clear(result);
      addProduct(result.part(0, 0, split), 1, old.part(0, 0, split, topEnd), vectors.part(0, 0, topEnd));
      const bottom = old.part(split, bottomStart, old.rows - split, count - bottomStart);
      addProduct(result.part(split, 0), 1, bottom, vectors.part(bottomStart, 0));
      copy(old.part(0, count), basis.part(0, count, basis.rows, order.length - count));
      release(vectors.at);
    });
    return order.map((j, k) => (k < count ? solution.roots[k] * divisor : values[j]));
  });
}
