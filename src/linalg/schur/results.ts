// The matrices that users read from a solution, at the scale and in the precision of their input.
import type { DType } from '../../../types/dtype.js';
import { scaleByPowerOfTwo } from '../../kernel/blas/entries.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { timesPowerOfTwo } from '../../kernel/machine/float.js';
import { type Pair, real } from '../../kernel/scalar/pair.js';
import type { Eigenvalue } from '../../kernel/spectral/schur/blocks.js';
import { allocate, complexOf, type Dense, load, positionOf, realOf, store, writeEntry } from '../../matrix/index.js';
import type { Solution, Spectrum } from './problem.js';

/** Adding 0 turns −0 into 0. */
function scaled({ re, im }: Pair, divisor: number, exponent: number): Pair {
  return { re: timesPowerOfTwo(re / divisor, exponent) + 0, im: timesPowerOfTwo(im / divisor, exponent) + 0 };
}

function column({ values }: Spectrum, dtype: DType, entry: (value: Eigenvalue) => Pair): Dense {
  const out = allocate(dtype, values.length, 1);
  for (let k = 0; k < values.length; k++) writeEntry(out, positionOf(out, k, 0), entry(values[k]));
  return out;
}

/** The ratio is taken at the kernel's scale, so it is right even where α or β alone leaves the range. */
export function eigenvalueColumn(spectrum: Spectrum): Dense {
  return column(spectrum, complexOf(spectrum.dtype), ({ alpha, beta }) => {
    if (beta > 0) return scaled(alpha, beta, spectrum.sExponent - spectrum.tExponent);
    return alpha.re === 0 && alpha.im === 0 ? { re: NaN, im: NaN } : real(Infinity);
  });
}

function alphaColumn(spectrum: Spectrum): Dense {
  return column(spectrum, complexOf(spectrum.dtype), ({ alpha }) => scaled(alpha, 1, spectrum.sExponent));
}

function betaColumn(spectrum: Spectrum): Dense {
  return column(spectrum, realOf(spectrum.dtype), ({ beta }) => scaled(real(beta), 1, spectrum.tExponent));
}

export function factor(solution: Solution, name: 's' | 't' | 'q' | 'z'): Dense {
  return withScratch(() => {
    const block = load(solution[name] as Dense);
    scaleByPowerOfTwo(block, name === 's' ? solution.sExponent : name === 't' ? solution.tExponent : 0);
    return store(block, solution.dtype);
  });
}

/** The members of a `GeneralizedEigen`, for `withLazy`. */
export function generalizedMembers(
  spectrum: Spectrum,
  vectors: (side: 'left' | 'right') => Dense,
): Record<'alpha' | 'beta' | 'eigenvalues' | 'eigenvectors' | 'leftEigenvectors', () => Dense> {
  return {
    alpha: () => alphaColumn(spectrum),
    beta: () => betaColumn(spectrum),
    eigenvalues: () => eigenvalueColumn(spectrum),
    eigenvectors: () => vectors('right'),
    leftEigenvectors: () => vectors('left'),
  };
}
