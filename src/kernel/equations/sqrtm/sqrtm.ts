import { clear, norm } from '../../blas/entries.js';
import type { Block } from '../../machine/block.js';
import { listOf } from '../../machine/list.js';
import { isLopsided } from '../../scaling/even.js';
import { Form, noiseLevel } from '../../spectral/schur/form.js';
import { reorder } from '../../spectral/schur/reorder.js';
import { type BlockSchur, fromSchurBasis } from '../block-schur.js';
import { solveByForms } from '../sylvester/bartels-stewart.js';
import { refine } from '../sylvester/refine.js';
import { solveTriangularSylvester } from '../sylvester/triangular.js';
import { rootTriangular } from './triangular.js';

/** The largest condition number that zero eigenvalues may have before they are taken for defective ones. */
const ZERO_CONDITION = 64;

/** How far from zero rounding may leave the block that holds the zero eigenvalues. */
function noiseOfZeros({ t, parts }: BlockSchur, nulls: readonly number[]): number {
  const holders = parts.filter(({ from, t: { rows } }) => nulls.some((k) => k >= from && k < from + rows));
  const [{ from }, last] = [holders[0], holders[holders.length - 1]];
  const size = last.from + last.t.rows - from;
  return holders.reduce((sum, { noise }) => sum + noise, noiseLevel(size) * norm(t.part(from, from, size, size)));
}

/** As `rootTriangular`, for a singular T. Its zeros are gathered in a block, which vanishes unless they are defective. */
function rootSingular(form: BlockSchur, nulls: readonly number[], negatives: readonly number[]): boolean {
  const { t, z } = form;
  const [at, count] = [nulls[0], nulls.length];
  const limit = ZERO_CONDITION * noiseOfZeros(form, nulls);
  const leading = listOf(t.rows, (k) => k < at || nulls.includes(k));
  if (reorder(new Form(t, undefined, undefined, z), leading) !== at + count) return false;
  const [before, zero, after] = [t.part(0, 0, at, at), t.part(at, at, count, count), t.part(at + count, at + count)];
  if (norm(zero) > limit) return false;
  clear(zero);
  const moved = negatives.map((k) => (k < at ? k : k + nulls.filter((place) => place > k).length));
  rootTriangular(before, moved);
  rootTriangular(after, moved, at + count);
  solveTriangularSylvester(zero, after, t.part(at, at + count, count));
  solveTriangularSylvester(before, t.part(at, at), t.part(0, at, at));
  return true;
}

/**
 * The principal root of A in a new block, or undefined if a zero eigenvalue is defective. It takes the form of A, which
 * becomes that of the root, and the places in it of the zero and the negative eigenvalues.
 */
export function matrixRoot(
  a: Block,
  form: BlockSchur,
  nulls: readonly number[],
  negatives: readonly number[],
): Block | undefined {
  if (nulls.length === 0) rootTriangular(form.t, negatives);
  else if (!rootSingular(form, nulls, negatives)) return undefined;
  const root = fromSchurBasis(form, form.t, form);
  if (nulls.length === 0 && isLopsided(a)) {
    // Newton's method: X·E + E·X = A − X².
    refine(
      root,
      (x) => [[x, x]],
      a,
      (residual) => solveByForms(form, form, residual, false),
    );
  }
  return root;
}
