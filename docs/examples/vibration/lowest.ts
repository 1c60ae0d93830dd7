// The lowest modes of a large structure, whose matrices stay sparse. They are the eigenvalues nearest to 0.
import { ConvergenceError } from 'conformable';
import type { Complex, DMatrix, FloatType } from 'conformable';
import { partialEigen, partialPolynomialEigen, partialSymmetricEigen, SparseMatrix } from 'conformable/sparse';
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
  /** Whether vᴴ·K·v is only rounding error, as when the structure moves as a rigid body. Then λ stands for 0. */
  readonly isRigid: boolean;
}

/** A bound on the relative error that rounding leaves in vᴴ·K·v. */
const ROUNDING = Number.EPSILON;
/** Modes that can be found at all take far fewer iterations than this. */
const MAX_ITERATIONS = 150;

const hertz = (omega: number): string => (omega / (2 * Math.PI)).toExponential(6);

/** The finite eigenvalues. A structure with few masses may have fewer than were asked for. */
function modesOf(terms: Term[], { eigenvalues, eigenvectors }: Pairs): Mode[] {
  const [k] = terms;
  const { columnStarts, rows, values } = k.toCompressed();
  const sizes = Array.from(rows, (_, p) => Math.hypot(values[2 * p], values[2 * p + 1]));
  const magnitudes = SparseMatrix.fromCompressed(k.nrows, k.ncols, { columnStarts, rows, values: sizes });
  const norms = terms.map((term) => term.norm());
  return [...eigenvalues].flatMap((value, j) => {
    if (!value.isFinite()) return [];
    const v = eigenvectors.column(j);
    const error = terms.map((term) => term.mul(v)).reduceRight((sum, image) => sum.scale(value).add(image));
    const size = norms.reduceRight((sum, norm) => sum * value.abs() + norm) * v.norm();
    const isRigid = v.dotc(k.mul(v)).abs() <= ROUNDING * v.abs().dot(magnitudes.mul(v.abs()));
    return [{ value, residual: error.norm() && error.norm() / size, isRigid }];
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

/**
 * The modes of (K + λ·C + λ²·M)·v = 0, and the roots at 0, of which a rigid-body motion has one or two. A conjugate pair of a
 * real structure is one mode.
 */
function dampedModes<T extends FloatType>(matrices: SparseMatrix<T>[], count: number): Mode[] {
  const [k, c, m] = matrices;
  const rootsPerMode = k.dtype === 'f64' || k.dtype === 'f32' ? 2 : 1;
  const terms = matrices.map((term) => term.cast('c128'));
  for (let rigid = 0; ;) {
    const roots = Math.min(rootsPerMode * count + rigid, 2 * k.nrows);
    const { eigenvalues, eigenvectors } = partialPolynomialEigen([k, c, m], roots, {
      near: 0,
      maxIterations: MAX_ITERATIONS,
    });
    const modes = modesOf(terms, { eigenvalues: [...eigenvalues], eigenvectors: eigenvectors.cast('c128') });
    const found = modes.filter(({ isRigid }) => isRigid).length;
    // The roots at 0 take the places of modes, so it asks again for as many more.
    if (found <= rigid) return modes.filter(({ value, isRigid }) => isRigid || rootsPerMode === 1 || value.im >= 0);
    rigid = found;
  }
}

function printUndamped(modes: Mode[]): void {
  printRow('mode', 'frequency (Hz)', 'residual', 'eigenvalue');
  modes.forEach(({ value, residual, isRigid }, k) => {
    const eigenvalue = (value.im === 0 ? value.re : value).toExponential(6);
    const frequency = isRigid
      ? 'rigid or noise'
      : value.im === 0 && value.re < 0
        ? 'unstable'
        : hertz(Math.sqrt(value.abs()));
    printRow(`${k + 1}`, frequency, residual.toExponential(1), ` ${eigenvalue}`);
  });
}

function printDamped(modes: Mode[]): void {
  printRow('mode', 'frequency (Hz)', 'damped (Hz)', 'damping ratio', 'residual');
  modes.forEach(({ value, residual }, k) => {
    const ratio = -value.re / value.abs();
    printRow(`${k + 1}`, hertz(value.abs()), hertz(value.im), ratio.toExponential(4), residual.toExponential(1));
  });
}

/** Damping of β·K puts a cluster of overdamped roots at −1/β, which hides the modes beyond it. Then it asks for fewer. */
function reportDamped<T extends FloatType>(matrices: SparseMatrix<T>[], count: number, asked: number = count): Mode[] {
  let all: Mode[];
  try {
    all = dampedModes(matrices, count);
  } catch (error) {
    if (!(error instanceof ConvergenceError) || count === 1) throw error;
    return reportDamped(matrices, Math.floor(0.8 * count), asked);
  }
  const rigid = all.filter(({ isRigid }) => isRigid).length;
  const modes = all.filter(({ isRigid }) => !isRigid).slice(0, count);
  if (rigid > 0) console.log(`not listed: ${rigid} roots that are 0 but for rounding, as in rigid-body motion`);
  printDamped(modes);
  if (count < asked)
    console.log('the next modes lie among roots too close to tell apart, as overdamped ones often are');
  else if (modes.length < count) console.log(`there are no more than these ${modes.length}`);
  return modes;
}

function reportUndamped<T extends FloatType>(k: SparseMatrix<T>, m: SparseMatrix<T>, count: number): Mode[] {
  const modes = modesOf([k.cast('c128'), m.neg().cast('c128')], undampedPairs(k, m, Math.min(count, k.nrows)));
  printUndamped(modes);
  if (modes.length < count) console.log(`there are no more than these ${modes.length}`);
  return modes;
}

export function reportLowestModes<T extends FloatType>(matrices: SparseMatrix<T>[], count: number): void {
  const [k, second, third] = matrices;
  console.log(`size: ${k.nrows}×${k.ncols}, with ${k.entryCount} entries in K`);
  const start = performance.now();
  const modes = third ? reportDamped(matrices, count) : reportUndamped(k, second, count);
  printCost(Math.max(0, ...modes.map(({ residual }) => residual)), performance.now() - start);
}
