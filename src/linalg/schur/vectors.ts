// The eigenvectors of a solution, and the test that they give of its balancing.
import { withScratch } from '../../kernel/arena.js';
import { normalize } from '../../kernel/blas/entries.js';
import { negated } from '../../kernel/blas/scaling.js';
import type { Block } from '../../kernel/block.js';
import { poorVectors, repairVectors, scaleRows } from '../../kernel/eigenvectors/unbalance.js';
import { leftVectors, rightVectors, standardizeVectors } from '../../kernel/eigenvectors/vectors.js';
import { isStrong } from '../../kernel/balance/matrix.js';
import { type Pair, timesPowerOfTwo } from '../../kernel/scalar.js';
import type { Bases } from '../../kernel/schur/decompose.js';
import { complexOf, type Dense, load, store } from '../../matrix/index.js';
import { type Problem, restore, type Solution, solveMatrix } from './problem.js';

type Side = 'left' | 'right';

/** A residual ratio that no repaired vector reaches unless its eigenvalue is at fault. */
const BEYOND_REPAIR = 10;

/** A and its eigenvalues at one safe scale, or for left vectors their adjoints. */
function originalProblem({ problem, values, sExponent }: Solution, side: Side): [a: Block, eigenvalues: Pair[]] {
  const a = load(problem.a);
  const exponent = sExponent - normalize(a);
  const eigenvalues = values.map(({ alpha: { re, im } }) => ({
    re: timesPowerOfTwo(re, exponent),
    im: timesPowerOfTwo(side === 'right' ? im : -im, exponent),
  }));
  return [side === 'right' ? a : a.adjoint(), eigenvalues];
}

function vectorsOf(solution: Solution, side: Side): Block {
  const { values, balance } = solution;
  const form = restore(solution);
  const vectors = (side === 'right' ? rightVectors : leftVectors)(form, values);
  if (balance) scaleRows(vectors, side === 'right' ? balance : negated(balance));
  standardizeVectors(form, vectors);
  if (balance && repairVectors(...originalProblem(solution, side), vectors)) standardizeVectors(form, vectors);
  return vectors;
}

export function eigenvectorMatrix(solution: Solution, side: Side): Dense {
  return withScratch(() => store(vectorsOf(solution, side), complexOf(solution.problem.dtype)));
}

/**
 * Balancing nearly always helps, but it can make an eigenvalue so much more sensitive that the result belongs to no matrix
 * near A (Watkins). So where it scaled much, the residuals are measured, and if they fail A is solved as it stands.
 */
export function solveBalanced(problem: Problem, bases: Bases): Solution {
  const solution = solveMatrix(problem, bases, true);
  const isAtFault = (): boolean =>
    poorVectors(...originalProblem(solution, 'right'), vectorsOf(solution, 'right'), BEYOND_REPAIR).length > 0;
  return solution.balance && isStrong(solution.balance) && withScratch(isAtFault)
    ? solveMatrix(problem, bases, false)
    : solution;
}
