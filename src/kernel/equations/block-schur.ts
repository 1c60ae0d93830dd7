// The Schur form that the matrix equations and functions share: A = D·Z·T·Zᴴ·D⁻¹, with Z unitary and D diagonal.
// Each irreducible block is balanced and reduced apart, so no rotation mixes states whose relative units A leaves open.
// Substitution with T then gives the same digits in any such units. LAPACK's dgebal and dgees do the two steps.
import { clone, copy, largestPart, norm, normalizeHigh, scale, scaleByPowerOfTwo } from '../blas/entries.js';
import { product } from '../blas/product/product.js';
import { flipped, mirrored, selectRows } from '../blas/rearrange.js';
import { type Block, zeros } from '../machine/block.js';
import { timesPowerOfTwo } from '../machine/float.js';
import { listOf } from '../machine/list.js';
import type { Pair } from '../scalar/pair.js';
import { patternOf } from '../scaling/blocks.js';
import { isGraded } from '../scaling/even.js';
import { triangularOrder } from '../scaling/irreducible.js';
import { balanceNorms } from '../scaling/norms.js';
import { type Exponents, negated, rescale } from '../scaling/scaling.js';
import { eigenvaluesOf } from '../spectral/schur/blocks.js';
import { decomposeMatrix } from '../spectral/schur/decompose.js';
import { noiseLevel } from '../spectral/schur/form.js';
import { defaultSweepCap } from '../spectral/schur/iterate.js';

/** The diagonal block of T that comes from one irreducible block of A. */
export interface Part {
  /** Its first row in T. */
  readonly from: number;
  /** The rows of A that it comes from. */
  readonly indices: readonly number[];
  readonly t: Block;
  readonly eigenvalues: readonly Pair[];
  /** The size of a change to the block that rounding alone could make. */
  readonly noise: number;
}

export interface BlockSchur {
  readonly t: Block;
  readonly z: Block;
  /** The exponents of D. */
  readonly exponents: Exponents;
  readonly parts: readonly Part[];
}

export interface FormOptions {
  /** The exponents from which balancing starts. */
  readonly start?: Exponents;
  /** A block with no entry above this is not balanced. */
  readonly floor?: number;
  /** Whether to sort a graded block from its largest diagonal entry down, which keeps its small eigenvalues accurate. */
  readonly sorted?: boolean;
}

/** In a discrete equation A stands beside the identity, so balancing entries no larger than this could only do harm. */
export const DISCRETE_FLOOR = 2;

/** `epsilon` is that of the precision in which A was given. Gives undefined if the sweeps run out. */
export function blockSchur(
  a: Block,
  epsilon: number,
  { start = [], floor = 0, sorted }: FormOptions,
): BlockSchur | undefined {
  const { rows: n, width } = a;
  const z = zeros(n, n, width);
  const exponents = listOf(n, (k) => start[k] ?? 0);
  const parts: Part[] = [];
  const { order, spans } = triangularOrder(n, patternOf(a));
  for (const { from, to } of spans) {
    const indices = order.slice(from, to);
    const size = indices.length;
    if (sorted && isGraded(selectRows(a, indices, indices))) indices.sort((i, k) => a.abs(k, k) - a.abs(i, i));
    const t = selectRows(a, indices, indices);
    const own = indices.map((i) => exponents[i]);
    rescale(t, negated(own), own);
    const isBalanced = largestPart(t) > floor;
    const taken = normalizeHigh(t);
    if (isBalanced) balanceNorms(t).forEach((exponent, k) => (exponents[indices[k]] += exponent));
    const decomposition = decomposeMatrix(t, 'right', defaultSweepCap(size));
    if (!decomposition) return undefined;
    const { form, sExponent } = decomposition;
    indices.forEach((i, row) => copy((form.z as Block).row(row), z.part(i, from, 1, size)));
    const restored = (x: number): number => timesPowerOfTwo(x, taken + sExponent);
    const eigenvalues = eigenvaluesOf(form).map(({ alpha }) => ({ re: restored(alpha.re), im: restored(alpha.im) }));
    const noise = restored((noiseLevel(size) + epsilon / Math.sqrt(size)) * norm(t));
    parts.push({ from, indices, t, eigenvalues, noise });
    scaleByPowerOfTwo(t, taken + sExponent);
  }
  const basis = { z, exponents };
  const t = parts.length === 1 ? clone(parts[0].t) : toSchurBasis(basis, a, basis);
  for (const part of parts) copy(part.t, t.part(part.from, part.from, part.t.rows, part.t.rows));
  return { t, z, exponents, parts };
}

/** In the order of the diagonal of T. */
export function eigenvaluesIn({ parts }: BlockSchur): Pair[] {
  return parts.flatMap((part) => part.eigenvalues);
}

/** The form of sign·Aᴴ. Reversing rows and columns makes its T upper triangular again. */
export function adjointSchur({ t, z, exponents, parts }: BlockSchur, sign: number): BlockSchur {
  const adjoint = flipped(t);
  scale(adjoint, sign);
  const reversed = parts.map((part) => {
    const size = part.t.rows;
    const from = t.rows - part.from - size;
    const eigenvalues = part.eigenvalues.map(({ re, im }) => ({ re: sign * re, im: -sign * im })).reverse();
    return { ...part, from, t: adjoint.part(from, from, size, size), eigenvalues };
  });
  return { t: adjoint, z: mirrored(z), exponents: negated(exponents), parts: reversed.reverse() };
}

/** V = D·Z. */
type Basis = Pick<BlockSchur, 'z' | 'exponents'>;

/** V⁻¹·C·W in a new block, for the left basis V and the right one W. */
export function toSchurBasis(left: Basis, c: Block, right: Basis): Block {
  const scaled = clone(c);
  rescale(scaled, negated(left.exponents), right.exponents);
  return product(product(left.z.adjoint(), scaled), right.z);
}

/** V·Y·W⁻¹ in a new block. */
export function fromSchurBasis(left: Basis, y: Block, right: Basis): Block {
  const x = product(product(left.z, y), right.z.adjoint());
  rescale(x, left.exponents, negated(right.exponents));
  return x;
}
