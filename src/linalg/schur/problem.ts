// An eigenproblem for one matrix or a pencil: its checked input, and its Schur form kept outside the arena.
import type { DType } from '../../../types/dtype.js';
import type { EigenOptions } from '../../../types/linalg/nonsymmetric.js';
import type { IterationOptions } from '../../../types/linalg/options.js';
import { ConvergenceError } from '../../errors.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Block } from '../../kernel/machine/block.js';
import { type EigenScaling, eigenScaling } from '../../kernel/scaling/eigenproblem.js';
import { decomposeScaled } from '../../kernel/spectral/schur/balanced.js';
import { type Eigenvalue, eigenvaluesOf } from '../../kernel/spectral/schur/blocks.js';
import { type Bases, decompose, type Decomposition } from '../../kernel/spectral/schur/decompose.js';
import { Form } from '../../kernel/spectral/schur/form.js';
import { defaultSweepCap } from '../../kernel/spectral/schur/iterate.js';
import { checkAlike, copyOf, type Dense, load, loadFinite, operand, store, widthOf } from '../../matrix/index.js';
import { checkFlag, iterationCap, squareInput } from '../input.js';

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
  /** The scaling of the problem whose form this is. */
  readonly scaling: EigenScaling | undefined;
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

/** The scaling that takes the units out of the problem, if it needs one. */
export function scalingOf({ op, dtype, a, b, focus }: Problem): EigenScaling | undefined {
  const loaded = (m: Dense): Block => loadFinite(op, m, widthOf(dtype));
  return withScratch(() => eigenScaling(loaded(a), b && loaded(b), focus));
}

export function solve(problem: Problem, bases: Bases, scaling?: EigenScaling): Solution {
  const { op, dtype, a, b, maxSweeps } = problem;
  return withScratch(() => {
    const s = loadFinite(op, a, widthOf(dtype));
    const t = b && loadFinite(op, b, s.width);
    const result = scaling ? decomposeScaled(s, t, scaling, bases, maxSweeps) : decompose(s, t, bases, maxSweeps);
    if (result) return keep(dtype, result, scaling);
    throw new ConvergenceError(`${op}: no convergence in ${maxSweeps} iterations`);
  });
}

export function keep(dtype: DType, { form, sExponent, tExponent }: Decomposition, scaling?: EigenScaling): Solution {
  const { s, t, q, z } = form;
  return {
    dtype,
    values: eigenvaluesOf(form),
    sExponent,
    tExponent,
    scaling,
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
