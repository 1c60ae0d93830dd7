// The principal X with X² = A, by the Schur method (Björck and Hammarling): X = V·U·V⁻¹, where A = V·T·V⁻¹ and U² = T.
// LAPACK has no such routine.
import { clear, clone, norm } from '../../blas/entries.js';
import { addProduct, product } from '../../blas/product/product.js';
import { selectColumns, selectRows } from '../../blas/rearrange.js';
import { sizesOfEntries } from '../../blas/sizes.js';
import type { Block } from '../../machine/block.js';
import { listOf } from '../../machine/list.js';
import { isGraded, isLopsided } from '../../scaling/even.js';
import { scaledCopy, similarity } from '../../scaling/scaling.js';
import { Form, noiseLevel } from '../../spectral/schur/form.js';
import { reorder } from '../../spectral/schur/reorder.js';
import { type BlockSchur, fromSchurBasis } from '../block-schur.js';
import { solveByForms } from '../sylvester/bartels-stewart.js';
import { refine } from '../sylvester/refine.js';
import { solveTriangularSylvester } from '../sylvester/triangular.js';
import { rootTriangular } from './triangular.js';

/** How many times its estimated rounding error the block of the zero eigenvalues may be before they count as defective. */
const DEFECT_MARGIN = 64;

/**
 * As `rootTriangular`, for a singular T. Its zero eigenvalues are gathered in one block, which is taken as zero.
 * Returns the norm that this block had, which is the error of U² = T.
 */
function rootSingular({ t, z }: BlockSchur, nulls: readonly number[], negatives: readonly number[]): number {
  const [at, count] = [nulls[0], nulls.length];
  const leading = listOf(t.rows, (k) => k < at || nulls.includes(k));
  if (reorder(new Form(t, undefined, undefined, z), leading) !== at + count) return Infinity;
  const [before, zero, after] = [t.part(0, 0, at, at), t.part(at, at, count, count), t.part(at + count, at + count)];
  const dropped = norm(zero);
  clear(zero);
  const moved = negatives.map((k) => (k < at ? k : k + nulls.filter((place) => place > k).length));
  rootTriangular(before, moved);
  rootTriangular(after, moved, at + count);
  solveTriangularSylvester(zero, after, t.part(at, at + count, count));
  solveTriangularSylvester(before, t.part(at, at), t.part(0, at, at));
  return dropped;
}

/** The root of a singular A, or undefined if X² misses A by more than rounding explains, as a defective zero makes it. */
function singularRoot(
  a: Block,
  form: BlockSchur,
  nulls: readonly number[],
  negatives: readonly number[],
  epsilon: number,
): Block | undefined {
  const { t, parts, exponents } = form;
  const holders = parts.filter(({ from, t: { rows } }) => nulls.some((k) => k >= from && k < from + rows));
  const [{ from }, last] = [holders[0], holders[holders.length - 1]];
  const size = last.from + last.t.rows - from;
  const noise = holders.reduce(
    (sum, part) => sum + part.noise,
    noiseLevel(size) * norm(t.part(from, from, size, size)),
  );
  const dropped = rootSingular(form, nulls, negatives);
  const root = fromSchurBasis(form, t, form);
  if (dropped <= DEFECT_MARGIN * noise) return root;
  // Rounding X moves X² by eps·|X|·|X|. That is far above eps·|A| where the null space lies at a small angle to the range.
  const sizes = sizesOfEntries(scaledCopy(root, similarity(exponents)));
  const indices = holders.flatMap((part) => part.indices);
  const terms = norm(product(selectRows(sizes, indices), selectColumns(sizes, indices)));
  if (!(dropped <= DEFECT_MARGIN * epsilon * terms)) return undefined;
  // A huge X must not excuse its own misfit, so X² must have half the digits of A, in the units that A came in.
  const residual = clone(a);
  addProduct(residual, -1, root, root);
  return norm(residual) <= Math.sqrt(epsilon) * norm(a) ? root : undefined;
}

/**
 * The root in a new block, or undefined if a zero eigenvalue is defective. It takes the form of A, which becomes that of
 * the root, the places in it of the zero and the negative eigenvalues, and the eps of the precision of A.
 */
export function matrixRoot(
  a: Block,
  form: BlockSchur,
  nulls: readonly number[],
  negatives: readonly number[],
  epsilon: number,
): Block | undefined {
  if (nulls.length > 0) return singularRoot(a, form, nulls, negatives, epsilon);
  rootTriangular(form.t, negatives);
  const root = fromSchurBasis(form, form.t, form);
  // Where the states have like units, the errors are as small beside one entry as beside another.
  if (!isLopsided(a) && !isGraded(a)) return root;
  // Newton's method: X·E + E·X = A − X².
  refine(
    root,
    (x) => [[x, x]],
    a,
    (residual) => solveByForms(form, form, residual, false),
  );
  return root;
}
