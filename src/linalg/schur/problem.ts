// An eigenproblem for one matrix or a pencil: its checked input, and its Schur form kept outside the arena.
import type { DType } from '../../../types/dtype.js';
import type { EigenOptions } from '../../../types/linalg/nonsymmetric.js';
import type { IterationOptions } from '../../../types/linalg/options.js';
import { ConvergenceError } from '../../errors.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { decomposeBalancedMatrix, decomposeBalancedPencil } from '../../kernel/spectral/schur/balanced.js';
import { type Eigenvalue, eigenvaluesOf } from '../../kernel/spectral/schur/blocks.js';
import {
  type Bases,
  decomposeMatrix,
  decomposePencil,
  type Decomposition,
} from '../../kernel/spectral/schur/decompose.js';
import { Form } from '../../kernel/spectral/schur/form.js';
import { defaultSweepCap } from '../../kernel/spectral/schur/iterate.js';
import { checkAlike, copyOf, type Dense, load, loadFinite, operand, store, widthOf } from '../../matrix/index.js';
import { checkFlag, iterationCap, squareInput } from '../input.js';
import { solveSmall } from './small.js';

export interface Problem {
  readonly op: string;
  readonly dtype: DType;
  readonly a: Dense;
  readonly b: Dense | undefined;
  readonly maxSweeps: number;
  /** The exponent of the eigenvalues that a pencil's balance should suit, if not those in the middle. */
  readonly focus?: number | undefined;
}

/** Eigenvalues at the kernel's scale: each α stands for α·2^sExponent, and each β for β·2^tExponent. */
export interface Spectrum {
  readonly dtype: DType;
  readonly values: readonly Eigenvalue[];
  readonly sExponent: number;
  readonly tExponent: number;
}

/** A finished form in double precision. Its matrices are kept only if it has a basis. */
export interface Solution extends Spectrum, Omit<Decomposition, 'form'> {
  readonly s: Dense | undefined;
  readonly t: Dense | undefined;
  readonly q: Dense | undefined;
  readonly z: Dense | undefined;
  /** Whether it comes from `solveSmall`, so that S has entries of about 1. */
  readonly isSmall: boolean;
}

export function matrixProblem(op: string, input: unknown, options?: IterationOptions): Problem {
  const a = squareInput(op, input);
  return { op, dtype: a.dtype, a, b: undefined, maxSweeps: iterationCap(op, options, defaultSweepCap(a.nrows)) };
}

export function pencilProblem(op: string, first: unknown, second: unknown, options?: IterationOptions): Problem {
  const { a, maxSweeps } = matrixProblem(op, first, options);
  const b = operand(op, second);
  return { op, dtype: checkAlike(op, a, b), a, b, maxSweeps };
}

export function wantsBalance(op: string, options: EigenOptions | undefined): boolean {
  return checkFlag(op, 'balance', options?.balance ?? true);
}

/** The problem with its own copy of the input, for factors that are formed from it later. */
export function detached({ op, dtype, a, b, maxSweeps }: Problem): Problem {
  return { op, dtype, a: copyOf(a), b: b && copyOf(b), maxSweeps };
}

function decompose(
  { op, dtype, a, b, maxSweeps, focus }: Problem,
  bases: Bases,
  balanced: boolean,
): Decomposition | undefined {
  const s = loadFinite(op, a, widthOf(dtype));
  if (!b) return balanced ? decomposeBalancedMatrix(s, bases, maxSweeps) : decomposeMatrix(s, bases, false, maxSweeps);
  const t = loadFinite(op, b, s.width);
  return balanced ? decomposeBalancedPencil(s, t, bases, maxSweeps, focus) : decomposePencil(s, t, bases, maxSweeps);
}

export function solve(problem: Problem, bases: Bases, balanced: boolean): Solution {
  return solveSmall(problem) ?? solveInArena(problem, bases, balanced);
}

function solveInArena(problem: Problem, bases: Bases, balanced: boolean): Solution {
  return withScratch(() => {
    const decomposition = decompose(problem, bases, balanced);
    if (decomposition) return keep(problem.dtype, decomposition);
    throw new ConvergenceError(`${problem.op}: no convergence in ${problem.maxSweeps} iterations`);
  });
}

export function keep(dtype: DType, { form, sExponent, tExponent, balance, leftBalance }: Decomposition): Solution {
  const { s, t, q, z } = form;
  return {
    dtype,
    values: eigenvaluesOf(form),
    sExponent,
    tExponent,
    balance,
    leftBalance,
    s: z && store(s),
    t: z && t && store(t),
    q: q && store(q),
    z: z && store(z),
    isSmall: false,
  };
}

/** The form in the arena again. */
export function restore({ s, t, q, z }: Solution): Form {
  return new Form(load(s as Dense), t && load(t), q && load(q), z && load(z));
}
