// A Schur form that is indifferent to the units of the states. Each irreducible block is balanced and reduced apart,
// so no rotation mixes states whose relative scale A leaves open, and substitution with T cannot tell one scale from another.
import { clone, copy, largestPart, norm, normalizeHigh, scale, scaleByPowerOfTwo } from '../blas/entries.js';
import { product } from '../blas/product/product.js';
import { flipped, mirrored, selectRows } from '../blas/rearrange.js';
import { type Block, zeros } from '../machine/block.js';
import { timesPowerOfTwo } from '../machine/float.js';
import { listOf } from '../machine/list.js';
import type { Pair } from '../scalar/pair.js';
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
  readonly t: Block;
  readonly eigenvalues: readonly Pair[];
  /** The size of a change to the block that rounding alone could make. */
  readonly noise: number;
}

/** A = D·Z·T·Zᴴ·D⁻¹, with Z unitary and D = diag(2^units). */
export interface BlockSchur {
  readonly t: Block;
  readonly z: Block;
  readonly units: readonly number[];
  readonly parts: readonly Part[];
}

/** In a discrete equation A stands beside the identity, so balancing entries no larger than this could only do harm. */
export const DISCRETE_FLOOR = 2;

/**
 * `epsilon` is that of the precision in which A was given. Balancing starts from the units in `start`, and leaves alone a
 * block with no entry above `floor`. Gives undefined if the sweeps run out.
 */
export function blockSchur(a: Block, epsilon: number, start: Exponents, floor: number = 0): BlockSchur | undefined {
  const { rows: n, width } = a;
  const z = zeros(n, n, width);
  const units = listOf(n, (k) => start[k] ?? 0);
  const parts: Part[] = [];
  const { order, spans } = triangularOrder(n, (i, j) => a.abs(i, j) !== 0);
  for (const { from, to } of spans) {
    const indices = order.slice(from, to);
    const size = indices.length;
    const t = size === n ? clone(a) : selectRows(a, indices, indices);
    const own = indices.map((i) => units[i]);
    rescale(t, negated(own), own);
    const top = normalizeHigh(t);
    const balance = timesPowerOfTwo(largestPart(t), top) > floor ? balanceNorms(t) : [];
    const decomposition = decomposeMatrix(t, 'right', defaultSweepCap(size));
    if (!decomposition) return undefined;
    const { form } = decomposition;
    const sExponent = top + decomposition.sExponent;
    indices.forEach((i, row) => (units[i] += balance[row] ?? 0));
    if (size === n) copy(form.z as Block, z);
    else indices.forEach((i, row) => copy((form.z as Block).row(row), z.part(i, from, 1, size)));
    const restored = (x: number): number => timesPowerOfTwo(x, sExponent);
    const eigenvalues = eigenvaluesOf(form).map(({ alpha }) => ({ re: restored(alpha.re), im: restored(alpha.im) }));
    parts.push({ from, t, eigenvalues, noise: restored((noiseLevel(size) + epsilon / Math.sqrt(size)) * norm(t)) });
    scaleByPowerOfTwo(t, sExponent);
  }
  const basis = { z, units };
  const t = parts.length === 1 ? clone(parts[0].t) : toSchurBasis(basis, a, basis);
  for (const part of parts) copy(part.t, t.part(part.from, part.from, part.t.rows, part.t.rows));
  return { t, z, units, parts };
}

/** In the order of the diagonal of T. */
export function eigenvaluesIn({ parts }: BlockSchur): Pair[] {
  return parts.flatMap((part) => part.eigenvalues);
}

/** The form of sign·Aᴴ. Reversing rows and columns makes its T upper triangular again. */
export function adjointSchur({ t, z, units, parts }: BlockSchur, sign: number): BlockSchur {
  const adjoint = flipped(t);
  scale(adjoint, sign);
  const reversed = parts.map((part) => {
    const size = part.t.rows;
    const from = t.rows - part.from - size;
    const eigenvalues = part.eigenvalues.map(({ re, im }) => ({ re: sign * re, im: -sign * im })).reverse();
    return { from, t: adjoint.part(from, from, size, size), eigenvalues, noise: part.noise };
  });
  return { t: adjoint, z: mirrored(z), units: negated(units), parts: reversed.reverse() };
}

/** V = D·Z. */
type Basis = Pick<BlockSchur, 'z' | 'units'>;

/** V⁻¹·C·W in a new block, for the left basis V and the right one W. */
export function toSchurBasis(left: Basis, c: Block, right: Basis): Block {
  const scaled = clone(c);
  rescale(scaled, negated(left.units), right.units);
  return product(product(left.z.adjoint(), scaled), right.z);
}

/** V·Y·W⁻¹ in a new block. */
export function fromSchurBasis(left: Basis, y: Block, right: Basis): Block {
  const x = product(product(left.z, y), right.z.adjoint());
  rescale(x, left.units, negated(right.units));
  return x;
}
