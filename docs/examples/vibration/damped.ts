// A damped mode moves as v·exp(λ·t), where (K + λ·C + λ²·M)·v = 0. Its natural frequency is |λ| and its damping ratio
// is −Re λ / |λ|.
import { polynomialEigen } from 'conformable';
import type { Complex, DMatrix, DVector, FloatType } from 'conformable';
import { printCost, printCounts, printRow } from './summary.js';

const SHOWN = 10;
/** A generous bound on the relative error that rounding leaves in each term. */
const ROUNDING = 100 * Number.EPSILON;
const VERDICTS = ['stable', 'neutral', 'unstable'];

interface Mode {
  readonly root: Complex;
  readonly verdict: string;
  readonly residual: number;
}

/** A coefficient of the polynomial, with what every mode needs of it. */
interface Term {
  readonly matrix: DMatrix<'c128'>;
  readonly magnitudes: DMatrix<'f64'>;
  readonly norm: number;
}

function modeOf(terms: Term[], root: Complex, v: DVector<'c128'>): Mode {
  const [k, c, m] = terms.map(({ matrix }) => matrix.mul(v));
  const weighted = (size: (term: Term) => number): number =>
    terms.reduce((sum, term, power) => sum + size(term) * root.abs() ** power, 0);
  const error = m.scale(root).add(c).scale(root).add(k).norm();

  // λ is a root of vᴴ·(K + λ·C + λ²·M)·v. A real part that rounding alone could give it decides nothing, as in an
  // undamped or a rigid-body mode.
  const noise = ROUNDING * weighted(({ magnitudes }) => v.abs().dot(magnitudes.mul(v.abs())));
  const slope = v.dotc(m.scale(root.scale(2)).add(c)).abs();
  const margin = (2 * noise) / (slope + Math.sqrt(slope * slope + 4 * v.dotc(m).abs() * noise));
  const verdict = root.re < -margin ? 'stable' : root.re > margin ? 'unstable' : 'neutral';
  return { root, verdict, residual: error && error / weighted(({ norm }) => norm) };
}

function printModes(modes: Mode[]): void {
  const counts = VERDICTS.map((name) => `${modes.filter(({ verdict }) => verdict === name).length} ${name}`);
  console.log(`modes: ${counts.join(', ')}`);
  printRow('mode', 'frequency (Hz)', 'damped (Hz)', 'damping ratio');
  const shown = modes.filter(({ verdict }, k) => k < SHOWN || verdict === 'unstable');
  for (const mode of shown) {
    const { root, verdict } = mode;
    const hertz = [root.abs(), root.im].map((omega) => (omega / (2 * Math.PI)).toExponential(6));
    const ratio = verdict === 'neutral' ? '0' : (-root.re / root.abs()).toExponential(4);
    printRow(`${modes.indexOf(mode) + 1}`, ...hertz, ratio, verdict);
  }
  if (shown.length < modes.length) console.log(`  and ${modes.length - shown.length} more`);
}

export function reportDampedModes<T extends FloatType>(k: DMatrix<T>, c: DMatrix<T>, m: DMatrix<T>): void {
  const start = performance.now();
  const { eigenvalues, eigenvectors } = polynomialEigen([k, c, m]);
  const milliseconds = performance.now() - start;

  const terms = [k, c, m].map((each) => {
    const matrix = each.toComplex().cast('c128');
    return { matrix, magnitudes: matrix.abs(), norm: matrix.norm() };
  });
  const shapes = eigenvectors.cast('c128');
  // A conjugate pair of a real structure is one mode. An overdamped one has two real roots, and each is listed.
  const isReal = k.dtype === 'f64' || k.dtype === 'f32';
  const modes = [...eigenvalues].flatMap((root, j) =>
    root.isFinite() && !(isReal && root.im < 0) ? [modeOf(terms, root, shapes.column(j).clone())] : [],
  );
  printCounts(k.nrows, [...eigenvalues]);
  printModes(modes);
  printCost(Math.max(0, ...modes.map(({ residual }) => residual)), milliseconds);
}
