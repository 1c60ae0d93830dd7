// From a dense matrix or pencil to its Schur form, A = Q·S·Zᴴ and B = Q·T·Zᴴ: normalize, permute to block triangular form,
// reduce to Hessenberg form, and iterate on each block. LAPACK's dgees and dgges do the same jobs.
import { clearBelow, norm, normalize, normalizeHigh } from '../../blas/entries.js';
import { inverseOrder, permuteColumns } from '../../blas/rearrange.js';
import { type Block, identity, zeros } from '../../machine/block.js';
import { reduceByPanels } from '../hessenberg/panels.js';
import { triangularizePencil } from '../hessenberg/pencil.js';
import { permuteToBlocks } from '../hessenberg/permute.js';
import { hessenbergQ, reduceToHessenberg } from '../hessenberg/reduce.js';
import { blocking } from './blocking.js';
import { makeBetaPositive } from './blocks.js';
import { Form } from './form.js';
import { iterate, reduceByRotations } from './iterate.js';

/** A block of T this much smaller than that of S is negligible, since their ratios could overflow. */
const SMALLEST_RATIO = 1e-270;

/** An infinite eigenvalue that is chained to another takes on its error too, so a singular T counts as this much noisier. */
const CHAIN_GROWTH = 8;

/** Which of Q and Z to accumulate. For one matrix they are the same. */
export type Bases = 'none' | 'right' | 'both';

/** A finished form. The input was 2^sExponent times what S stands for, and likewise for T. */
export interface Decomposition {
  readonly form: Form;
  readonly sExponent: number;
  readonly tExponent: number;
}

/** Overwrites A with S. Gives undefined if the sweeps run out. */
export function decomposeMatrix(a: Block, bases: Bases, maxSweeps: number): Decomposition | undefined {
  const sExponent = normalizeHigh(a);
  const { rowOrder, spans } = permuteToBlocks(a);
  const taus = reduceToHessenberg(a);
  const z = bases === 'none' ? undefined : hessenbergQ(a, taus);
  clearBelow(a, 1);
  for (const { from, to } of spans) {
    if (to - from === 1) continue;
    const norms = { sNorm: norm(a.part(from, from, to - from, to - from)), tNorm: 1 };
    maxSweeps = iterate(new Form(a, undefined, undefined, z, norms), from, to, maxSweeps, bases === 'none');
    if (maxSweeps < 0) return undefined;
  }
  if (z) restoreRows(z, rowOrder);
  return { form: new Form(a, undefined, undefined, z), sExponent, tExponent: 0 };
}

/** Overwrites A with S and B with T. Gives undefined if the sweeps run out. */
export function decomposePencil(a: Block, b: Block, bases: Bases, maxSweeps: number): Decomposition | undefined {
  const n = a.rows;
  const sExponent = normalizeHigh(a);
  const tExponent = normalize(b);
  const { rowOrder, columnOrder, spans } = permuteToBlocks(a, b);
  const z = bases === 'none' ? undefined : identity(n, n, a.width);
  const isSingular = spans.map((span) => span.to - span.from > 1 && triangularizePencil(a, b, z, span, rowOrder));
  const q = bases === 'both' ? zeros(n, n, a.width) : undefined;
  for (let k = 0; q && k < n; k++) q.set(rowOrder[k], k, 1);
  if (z) restoreRows(z, columnOrder);

  const form = new Form(a, b, q, z);
  for (let k = 0; k < spans.length; k++) {
    const { from, to } = spans[k];
    // An eigenvalue that stands alone is exact, and any other is judged against the rounding error of its own block.
    if (to - from === 1) {
      makeBetaPositive(form, from);
      continue;
    }
    const sNorm = norm(a.part(from, from, to - from, to - from));
    const tNorm = Math.max(norm(b.part(from, from, to - from, to - from)), SMALLEST_RATIO * sNorm);
    const block = new Form(a, b, q, z, { sNorm, tNorm: isSingular[k] ? CHAIN_GROWTH * tNorm : tNorm });
    if (to - from < blocking.tapeFrom) reduceByRotations(block, from, to);
    else reduceByPanels(block, from, to);
    maxSweeps = iterate(block, from, to, maxSweeps, bases === 'none');
    if (maxSweeps < 0) return undefined;
  }
  return { form, sExponent, tExponent };
}

/** Sends row k to row `order[k]`. */
function restoreRows(z: Block, order: readonly number[]): void {
  permuteColumns(z.transpose(), inverseOrder(order));
}

/** The form of a matrix, or of a pencil if there is a B. */
export function decompose(a: Block, b: Block | undefined, bases: Bases, maxSweeps: number): Decomposition | undefined {
  return b ? decomposePencil(a, b, bases, maxSweeps) : decomposeMatrix(a, bases, maxSweeps);
}
