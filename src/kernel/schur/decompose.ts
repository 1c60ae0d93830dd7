// From a dense matrix or pencil to its Schur form: scale, reduce, iterate.
import { clearBelow, copy, norm, normalize, normalizeHigh } from '../blas/entries.js';
import { type Block, zeros } from '../block.js';
import { balance, isStrong } from '../balance/matrix.js';
import { isolateEigenvalues } from '../hessenberg/isolate.js';
import { triangularizePencil } from '../hessenberg/pencil.js';
import { hessenbergQ, reduceToHessenberg } from '../hessenberg/reduce.js';
import { scatterRows } from '../rearrange.js';
import { makeBetaPositive } from './blocks.js';
import { Form } from './form.js';
import { iterate, reduceByRotations } from './iterate.js';

/** Which of Q and Z to accumulate. For one matrix they are the same. */
export type Bases = 'none' | 'right' | 'both';

/** A finished form. The input was 2^sExponent times what S stands for, and likewise for T. */
export interface Decomposition {
  readonly form: Form;
  readonly sExponent: number;
  readonly tExponent: number;
  /** If the matrix was balanced, the form is that of D⁻¹·A·D, and these are the exponents of D. */
  readonly balance?: readonly number[];
}

/** Overwrites A. Gives undefined if the sweeps run out. */
export function decomposeMatrix(
  a: Block,
  bases: Bases,
  balanced: boolean,
  maxSweeps: number,
): Decomposition | undefined {
  let sExponent = normalizeHigh(a);
  const isolation = isolateEigenvalues(a);
  const exponents = balanced ? balance(a, isolation) : [];
  const isScaled = exponents.some((exponent) => exponent !== 0);
  if (isScaled) sExponent += normalizeHigh(a);
  // The caller checks a strong balance by its eigenvectors.
  if (isStrong(exponents)) bases = 'right';
  const taus = reduceToHessenberg(a);
  const z = bases === 'none' ? undefined : hessenbergQ(a, taus);
  clearBelow(a, 1);
  const form = new Form(a, undefined, undefined, z);
  if (!iterate(form, isolation.from, isolation.to, maxSweeps, bases === 'none')) return undefined;

  const { rowOrder } = isolation;
  if (z) restoreRows(z, rowOrder);
  const byInputRow = [...exponents];
  rowOrder.forEach((row, k) => (byInputRow[row] = exponents[k]));
  return { form, sExponent, tExponent: 0, balance: isScaled ? byInputRow : undefined };
}

/** Overwrites A and B. Gives undefined if the sweeps run out. */
export function decomposePencil(a: Block, b: Block, bases: Bases, maxSweeps: number): Decomposition | undefined {
  const n = a.rows;
  const sExponent = normalizeHigh(a);
  const tExponent = normalize(b);
  const isolation = isolateEigenvalues(a, b);
  const z = triangularizePencil(a, b, isolation);
  const q = bases === 'both' ? zeros(n, n, a.width) : undefined;
  isolation.rowOrder.forEach((row, k) => q?.set(row, k, 1));
  restoreRows(z, isolation.columnOrder);
  // The isolated eigenvalues are exact, so they are neither judged against rounding error nor counted in its size.
  const { from, to } = isolation;
  const [sNorm, tNorm] = [a, b].map((m) => norm(m.part(from, from, to - from, to - from)));
  const form = new Form(a, b, q, bases === 'none' ? undefined : z, { sNorm, tNorm });
  for (let k = 0; k < n; k++) if (k < from || k >= to) makeBetaPositive(form, k);
  reduceByRotations(form, to);
  return iterate(form, from, to, maxSweeps, bases === 'none') ? { form, sExponent, tExponent } : undefined;
}

/** Sends row k to row `order[k]`. */
function restoreRows(z: Block, order: readonly number[]): void {
  if (order.some((row, k) => row !== k)) copy(scatterRows(z, order), z);
}
