// The eigenvectors of a solution, and the test that they give of its balancing.
import { normalize } from '../../kernel/blas/entries.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Block } from '../../kernel/machine/block.js';
import { isStrong } from '../../kernel/scaling/norms.js';
import { negated } from '../../kernel/scaling/scaling.js';
import { repairVectors } from '../../kernel/spectral/eigenvectors/repair.js';
import { conjugates, leftVectors, rightVectors } from '../../kernel/spectral/eigenvectors/vectors.js';
import { scaledEigenvalue } from '../../kernel/spectral/schur/blocks.js';
import type { Bases } from '../../kernel/spectral/schur/decompose.js';
import { complexOf, copyOf, type Dense, load, store, widthOf } from '../../matrix/index.js';
import { detached, type Problem, restore, type Solution, solve } from './problem.js';
import { smallRightVectors } from './small.js';

export type Side = 'left' | 'right';

/** A residual ratio that no repaired vector reaches unless its eigenvalue is at fault. */
const BEYOND_REPAIR = 10;

/** What is kept where a balance scaled so much that its vectors need checking against the problem as it was given. */
interface Check {
  readonly problem: Problem;
  readonly rightVectors: Dense;
}

export interface Eigensystem {
  readonly solution: Solution;
  readonly check: Check | undefined;
}

function exponentsOf({ balance, leftBalance }: Solution, side: Side): readonly number[] | undefined {
  return side === 'right' ? balance : (leftBalance ?? (balance && negated(balance)));
}

function vectorsOf(solution: Solution, side: Side): Block {
  const form = restore(solution);
  return (side === 'right' ? rightVectors : leftVectors)(form, solution.values, exponentsOf(solution, side));
}

/** Mends the vectors in place, and returns the worst residual ratio that is left. */
function repair(problem: Problem, solution: Solution, side: Side, vectors: Block): number {
  const a = load(problem.a, widthOf(problem.dtype));
  const b = problem.b && load(problem.b, a.width);
  const exponent = solution.sExponent - normalize(a) - (b ? solution.tExponent - normalize(b) : 0);
  const values = solution.values.map((value) => scaledEigenvalue(value, exponent));
  const original =
    side === 'right' ? { a, b, values } : { a: a.adjoint(), b: b?.adjoint(), values: conjugates(values) };
  return repairVectors(original, vectors, exponentsOf(solution, side) ?? []);
}

export function eigenvectorMatrix(system: Eigensystem, side: Side): Dense {
  return (side === 'right' && smallRightVectors(system.solution)) || vectorsInArena(system, side);
}

function vectorsInArena({ solution, check }: Eigensystem, side: Side): Dense {
  const dtype = complexOf(solution.dtype);
  if (check && side === 'right') return copyOf(check.rightVectors, dtype);
  return withScratch(() => {
    const vectors = vectorsOf(solution, side);
    if (check) repair(check.problem, solution, side, vectors);
    return store(vectors, dtype);
  });
}

/**
 * Balancing nearly always helps, but it can make an eigenvalue so much more sensitive that the result belongs to no problem
 * near the given one (Watkins). So where it scaled much, the residuals are measured, and if they fail it is dropped.
 */
export function solveChecked(problem: Problem, bases: Bases, balanced: boolean): Eigensystem {
  const solution = solve(problem, bases, balanced);
  if (!solution.leftBalance && !(solution.balance && isStrong(solution.balance))) return { solution, check: undefined };
  const rightVectors = withScratch(() => {
    const vectors = vectorsOf(solution, 'right');
    return repair(problem, solution, 'right', vectors) <= BEYOND_REPAIR && store(vectors);
  });
  if (!rightVectors) return solveChecked(problem, bases, false);
  return { solution, check: { problem: detached(problem), rightVectors } };
}

/** The same eigensystem of a pencil, with the basis Q that left vectors need. */
export function withLeftBasis(problem: Problem, { solution, check }: Eigensystem): Eigensystem {
  return { solution: solve(problem, 'both', solution.balance !== undefined), check };
}
