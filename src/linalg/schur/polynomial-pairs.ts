// The eigenpairs of P(λ)·v = 0, from the companion pencil for μ = λ / 2ᵉ. One exponent e serves all of them unless a
// middle coefficient dominates the outer ones, as in heavy damping. Then the pencil is solved for several exponents,
// and each pair is taken from the one with the least bound on its backward error (after Gaubert and Sharify).
import type { DType } from '../../../types/dtype.js';
import { copy, norm, normalize } from '../../kernel/blas/entries.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { type Block, zeros } from '../../kernel/machine/block.js';
import { hypot } from '../../kernel/machine/float.js';
import { roughLog } from '../../kernel/scalar/rough-log.js';
import { standardize } from '../../kernel/spectral/eigenvectors/vectors.js';
import {
  companionPencil,
  crossings,
  errorGrowth,
  sizeOfCoefficient,
} from '../../kernel/spectral/polynomial/companion.js';
import { type Eigenvalue, scaledEigenvalue } from '../../kernel/spectral/schur/blocks.js';
import { type Dense, load, loadFinite, store, widthOf } from '../../matrix/index.js';
import type { Problem } from './problem.js';
import { type Eigensystem, eigenvectorMatrix, type Side, solveChecked, withLeftBasis } from './vectors.js';

/** Another exponent is tried if a pair's backward error may exceed the pencil's by more than 2 to this power. */
const MAX_LOG_GROWTH = 2;
const MAX_SCALINGS = 16;
/** Eigenvalues whose log₂|λ| are closer than this may come in either order in two solutions. */
const MIN_LOG_GAP = 1e-3;

export interface PolynomialProblem extends Pick<Problem, 'op' | 'dtype' | 'maxSweeps'> {
  readonly coefficients: readonly Dense[];
  readonly balanced: boolean;
}

/** The companion pencil for one exponent, solved. */
interface Linearization {
  readonly problem: Problem;
  readonly system: Eigensystem;
}

export interface Eigenpair {
  readonly value: Eigenvalue;
  /** log₂|λ|, which is NaN for 0/0. */
  readonly logModulus: number;
  /** The exponent that would give this pair the least backward error. */
  readonly bestExponent: number;
  /** `errorGrowth` for the exponent that it was computed with. */
  readonly growth: number;
  readonly source: Linearization;
  readonly column: number;
}

/**
 * The pairs that one exponent gives, by ascending modulus. With a `focus` of 0, the pencil is balanced for |μ| = 1 and
 * not for its median eigenvalue.
 */
function pairsAt(polynomial: PolynomialProblem, logNorms: readonly number[], exponent: number, focus?: 0): Eigenpair[] {
  const { op, dtype, coefficients, maxSweeps, balanced } = polynomial;
  const [a, b] = withScratch(() => {
    const blocks = coefficients.map((m) => load(m, widthOf(dtype)));
    return companionPencil(blocks, logNorms, exponent).map((m) => store(m));
  });
  const problem = { op, dtype: a.dtype, a, b, maxSweeps, focus };
  const source = { problem, system: solveChecked(problem, 'right', balanced) };
  const { values, sExponent, tExponent } = source.system.solution;
  const total = exponent + sExponent - tExponent;
  const { lowest, highest } = crossings(logNorms);
  const moduli = values.map(({ alpha, beta }) => hypot(alpha.re, alpha.im) / beta);
  const pairs = values.map((value, column) => {
    const logModulus = roughLog(moduli[column], -total);
    const bestExponent = logModulus < highest ? Math.max(lowest, logModulus) : highest;
    const growth = errorGrowth(logNorms, exponent, bestExponent);
    return {
      value: scaledEigenvalue(value, total),
      logModulus,
      bestExponent: Math.round(bestExponent),
      growth,
      source,
      column,
    };
  });
  // The moduli decide the order, since a large logarithm has too few digits to separate close eigenvalues.
  return pairs.sort(
    (x, y) => +Number.isNaN(x.logModulus) - +Number.isNaN(y.logModulus) || moduli[x.column] - moduli[y.column] || 0,
  );
}

/**
 * Merges two sorted lists of the same spectrum. Both are cut wherever both have a gap in modulus, so that matching
 * parts hold the same eigenvalues, and of each two parts the one with the smaller growth is kept.
 */
function merged(kept: readonly Eigenpair[], found: readonly Eigenpair[]): Eigenpair[] {
  const worst = (part: readonly Eigenpair[]): number => Math.max(...part.map(({ growth }) => growth));
  const isGapBefore = (k: number): boolean =>
    Math.max(kept[k - 1].logModulus, found[k - 1].logModulus) + MIN_LOG_GAP <=
    Math.min(kept[k].logModulus, found[k].logModulus);
  const pairs: Eigenpair[] = [];
  for (let end = 1; end <= kept.length; end++) {
    if (end < kept.length && !isGapBefore(end)) continue;
    const [old, fresh] = [kept, found].map((list) => list.slice(pairs.length, end));
    pairs.push(...(worst(fresh) < worst(old) ? fresh : old));
  }
  return pairs;
}

/**
 * Replaces the pairs with λ = 0 or λ = ∞, for an `end` of −Infinity or Infinity, by those from an exponent that suits
 * that end. Their vectors span the null space of the first or the last coefficient. Another exponent may give more such
 * eigenvalues, with inaccurate vectors. The extra ones belong to Jordan chains, so they repeat the same vectors.
 */
function withSoundEnd(pairs: Eigenpair[], lists: readonly Eigenpair[][], end: number): Eigenpair[] {
  const isSound = ({ logModulus, growth }: Eigenpair): boolean => logModulus === end && growth <= MAX_LOG_GROWTH;
  const sound = lists.find((list) => list.some(isSound))?.filter(isSound);
  let next = 0;
  return sound ? pairs.map((pair) => (pair.logModulus === end ? sound[next++ % sound.length] : pair)) : pairs;
}

export function eigenpairsOf(polynomial: PolynomialProblem): Eigenpair[] {
  const logNorms = polynomial.coefficients.map((m) =>
    withScratch(() => sizeOfCoefficient(loadFinite(polynomial.op, m))),
  );
  let pairs = pairsAt(polynomial, logNorms, Math.round(crossings(logNorms).middle));
  const lists = [pairs];
  // The first exponent does not count as tried: its pencil was balanced for the median eigenvalue, not for |μ| = 1.
  const tried: number[] = [];
  while (lists.length < MAX_SCALINGS) {
    // An inaccurate eigenvalue may have the wrong modulus, so its estimate in every list is a candidate.
    const poor = [...pairs.keys()].filter((k) => pairs[k].growth > MAX_LOG_GROWTH);
    const exponent = poor
      .sort((k, l) => pairs[l].growth - pairs[k].growth)
      .flatMap((k) => lists.map((list) => list[k].bestExponent).reverse())
      .find((each) => !tried.includes(each));
    if (exponent === undefined) break;
    tried.push(exponent);
    lists.push(pairsAt(polynomial, logNorms, exponent, 0));
    // The new list may open gaps at which an earlier one can now be cut.
    pairs = lists.reduceRight(merged, pairs);
  }
  return withSoundEnd(withSoundEnd(pairs, lists, -Infinity), lists, Infinity);
}

/** The n×(n·d) eigenvectors of the polynomial, from those of its pencils. */
export function vectorsOfPairs(pairs: readonly Eigenpair[], n: number, side: Side, dtype: DType): Dense {
  return withScratch(() => {
    const vectors = zeros(n, pairs.length, 2);
    const formed = new Map<Linearization, Block>();
    pairs.forEach(({ source, column }, j) => {
      const { problem, system } = source;
      const long =
        formed.get(source) ?? load(eigenvectorMatrix(side === 'left' ? withLeftBasis(problem, system) : system, side));
      formed.set(source, long);
      // A right vector is (μᵈ⁻¹·v, …, v), and the longer of its two end blocks has more correct digits.
      const [first, last] = [0, long.rows - n].map((i) => long.part(i, column, n, 1));
      const v = vectors.column(j);
      copy(side === 'right' && norm(last) > norm(first) ? last : first, v);
      // The block is zero only if the polynomial is singular.
      if (norm(v) === 0) v.set(0, 0, 1);
      normalize(v);
      standardize(vectors, j);
    });
    return store(vectors, dtype);
  });
}
