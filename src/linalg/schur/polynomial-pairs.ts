// The eigenpairs of a matrix polynomial. One scaling of λ serves them all unless a middle coefficient outweighs the outer
// ones, as in heavy damping. Then the pencil is solved at several scalings, and each pair is taken from one that suits it.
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

/** A backward error may grow by 2 to this power before another scaling is tried. */
const HARMLESS_GROWTH = 2;
const MAX_SCALINGS = 16;
/** Eigenvalues whose levels are closer than this may come in either order. */
const LEVEL_MARGIN = 1e-3;

export interface PolynomialProblem extends Pick<Problem, 'op' | 'dtype' | 'maxSweeps'> {
  readonly coefficients: readonly Dense[];
  readonly balanced: boolean;
}

/** The companion pencil at one scaling, solved. */
interface Linearization {
  readonly problem: Problem;
  readonly system: Eigensystem;
}

export interface Eigenpair {
  readonly value: Eigenvalue;
  /** log₂|λ|, which is NaN for 0/0. */
  readonly level: number;
  /** The scaling that would suit it best, and how far its own falls short. */
  readonly bestScaling: number;
  readonly growth: number;
  readonly source: Linearization;
  readonly column: number;
}

/** The pairs that one scaling gives, from the smallest up. With a `focus` of 0, the balance suits that scaling too. */
function pairsAt(polynomial: PolynomialProblem, norms: readonly number[], scaling: number, focus?: 0): Eigenpair[] {
  const { op, dtype, coefficients, maxSweeps, balanced } = polynomial;
  const [a, b] = withScratch(() => {
    const blocks = coefficients.map((m) => load(m, widthOf(dtype)));
    return companionPencil(blocks, norms, scaling).map((m) => store(m));
  });
  const problem = { op, dtype: a.dtype, a, b, maxSweeps, focus };
  const source = { problem, system: solveChecked(problem, 'right', balanced) };
  const { values, sExponent, tExponent } = source.system.solution;
  const exponent = scaling + sExponent - tExponent;
  const { lowest, highest } = crossings(norms);
  const moduli = values.map(({ alpha, beta }) => hypot(alpha.re, alpha.im) / beta);
  const pairs = values.map((value, column) => {
    const level = roughLog(moduli[column], -exponent);
    const bestScaling = level < highest ? Math.max(lowest, level) : highest;
    const growth = errorGrowth(norms, scaling, bestScaling);
    return {
      value: scaledEigenvalue(value, exponent),
      level,
      bestScaling: Math.round(bestScaling),
      growth,
      source,
      column,
    };
  });
  // A level far from 0 has too few digits to order close eigenvalues.
  return pairs.sort(
    (x, y) => +Number.isNaN(x.level) - +Number.isNaN(y.level) || moduli[x.column] - moduli[y.column] || 0,
  );
}

/** Cuts both lists wherever both have a gap, so that the parts hold the same eigenvalues, and takes the better of each. */
function merged(kept: readonly Eigenpair[], found: readonly Eigenpair[]): Eigenpair[] {
  const worst = (part: readonly Eigenpair[]): number => Math.max(...part.map(({ growth }) => growth));
  const isGapBefore = (k: number): boolean =>
    Math.max(kept[k - 1].level, found[k - 1].level) + LEVEL_MARGIN <= Math.min(kept[k].level, found[k].level);
  const pairs: Eigenpair[] = [];
  for (let end = 1; end <= kept.length; end++) {
    if (end < kept.length && !isGapBefore(end)) continue;
    const [old, fresh] = [kept, found].map((list) => list.slice(pairs.length, end));
    pairs.push(...(worst(fresh) < worst(old) ? fresh : old));
  }
  return pairs;
}

/**
 * The vectors of λ = 0 or ∞ are the null vectors of an outer coefficient, and a scaling that suits that end finds them all.
 * Another may put more eigenvalues there, with poor vectors. Those belong to Jordan chains, so they repeat the sound ones.
 */
function withSoundEnd(pairs: Eigenpair[], lists: readonly Eigenpair[][], end: number): Eigenpair[] {
  const isSound = ({ level, growth }: Eigenpair): boolean => level === end && growth <= HARMLESS_GROWTH;
  const sound = lists.find((list) => list.some(isSound))?.filter(isSound);
  let next = 0;
  return sound ? pairs.map((pair) => (pair.level === end ? sound[next++ % sound.length] : pair)) : pairs;
}

export function eigenpairsOf(polynomial: PolynomialProblem): Eigenpair[] {
  const norms = polynomial.coefficients.map((m) => withScratch(() => sizeOfCoefficient(loadFinite(polynomial.op, m))));
  let pairs = pairsAt(polynomial, norms, Math.round(crossings(norms).middle));
  const lists = [pairs];
  // The first scaling does not count as tried: its balance suited the median eigenvalue, which may be far from it.
  const tried: number[] = [];
  while (lists.length < MAX_SCALINGS) {
    // A poor pair may be far from its true size, so every estimate of it is worth a try.
    const poor = [...pairs.keys()].filter((k) => pairs[k].growth > HARMLESS_GROWTH);
    const scaling = poor
      .sort((k, l) => pairs[l].growth - pairs[k].growth)
      .flatMap((k) => lists.map((list) => list[k].bestScaling).reverse())
      .find((each) => !tried.includes(each));
    if (scaling === undefined) break;
    tried.push(scaling);
    lists.push(pairsAt(polynomial, norms, scaling, 0));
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
      // A right vector repeats v, and the longer of its two ends has more correct digits.
      const [first, last] = [0, long.rows - n].map((i) => long.part(i, column, n, 1));
      const v = vectors.column(j);
      copy(side === 'right' && norm(last) > norm(first) ? last : first, v);
      // Only a singular polynomial leaves nothing there.
      if (norm(v) === 0) v.set(0, 0, 1);
      normalize(v);
      standardize(vectors, j);
    });
    return store(vectors, dtype);
  });
}
