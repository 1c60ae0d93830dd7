// An eigenproblem for one matrix or a pencil: its checked input, and its Schur form kept outside the arena.
import type { DType } from '../../../types/dtype.js';
import type { IterationOptions } from '../../../types/linalg/options.js';
import { ConvergenceError } from '../../errors.js';
import { withScratch } from '../../kernel/arena.js';
import { type Eigenvalue, eigenvaluesOf } from '../../kernel/schur/blocks.js';
import { type Bases, decomposeMatrix, decomposePencil, type Decomposition } from '../../kernel/schur/decompose.js';
import { Form } from '../../kernel/schur/form.js';
import { defaultSweepCap } from '../../kernel/schur/iterate.js';
import { checkAlike, copyOf, type Dense, load, loadFinite, operand, store, widthOf } from '../../matrix/index.js';
import { iterationCap, squareInput } from '../input.js';

export interface Problem {
  readonly op: string;
  readonly dtype: DType;
  readonly a: Dense;
  readonly b?: Dense;
  readonly maxSweeps: number;
}

/** A finished form, in double precision and at the kernel's scale. */
export interface Solution extends Omit<Decomposition, 'form'> {
  readonly problem: Problem;
  readonly values: readonly Eigenvalue[];
  /** S, T, Q and Z, where they were computed. */
  readonly factors: readonly (Dense | undefined)[];
}

export function matrixProblem(op: string, input: unknown, options?: IterationOptions): Problem {
  const a = squareInput(op, input);
  return { op, dtype: a.dtype, a, maxSweeps: iterationCap(op, options, defaultSweepCap(a.nrows)) };
}

export function pencilProblem(op: string, first: unknown, second: unknown, options?: IterationOptions): Problem {
  const { a, maxSweeps } = matrixProblem(op, first, options);
  const b = operand(op, second);
  return { op, dtype: checkAlike(op, a, b), a, b, maxSweeps };
}

/** The problem with its own copy of the input, for factors that are formed from it later. */
export function detached({ op, dtype, a, b, maxSweeps }: Problem): Problem {
  return { op, dtype, a: copyOf(a), b: b && copyOf(b), maxSweeps };
}

export function solveMatrix(problem: Problem, bases: Bases, balanced: boolean): Solution {
  const { op, a, maxSweeps } = problem;
  return withScratch(() => keep(problem, decomposeMatrix(loadFinite(op, a), bases, balanced, maxSweeps)));
}

export function solvePencil(problem: Problem, bases: Bases): Solution {
  const { op, dtype, maxSweeps } = problem;
  return withScratch(() => {
    const [a, b] = [problem.a, problem.b as Dense].map((m) => loadFinite(op, m, widthOf(dtype)));
    return keep(problem, decomposePencil(a, b, bases, maxSweeps));
  });
}

export function keep(problem: Problem, decomposition: Decomposition | undefined): Solution {
  if (!decomposition) throw new ConvergenceError(`${problem.op}: no convergence in ${problem.maxSweeps} iterations`);
  const { form, sExponent, tExponent, balance } = decomposition;
  const factors = form.z ? [form.s, form.t, form.q, form.z].map((m) => m && store(m)) : [];
  return { problem, sExponent, tExponent, balance, factors, values: eigenvaluesOf(form) };
}

/** The form in the arena again. */
export function restore({ factors }: Solution): Form {
  const [s, t, q, z] = factors;
  return new Form(load(s as Dense), t && load(t), q && load(q), z && load(z));
}
