// What a Cholesky factorization keeps. Each way to make one gives instead the first pivot that is not positive, if any.
import { clearBelow, largestPart, scale } from '../../kernel/blas/entries.js';
import { isSmallSystem } from '../../kernel/blas/triangular/small.js';
import { packLower, unpackLower } from '../../kernel/blas/triangular/storage.js';
import { factorCholesky } from '../../kernel/direct/cholesky/factor.js';
import { factorSmallCholesky } from '../../kernel/direct/cholesky/small.js';
import { invertCholesky, liftDiagonal, liftFor, rowNorms } from '../../kernel/direct/cholesky/solve.js';
import { updateCholesky } from '../../kernel/direct/cholesky/update.js';
import { EXACT_SIZE } from '../../kernel/direct/lu/whole.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Block, Width } from '../../kernel/machine/block.js';
import { exponentOf, timesPowerOfTwo } from '../../kernel/machine/float.js';
import { type Exponents, negated, rescale } from '../../kernel/scaling/scaling.js';
import {
  copyOf,
  type Dense,
  describe,
  epsilonOf,
  fromPacked,
  load,
  loadFinite,
  operand,
  packedOf,
  plainData,
  positionOf,
  requireColumnOf,
  requireFinite,
  requireStorable,
  store,
  widthOf,
} from '../../matrix/index.js';
import type { Outline } from '../input.js';
import { once } from '../lazy.js';

export interface Factor extends Outline {
  /**
   * L as packed doubles, with anything above the diagonal, if it is small, real, regular and not lifted.
   * Otherwise only the triangle, since fresh memory costs about as much as the arithmetic.
   */
  readonly kept: number[] | Dense;
  /** How `liftDiagonal` scaled A. */
  readonly exponents: Exponents;
  /** Gives the pivot that keeps a system from being solved, or −1. */
  readonly singularPivot: () => number;
  /** A copy of A, if it may have an exact determinant. */
  readonly whole: Dense | undefined;
}

const UNLIFTED: Exponents = [];
const noPivot = (): number => -1;

/** The factor of the lifted A. */
export function liftedOf({ kept, nrows: n }: Factor, width?: Width): Block {
  if (!Array.isArray(kept)) return unpackLower(load(kept, width), n);
  const l = load(fromPacked('f64', n, n, kept), width);
  clearBelow(l.transpose());
  return l;
}

export function lowerOf(factor: Factor): Block {
  const l = liftedOf(factor);
  rescale(l, negated(factor.exponents), []);
  return l;
}

/** Gives undefined if it would have no correct digit. */
export function inverseFrom(factor: Factor): Dense | undefined {
  return withScratch(() => {
    const x = invertCholesky(liftedOf(factor), factor.exponents, epsilonOf(factor.dtype));
    return x && store(x, factor.dtype);
  });
}

function copyIfWhole(a: Dense): Dense | undefined {
  const { nrows: n, data } = a;
  if (n > EXACT_SIZE) return undefined;
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) if (!Number.isInteger(data[positionOf(a, i, j)])) return undefined;
  }
  return copyOf(a);
}

/** `roots` are the square roots of the diagonal that L was reduced from, against which its pivots are judged. */
function keep({ dtype, nrows: n }: Outline, l: Block, exponents: Exponents, roots: number[], whole?: Dense): Factor {
  const noise = Math.sqrt(n * epsilonOf(dtype));
  const negligible = roots.findIndex((root, k) => l.re(k, k) <= noise * root);
  const isSmall = isSmallSystem(l.width, n) && negligible < 0 && !exponents.some(Boolean);
  const kept = isSmall ? (store(l).data as number[]) : store(packLower(l));
  return { dtype, nrows: n, ncols: n, kept, exponents, singularPivot: () => negligible, whole };
}

/** A negligible pivot is no bar where A has an inverse. */
function judgedByInverse(factor: Factor): Factor {
  const pivot = factor.singularPivot();
  return pivot < 0 ? factor : { ...factor, singularPivot: once(() => (inverseFrom(factor) ? -1 : pivot)) };
}

/** What lies above the diagonal may be anything, so it is cleared before an entry is blamed. */
function requireFiniteLower(op: string, a: Block): void {
  for (let j = 0; j < a.cols; j++) {
    if (largestPart(a.column(j, j)) < Infinity) continue;
    clearBelow(a.transpose());
    requireFinite(op, a);
  }
}

function factorInArena(op: string, m: Dense): Factor | number {
  return withScratch(() => {
    const a = load(m);
    requireFiniteLower(op, a);
    const exponents = liftDiagonal(a);
    const roots = exponents.map((_, k) => Math.sqrt(a.re(k, k)));
    const failed = factorCholesky(a);
    return failed >= 0 ? failed : judgedByInverse(keep(m, a, exponents, roots, copyIfWhole(m)));
  });
}

export function factorOf(op: string, a: Dense): Factor | number {
  const { dtype, nrows: n } = a;
  const kept = isSmallSystem(widthOf(dtype), n) && plainData(n * n);
  if (!kept || !factorSmallCholesky(packedOf(a), kept, n, epsilonOf(dtype))) return factorInArena(op, a);
  return { dtype, nrows: n, ncols: n, kept, exponents: UNLIFTED, singularPivot: noPivot, whole: copyIfWhole(a) };
}

/** The factor of A + σ·v·vᴴ. */
export function updated(op: string, factor: Factor, v: Dense, sigma: number): Factor | number {
  requireStorable(op, factor.dtype, operand(op, v).dtype);
  requireColumnOf(op, factor.nrows, v);
  if (typeof sigma !== 'number') throw new TypeError(`${op}: sigma must be a number, not ${describe(sigma)}`);
  if (!Number.isFinite(sigma)) throw new RangeError(`${op}: sigma must be finite, not ${sigma}`);
  return withScratch(() => {
    const l = lowerOf(factor);
    const x = loadFinite(op, v, l.width);
    scale(x, Math.sqrt(Math.abs(sigma)));
    // What is taken away leaves the rounding errors of what was there.
    const before = sigma < 0 ? rowNorms(l) : undefined;
    const failed = updateCholesky(l, x, sigma < 0 ? -1 : 1);
    if (failed >= 0 && sigma < 0) return failed;
    const roots = before ?? rowNorms(l);
    if (!roots.every(Number.isFinite)) throw new RangeError(`${op}: the factor overflows`);
    const exponents = roots.map((root) => liftFor(2 * exponentOf(root)));
    rescale(l, exponents, []);
    const next = keep(
      factor,
      l,
      exponents,
      roots.map((root, k) => timesPowerOfTwo(root, exponents[k])),
    );
    return before ? next : judgedByInverse(next);
  });
}
