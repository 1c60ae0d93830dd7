// The wanted pairs of a small problem, picked from all that the dense solver gives. It resolves infinite and defective
// eigenvalues, which shift and invert blurs.
import type { EigenOptions } from '../../../types/linalg/nonsymmetric.js';
import { selectColumns } from '../../kernel/blas/rearrange.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { listOf } from '../../kernel/machine/list.js';
import type { Pair } from '../../kernel/scalar/pair.js';
import { polynomialEigen } from '../../linalg/index.js';
import { type Dense, entryAt, load } from '../../matrix/index.js';
import { denseOf } from '../dense.js';
import {
  bestFirst,
  judge,
  type Outcome,
  type Problem,
  singularEverywhere,
  singularLeading,
  timesPower,
} from './problem.js';

type DenseSolver = (coefficients: Dense[], options: EigenOptions) => { eigenvalues: Dense; eigenvectors: Dense };

export function pickFromAll(problem: Problem, balance: boolean): Outcome {
  const { request, plain, near } = problem;
  const { op, search } = request;
  search.countStep();
  const dense = plain.coefficients.map((entries) =>
    denseOf(op, { dtype: entries.width === 2 ? 'c128' : 'f64', entries }),
  );
  const { eigenvalues, eigenvectors } = (polynomialEigen as unknown as DenseSolver)(dense, { balance });
  const all = listOf(eigenvalues.nrows, (k) => entryAt(eigenvalues, k, 0) as Pair);
  const last = eigenvectors.nrows - 1;
  if (all.some(({ re }) => Number.isNaN(re))) return { answer: singularEverywhere(op, last), error: Infinity };
  if (!near && all.some(({ re }) => re === Infinity)) return { answer: singularLeading(op, last), error: Infinity };
  const wanted = bestFirst(all, near && timesPower(near, -plain.exponent)).slice(0, search.count);
  const values = wanted.map((k) => all[k]);
  return withScratch(() => judge(problem, plain, { values, vectors: selectColumns(load(eigenvectors), wanted) }));
}
