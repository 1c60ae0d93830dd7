// The matrices that users read from a solution, at the scale and in the precision of their input.
import type { DType } from '../../../types/dtype.js';
import { withScratch } from '../../kernel/arena.js';
import { scaleByPowerOfTwo } from '../../kernel/blas/entries.js';
import { real } from '../../kernel/pair.js';
import { type Pair, timesPowerOfTwo } from '../../kernel/scalar.js';
import type { Eigenvalue } from '../../kernel/schur/blocks.js';
import { allocate, complexOf, type Dense, load, positionOf, realOf, store, writeEntry } from '../../matrix/index.js';
import { type Solution } from './problem.js';
import { eigenvectorMatrix } from './vectors.js';

/** Adding 0 turns −0 into 0. */
function scaled({ re, im }: Pair, divisor: number, exponent: number): Pair {
  return { re: timesPowerOfTwo(re / divisor, exponent) + 0, im: timesPowerOfTwo(im / divisor, exponent) + 0 };
}

function column({ values }: Solution, dtype: DType, entry: (value: Eigenvalue) => Pair): Dense {
  const out = allocate(dtype, values.length, 1);
  values.forEach((value, k) => writeEntry(out, positionOf(out, k, 0), entry(value)));
  return out;
}

/** The ratio is taken at the kernel's scale, so it is right even where α or β alone leaves the range. */
export function eigenvalueColumn(solution: Solution): Dense {
  return column(solution, complexOf(solution.problem.dtype), ({ alpha, beta }) => {
    if (beta > 0) return scaled(alpha, beta, solution.sExponent - solution.tExponent);
    return alpha.re === 0 && alpha.im === 0 ? { re: NaN, im: NaN } : real(Infinity);
  });
}

function alphaColumn(solution: Solution): Dense {
  return column(solution, complexOf(solution.problem.dtype), ({ alpha }) => scaled(alpha, 1, solution.sExponent));
}

function betaColumn(solution: Solution): Dense {
  return column(solution, realOf(solution.problem.dtype), ({ beta }) => scaled(real(beta), 1, solution.tExponent));
}

export function factor(solution: Solution, name: 's' | 't' | 'q' | 'z'): Dense {
  return withScratch(() => {
    const block = load(solution.factors['stqz'.indexOf(name)] as Dense);
    scaleByPowerOfTwo(block, name === 's' ? solution.sExponent : name === 't' ? solution.tExponent : 0);
    return store(block, solution.problem.dtype);
  });
}

type Formers<Name extends string> = Record<Name, () => Dense>;

/** The members of an `Eigen`. The left vectors may come from a second solution of the same problem. */
export function eigenMembers(
  solution: Solution,
  withLeftBasis: () => Solution = () => solution,
): Formers<'eigenvalues' | 'eigenvectors' | 'leftEigenvectors'> {
  return {
    eigenvalues: () => eigenvalueColumn(solution),
    eigenvectors: () => eigenvectorMatrix(solution, 'right'),
    leftEigenvectors: () => eigenvectorMatrix(withLeftBasis(), 'left'),
  };
}

export function pairMembers(solution: Solution): Formers<'alpha' | 'beta'> {
  return { alpha: () => alphaColumn(solution), beta: () => betaColumn(solution) };
}
