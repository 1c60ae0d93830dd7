// A polynomial eigenproblem of which a few pairs are wanted, and the judgement of an answer to it.
import { SingularMatrixError } from '../../errors.js';
import { clone } from '../../kernel/blas/entries.js';
import type { Block } from '../../kernel/machine/block.js';
import { timesPowerOfTwo } from '../../kernel/machine/float.js';
import { largestOf, listOf } from '../../kernel/machine/list.js';
import { type Pair, plus } from '../../kernel/scalar/pair.js';
import type { Attempt } from '../../kernel/scaling/attempts.js';
import { rescale } from '../../kernel/scaling/scaling.js';
import { modulusOf, type PartialSchur } from '../../kernel/spectral/krylov/krylov-schur.js';
import { type Dense, store } from '../../matrix/index.js';
import { backwardError, type Polynomial } from './polynomial.js';
import { aboveTolerance, type Request } from './request.js';

/** The error of an attempt that ran and has no measure. One that could not even run has Infinity. */
export const FAILED = Number.MAX_VALUE;
export const INFINITE: Pair = { re: Infinity, im: 0 };

/** Eigenpairs of a scaled polynomial, with the best first. */
export interface Pairs {
  readonly values: Pair[];
  readonly vectors: Block;
}

export interface Problem {
  readonly request: Request;
  /** The polynomial in the caller's units. */
  readonly plain: Polynomial;
  readonly near: Pair | undefined;
  readonly isHermitian: boolean;
  /** The first `count` pairs of a partial Schur form, given the λ of each θ, or an error that says why there are none. */
  pairsOf(schur: PartialSchur, eigenvalues: Pair[], p: Polynomial): Pairs | Error;
}

/** Eigenpairs in the caller's units, but that the vectors of a Hermitian pair are yet to be multiplied by 2^(exponent/2). */
export interface Found {
  readonly values: Pair[];
  readonly vectors: Dense;
  readonly exponent: number;
}

export type Outcome = Attempt<Found | Error>;

export function timesPower({ re, im }: Pair, exponent: number): Pair {
  return { re: timesPowerOfTwo(re, exponent), im: timesPowerOfTwo(im, exponent) };
}

export function singularLeading(op: string, column: number): SingularMatrixError {
  const cause = 'B or the last coefficient is singular, so the largest eigenvalues are infinite';
  return new SingularMatrixError(`${op}: ${cause}; pass near`, column);
}

export function singularEverywhere(op: string, column: number): SingularMatrixError {
  return new SingularMatrixError(`${op}: the problem is singular for every λ`, column);
}

/** Measures pairs in their own units and in the caller's. It gives the backward error of each too. */
export function judge(problem: Problem, p: Polynomial, { values, vectors }: Pairs): Outcome & { errors: number[] } {
  const { request, near, plain } = problem;
  const least = near ? modulusOf(timesPower(near, -p.exponent)) : 0;
  const unscaled = clone(vectors);
  rescale(unscaled, p.columns, []);
  const errors = values.map((value, k) =>
    Math.max(
      backwardError(p, value, vectors.column(k), least),
      p === plain ? 0 : backwardError(plain, value, unscaled.column(k), least),
    ),
  );
  const worst = Math.max(
    0,
    largestOf(errors.length, (k) => errors[k]),
  );
  const found = (): Found => ({
    values: values.map((value) => timesPower(value, p.exponent)),
    vectors: store(unscaled),
    exponent: p.exponent,
  });
  const error = worst < Infinity ? worst / request.tolerance : FAILED;
  return { answer: error <= 1 ? found() : aboveTolerance(request, worst), error, errors };
}

/** The indices of the values, nearest first or largest first. Of two alike, that with more imaginary part comes first. */
export function bestFirst(values: readonly Pair[], near: Pair | undefined): number[] {
  const distances = values.map((value) => (near ? modulusOf(plus(value, near, -1)) : -modulusOf(value)));
  return listOf(values.length, (k) => k).sort((j, k) => distances[j] - distances[k] || values[k].im - values[j].im);
}
