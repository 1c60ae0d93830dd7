// A matrix polynomial P(λ) = Σ λᵏ·Aₖ in units that suit the iteration, and the backward error of an eigenpair (Tisseur):
//   η = ‖P(λ)·x‖ / (Σ |λ|ᵏ·‖Aₖ‖·‖x‖).
// A matrix A is the polynomial A − λ·I, and a pencil is A − λ·B.
import { norm, scale, withWidth } from '../../kernel/blas/entries.js';
import { addMultiple } from '../../kernel/blas/sums.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { type Block, type Width, zeros } from '../../kernel/machine/block.js';
import { exponentOf, hypot, magnitudeOf } from '../../kernel/machine/float.js';
import { largestOf, listOf } from '../../kernel/machine/list.js';
import { over, type Pair, real } from '../../kernel/scalar/pair.js';
import { raised, type Scaling, spreadOf } from '../../kernel/scaling/scaling.js';
import { sum } from '../../kernel/sparse/arithmetic.js';
import { type Compressed, inUnits, largestStoredPart, moduli, widen } from '../../kernel/sparse/compressed.js';
import { evenScaling } from '../../kernel/sparse/equilibrate.js';
import { diagonalModuli } from '../../kernel/sparse/hermitian.js';
import { sparseTimes } from '../../kernel/sparse/multiply.js';
import { crossings } from '../../kernel/spectral/polynomial/companion.js';
import { once } from '../../linalg/lazy.js';

/** Units that lie within this many doublings of each other do no harm, so they are left as they are. */
const EVEN_SPREAD = 4;
const NO_SCALING: Scaling = { rows: [], columns: [] };

/** The caller's P(2ᵉ·λ), with its rows and columns scaled. */
export interface Polynomial extends Scaling {
  /** The caller's coefficients, and the scaled ones. */
  readonly given: readonly Compressed[];
  readonly coefficients: readonly Compressed[];
  readonly exponent: number;
  /** The largest 2-norm of a column of each coefficient, which is at most its own 2-norm. */
  readonly norms: readonly number[];
  /** The coefficients as complex matrices. */
  readonly widened: () => readonly Compressed[];
}

function largestColumn({ ncols, starts, values, width }: Compressed): number {
  let largest = 0;
  for (let j = 0; j < ncols; j++) {
    let squares = 0;
    for (let k = starts[j] * width; k < starts[j + 1] * width; k++) squares += values[k] * values[k];
    largest = Math.max(largest, squares);
  }
  return Math.sqrt(largest);
}

/** The mean exponent of the diagonal, or of all entries if that is zero. Its change from one coefficient to the next has no units. */
function typicalExponent(a: Compressed): number {
  const diagonal = diagonalModuli(a).filter(Boolean);
  const sizes = diagonal.length > 0 ? diagonal : Array.from(moduli(a).values).filter(Boolean);
  return sizes.length > 0 ? sizes.reduce((total, size) => total + exponentOf(size), 0) / sizes.length : -Infinity;
}

function scaledPolynomial(given: readonly Compressed[], exponent: number, scaling: Scaling): Polynomial {
  const coefficients = given.map((a, k) => inUnits(a, scaling, k * exponent));
  const widened = once(() => coefficients.map((a) => widen(a, 2)));
  return { ...scaling, given, coefficients, exponent, norms: coefficients.map(largestColumn), widened };
}

/** In the caller's units, with typical eigenvalues and the largest entry near 1. The exponent is even, so that it has a root. */
export function normalized(list: readonly Compressed[], width: Width): Polynomial {
  const given = list.map((a) => widen(a, width));
  const exponent = 2 * Math.round(crossings(given.map(typicalExponent)).middle / 2);
  const top = largestOf(given.length, (k) => magnitudeOf(largestStoredPart(given[k])) + k * exponent);
  const half = listOf(given[0].ncols, () => (top > -Infinity ? -top >> 1 : 0));
  return scaledPolynomial(given, exponent, { rows: half, columns: half });
}

/**
 * In the units that even out Σ |λ|ᵏ·|Aₖ|, for a λ of this modulus or a typical one (after Lemonnier and Van Dooren). It is
 * undefined if the caller's units are nearly those. Hermitian coefficients stay so.
 */
export function balanced(op: string, plain: Polynomial, modulus: number, isHermitian: boolean): Polynomial | undefined {
  const growth = Math.max(0, exponentOf(modulus));
  const terms = plain.coefficients.map((a, k) => inUnits(moduli(a), NO_SCALING, k * growth));
  const even = evenScaling(terms.reduce((total, term) => sum(op, total, term)));
  const mean = even.rows.map((row, k) => (row + even.columns[k]) >> 1);
  const { rows, columns } = isHermitian ? { rows: mean, columns: mean } : even;
  if (Math.max(spreadOf(rows), spreadOf(columns)) <= EVEN_SPREAD) return undefined;
  return scaledPolynomial(plain.given, plain.exponent, {
    rows: raised(rows, plain.rows[0]),
    columns: raised(columns, plain.rows[0]),
  });
}

/**
 * η for the column x, where λ may be infinite. The iteration cannot place an eigenvalue more finely than the point that it
 * looks near, so λ counts as at least `least` in the size of the terms.
 */
export function backwardError(p: Polynomial, value: Pair, x: Block, least: number): number {
  return withScratch(() => {
    const width = value.im === 0 && p.coefficients[0].width === 1 ? x.width : 2;
    const coefficients = width === 2 ? p.widened() : p.coefficients;
    const v = withWidth(x, width);
    // Horner's rule runs in 1/λ where λ is large, which divides both sides of the ratio by the same power.
    const modulus = hypot(value.re, value.im);
    const isLarge = modulus > Math.max(1, least);
    const step = !isLarge ? value : modulus < Infinity ? over(real(1), value) : real(0);
    const stepSize = isLarge ? 1 / modulus : Math.max(modulus, least);
    const residual = zeros(x.rows, 1, width);
    let size = 0;
    for (let k = 0; k < coefficients.length; k++) {
      const power = isLarge ? k : coefficients.length - 1 - k;
      scale(residual, step.re, step.im);
      addMultiple(residual, 1, sparseTimes(coefficients[power], v));
      size = size * stepSize + p.norms[power];
    }
    const error = norm(residual);
    return error === 0 && norm(v) > 0 ? 0 : error / (size * norm(v));
  });
}
