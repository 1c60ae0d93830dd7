// The eigenvectors of a solution, and the test that they give of its scaling.
import { normalize } from '../../kernel/blas/entries.js';
import { scatterRows, selectRows } from '../../kernel/blas/rearrange.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Block } from '../../kernel/machine/block.js';
import { type Attempt, tryScalings } from '../../kernel/scaling/attempts.js';
import type { EigenScaling } from '../../kernel/scaling/eigenproblem.js';
import { adjointProblem, type Original, repairVectors } from '../../kernel/spectral/eigenvectors/repair.js';
import { leftVectors, rightVectors } from '../../kernel/spectral/eigenvectors/vectors.js';
import { formOfBlock } from '../../kernel/spectral/schur/balanced.js';
import { type Eigenvalue, scaledEigenvalue } from '../../kernel/spectral/schur/blocks.js';
import type { Bases } from '../../kernel/spectral/schur/decompose.js';
import { complexOf, copyOf, type Dense, load, store, widthOf } from '../../matrix/index.js';
import { detached, type Problem, restore, scalingOf, type Solution, solve } from './problem.js';
import { smallRightVectors, solveSmall } from './small.js';

export type Side = 'left' | 'right';

/** A residual ratio that no repaired vector reaches unless its eigenvalue is at fault. */
const BEYOND_REPAIR = 10;

/** What a scaled problem keeps, since its vectors need checking against the problem as it was given. */
interface Check {
  readonly problem: Problem;
  /** The right vectors, if they were formed on the way. */
  readonly rightVectors: Dense | undefined;
}

export interface Eigensystem {
  readonly solution: Solution;
  readonly check: Check | undefined;
}

function loadInput({ dtype, a, b }: Problem): Block[] {
  return (b ? [a, b] : [a]).map((m) => load(m, widthOf(dtype)));
}

/** Normalizes a matrix or pencil, or a diagonal block of one, and gives it with some of the eigenvalues of the solution. */
function originalOf([a, b]: readonly Block[], solution: Solution, values: readonly Eigenvalue[]): Original {
  const exponent = solution.sExponent - normalize(a) - (b ? solution.tExponent - normalize(b) : 0);
  return { a, b, values: values.map((value) => scaledEigenvalue(value, exponent)) };
}

export function eigenvectorMatrix(system: Eigensystem, side: Side): Dense {
  return (side === 'right' && smallRightVectors(system.solution)) || vectorsInArena(system, side);
}

function vectorsInArena({ solution, check }: Eigensystem, side: Side): Dense {
  const { values, scaling } = solution;
  const dtype = complexOf(solution.dtype);
  if (check?.rightVectors && side === 'right') return copyOf(check.rightVectors, dtype);
  return withScratch(() => {
    const exponents = side === 'right' ? scaling?.columns : scaling?.rows;
    const vectors = (side === 'right' ? rightVectors : leftVectors)(restore(solution), values, exponents);
    if (check) {
      const original = originalOf(loadInput(check.problem), solution, values);
      repairVectors(side === 'right' ? original : adjointProblem(original), vectors, exponents ?? []);
    }
    return store(vectors, dtype);
  });
}

/** The solution in a scaling. Each block that it scaled is judged by the residuals of its own right vectors. */
function attemptScaled(problem: Problem, bases: Bases, scaling: EigenScaling): Attempt<Eigensystem> {
  const { scaledBlocks } = scaling;
  const solution = solve(problem, bases === 'none' && scaledBlocks.length > 0 ? 'right' : bases, scaling);
  let [worst, kept]: [number, Dense | undefined] = [0, undefined];
  withScratch(() => {
    if (scaledBlocks.length === 0) return;
    const [form, input] = [restore(solution), loadInput(problem)];
    for (const block of scaledBlocks) {
      const { from, rows, columns } = block;
      const values = solution.values.slice(from, from + rows.length);
      const exponents = columns.map((j) => scaling.columns[j]);
      const vectors = rightVectors(formOfBlock(form, block), values, exponents);
      const parts = input.map((m) => selectRows(m, rows, columns));
      worst = Math.max(worst, repairVectors(originalOf(parts, solution, values), vectors, exponents));
      if (rows.length === problem.a.nrows && bases !== 'none') kept = store(scatterRows(vectors, columns));
    }
  });
  const check = { problem: detached(problem), rightVectors: kept };
  return { answer: { solution, check }, error: worst / BEYOND_REPAIR };
}

/**
 * Scaling nearly always helps, but it can make an eigenvalue so much more sensitive that the result belongs to no problem
 * near the given one (Watkins). Then the problem is solved as it was given, which is backward stable.
 */
export function solveChecked(problem: Problem, bases: Bases, balanced: boolean): Eigensystem {
  const small = solveSmall(problem);
  if (small) return { solution: small, check: undefined };
  const unscaled = (): Attempt<Eigensystem> => ({
    answer: { solution: solve(problem, bases), check: undefined },
    error: 0,
  });
  const scaling = balanced && scalingOf(problem);
  return scaling ? tryScalings(() => attemptScaled(problem, bases, scaling), unscaled) : unscaled().answer;
}

/** The same eigensystem of a pencil, with the basis Q that left vectors need. */
export function withLeftBasis(problem: Problem, { solution, check }: Eigensystem): Eigensystem {
  return { solution: solve(problem, 'both', solution.scaling), check };
}
