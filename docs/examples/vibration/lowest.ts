// The lowest modes of a large structure, whose matrices stay sparse. They are the eigenvalues nearest to 0.
import { complex } from 'conformable';
import type { Complex, DMatrix, FloatType } from 'conformable';
import { partialEigen, partialPolynomialEigen, partialSymmetricEigen } from 'conformable/sparse';
import type { SparseMatrix } from 'conformable/sparse';
import { printCost, printRow } from './summary.js';

type Term = SparseMatrix<'c128'>;

interface Pairs {
  readonly eigenvalues: Iterable<Complex>;
  readonly eigenvectors: DMatrix<'c128'>;
}

interface Mode {
  readonly value: Complex;
  /** ‖Σ λᵏ·Aₖ·v‖ beside the size of its terms. */
  readonly residual: number;
}

const hertz = (omega: number): string => (omega / (2 * Math.PI)).toExponential(6);

/** The finite eigenvalues. A structure with few masses may have fewer than were asked for. */
function modesOf(terms: Term[], { eigenvalues, eigenvectors }: Pairs): Mode[] {
  const norms = terms.map((term) => term.norm());
  return [...eigenvalues].flatMap((value, j) => {
    if (!value.isFinite()) return [];
    const v = eigenvectors.column(j);
    const error = terms.map((term) => term.mul(v)).reduceRight((sum, image) => sum.scale(value).add(image));
    const size = norms.reduceRight((sum, norm) => sum * value.abs() + norm) * v.norm();
    return [{ value, residual: error.norm() && error.norm() / size }];
  });
}

/** K·v = ω²·M·v. The symmetric solver comes first, and the general one takes the pairs that it is not meant for. */
function undampedPairs<T extends FloatType>(k: SparseMatrix<T>, m: SparseMatrix<T>, count: number): Pairs {
  try {
    if (k.isHermitian() && m.isHermitian()) {
      const { eigenvalues, eigenvectors } = partialSymmetricEigen(k, count, { b: m, near: 0 });
      return { eigenvalues: [...eigenvalues.cast('c128')], eigenvectors: eigenvectors.cast('c128') };
    }
  } catch (error) {
    if (!(error instanceof Error && error.name === 'NotPositiveDefiniteError')) throw error;
  }
  const { eigenvalues, eigenvectors } = partialEigen(k, count, { b: m, near: 0 });
  return { eigenvalues: [...eigenvalues], eigenvectors: eigenvectors.cast('c128') };
}

function dampedPairs<T extends FloatType>(
  k: SparseMatrix<T>,
  c: SparseMatrix<T>,
  m: SparseMatrix<T>,
  count: number,
): Pairs {
  const { eigenvalues, eigenvectors } = partialPolynomialEigen([k, c, m], count, { near: 0 });
  return { eigenvalues: [...eigenvalues], eigenvectors: eigenvectors.cast('c128') };
}

function printUndamped(modes: Mode[]): void {
  printRow('mode', 'frequency (Hz)', 'residual', 'eigenvalue');
  modes.forEach(({ value, residual }, k) => {
    const eigenvalue = (value.im === 0 ? value.re : value).toExponential(6);
    printRow(`${k + 1}`, hertz(Math.sqrt(value.abs())), residual.toExponential(1), ` ${eigenvalue}`);
  });
}

function printDamped(modes: Mode[]): void {
  printRow('mode', 'frequency (Hz)', 'damped (Hz)', 'damping ratio', 'residual');
  modes.forEach(({ value, residual }, k) => {
    const ratio = value.equals(complex(0, 0)) ? 0 : -value.re / value.abs();
    printRow(`${k + 1}`, hertz(value.abs()), hertz(value.im), ratio.toExponential(4), residual.toExponential(1));
  });
}

export function reportLowestModes<T extends FloatType>([k, second, third]: SparseMatrix<T>[], count: number): void {
  const n = k.nrows;
  const isReal = k.dtype === 'f64' || k.dtype === 'f32';
  const start = performance.now();
  // A conjugate pair of a real structure is one mode, so it takes twice as many roots.
  const pairs = third
    ? dampedPairs(k, second, third, Math.min(isReal ? 2 * count : count, 2 * n))
    : undampedPairs(k, second, Math.min(count, n));
  const milliseconds = performance.now() - start;

  const terms = (third ? [k, second, third] : [k, second.neg()]).map((term) => term.cast('c128'));
  const modes = modesOf(terms, pairs)
    .filter(({ value }) => !(third && isReal && value.im < 0))
    .slice(0, count);
  console.log(`size: ${n}×${n}, with ${k.entryCount} entries in K`);
  (third ? printDamped : printUndamped)(modes);
  if (modes.length < count) console.log(`there are no more than these ${modes.length}`);
  printCost(Math.max(0, ...modes.map(({ residual }) => residual)), milliseconds);
}
