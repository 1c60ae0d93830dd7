// Shift and invert for a matrix polynomial. With P(σ + μ) = Σ μᵏ·Tₖ and a unit γ for μ, the companion operator
//   (z₀, z₁, …) ↦ (−T₀⁻¹·Σ γᵏ·Tₖ·zₖ₋₁, z₀, z₁, …)
// has the eigenvalues θ = γ/μ and the eigenvectors (x, x/θ, x/θ², …). So the λ near σ become the large θ, which Krylov
// methods find first. With the coefficients in reverse for the Tₖ, μ is 1/λ, and the large θ are the large λ.
import { ConvergenceError } from '../../errors.js';
import { copy, norm, scale } from '../../kernel/blas/entries.js';
import { divideEntries } from '../../kernel/blas/triangular/solve.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { type Block, reserveBlock } from '../../kernel/machine/block.js';
import { EPSILON, exponentOf, timesPowerOfTwo } from '../../kernel/machine/float.js';
import { over, type Pair, real } from '../../kernel/scalar/pair.js';
import { multiple, sum } from '../../kernel/sparse/arithmetic.js';
import { type Compressed, find, firstEntry, transpose, valueAt, widen } from '../../kernel/sparse/compressed.js';
import { diagonalModuli } from '../../kernel/sparse/hermitian.js';
import { addTransposedProduct, sparseTimes } from '../../kernel/sparse/multiply.js';
import { fillRandom, type Operator } from '../../kernel/spectral/krylov/arnoldi.js';
import { cheapestSystem } from '../systems.js';

/** Steps of the power method that estimate a norm to within a small factor. */
const POWER_STEPS = 3;

/** Overwrites a column x with T₀⁻¹·x. */
export type Solve = (x: Block) => void;

/** The Tₖ of P(σ + μ), by repeated synthetic division. */
export function shiftedTerms(op: string, coefficients: readonly Compressed[], shift: Pair): Compressed[] {
  const terms = coefficients.map((a) => widen(a, shift.im === 0 ? 1 : 2));
  for (let done = 0; done < terms.length - 1 && (shift.re !== 0 || shift.im !== 0); done++) {
    for (let k = terms.length - 2; k >= done; k--) terms[k] = sum(op, terms[k], multiple(terms[k + 1], shift));
  }
  return terms;
}

/** The identity and a lumped mass need no factors. */
function diagonalSolver(a: Compressed): Solve | number {
  const zero = diagonalModuli(a).indexOf(0);
  if (zero >= 0) return zero;
  const inverse = { ...a, values: new Float64Array(a.values.length) };
  for (let k = 0; k < a.ncols; k++) {
    const { re, im } = over(real(1), valueAt(a, k));
    inverse.values[k * a.width] = re;
    if (a.width === 2) inverse.values[2 * k + 1] = im;
  }
  return (x) => copy(sparseTimes(inverse, x), x);
}

/** A way to solve with a square matrix, or a column at which it is singular. */
export function solverFor(op: string, a: Compressed): Solve | number {
  if (!firstEntry(a, (_, i, j) => i !== j)) return diagonalSolver(a);
  // A negative definite matrix is a case for Cholesky too.
  const sign = valueAt(a, find(a, 0, 0)).re < 0 ? -1 : 1;
  const system = cheapestSystem(op, sign < 0 ? multiple(a, real(sign)) : a);
  if (typeof system === 'number') return system;
  const column = system.singularColumn(EPSILON);
  if (column >= 0) return column;
  return (x) => {
    try {
      system.solve(x);
      scale(x, sign);
    } catch (error) {
      if (!(error instanceof ConvergenceError)) throw error;
      // The iteration takes this for a failed attempt, and another shift may do better.
      scale(x, NaN);
    }
  };
}

/** A γ for which no ‖γᵏ·T₀⁻¹·Tₖ‖ is far above 1. It is about the least |μ|, and keeps the parts of an eigenvector alike in size. */
export function estimateUnit(terms: readonly Compressed[], solve: Solve, random: () => number): number {
  if (terms.length <= 2) return 1;
  const exponents = terms.slice(1).map((term, k) =>
    withScratch(() => {
      let x = reserveBlock(term.ncols, 1, term.width);
      fillRandom(x, random);
      for (let step = 0; step < POWER_STEPS && norm(x) > 0; step++) {
        divideEntries(x, norm(x), 0);
        x = sparseTimes(term, x);
        solve(x);
      }
      return norm(x) > 0 ? Math.round(-exponentOf(norm(x)) / (k + 1)) : Infinity;
    }),
  );
  const least = Math.min(...exponents);
  return least < Infinity ? timesPowerOfTwo(1, least) : 1;
}

export function companionOperator(terms: readonly Compressed[], solve: Solve, unit: number): Operator {
  const { ncols: n, width } = terms[0];
  const size = n * (terms.length - 1);
  const transposes = terms.slice(1).map((term) => transpose(term));
  const apply = (z: Block, y: Block): void => {
    const first = y.part(0, 0, n);
    for (let k = 1, power = unit; k < terms.length; k++, power *= unit) {
      addTransposedProduct(first, -power, transposes[k - 1], z.part((k - 1) * n, 0, n));
    }
    solve(first);
    copy(z.part(0, 0, size - n), y.part(n, 0));
  };
  return { size, width, apply };
}
