// A few eigenvalues of an operator by Stewart's Krylov-Schur method (2001). Arnoldi's steps extend Op·V = V·H + v·bᵀ. Then H
// is taken to Schur form with the wanted eigenvalues first, and the rest is cut off, until their entries of b are negligible.
//
// The space that one vector spans holds only one eigenvector of a repeated eigenvalue. So what has converged is locked, and
// the search starts again from a random vector. It ends when a fresh start finds nothing better than what it has.
import { clone, largestPart, norm, scaleByPowerOfTwo } from '../../blas/entries.js';
import { withScratch } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { EPSILON, hypot } from '../../machine/float.js';
import { over, type Pair, plus, real } from '../../scalar/pair.js';
import { eigenvaluesOf } from '../schur/blocks.js';
import { decomposeMatrix } from '../schur/decompose.js';
import { Form } from '../schur/form.js';
import { defaultSweepCap } from '../schur/iterate.js';
import { reorder } from '../schur/reorder.js';
import { Krylov, type Operator } from './arnoldi.js';

/** The basis has this many columns besides twice the number that is wanted. */
const SPARE_COLUMNS = 20;
/**
 * A fresh start has found nothing once the residual of its best pair is this share of the gap to the locked eigenvalues.
 * That bounds the share that a missed eigenvector has in it, which the iteration would have made the largest.
 */
const CLEAR_OF_GAP = 1e-4;

/** Where vectors are this many times longer than H has entries, it is reviewed after every few steps. */
const CHEAP_REVIEW = 4;
const STEPS_PER_REVIEW = 4;

export interface Search {
  readonly count: number;
  /** The residual at which a pair has converged, beside its eigenvalue. */
  readonly tolerance: number;
  /** The search gives up on a wanted eigenvalue that is slow to converge and below this share of the operator's norm. */
  readonly resolution?: number;
  readonly random: () => number;
  /** Is called before each extension of the basis, and throws if there have been too many. */
  readonly countStep: () => void;
}

/** The eigenvalues of the greatest merit are the wanted ones. They must lie outside a disc that holds all the others. */
export type Merit = (value: Pair) => number;

/** Op·V = V·T, with T in Schur form and the best eigenvalues first. It has one more than was asked for if that ends a pair. */
export interface PartialSchur {
  readonly v: Block;
  readonly t: Block;
  readonly values: readonly Pair[];
}

/** A search that gave up. */
export interface Abandoned {
  /** The modulus below which a wanted eigenvalue lay. It is 0 if the operator overflowed, or H could not be sorted. */
  readonly drownedBelow: number;
}

const BROKEN: Abandoned = { drownedBelow: 0 };

export function basisSize(count: number): number {
  return 2 * count + SPARE_COLUMNS;
}

export function modulusOf({ re, im }: Pair): number {
  return hypot(re, im);
}

function valuesOf(form: Form): Pair[] {
  return eigenvaluesOf(form).map(({ alpha, beta }) => over(alpha, real(beta)));
}

/** The Schur form of a copy of H, with at least its `count` best eigenvalues in order. It is undefined if that fails. */
function sortedForm(h: Block, count: number, merit: Merit): Form | undefined {
  const result = largestPart(h) < Infinity && decomposeMatrix(clone(h), 'right', defaultSweepCap(h.rows));
  if (!result) return undefined;
  const { s, z } = result.form;
  scaleByPowerOfTwo(s, result.sExponent);
  const form = new Form(s, undefined, undefined, z);
  for (let sorted = 0; sorted < Math.min(count, h.rows);) {
    const merits = valuesOf(form).map(merit);
    const best = merits.reduce((leader, own, k) => (k > sorted && own > merits[leader] ? k : leader), sorted);
    const selected = merits.map((_, k) => k < sorted || k === best);
    sorted = reorder(form, selected);
    if (sorted < 0) return undefined;
  }
  return form;
}

/** The count, or one more if it would split a conjugate pair. */
function withWholePairs(form: Form, count: number): number {
  return form.startsPair(count - 1) ? count + 1 : count;
}

/** How many of the leading values belong among the best `count`, beside the locked ones. */
function countEntering(values: readonly Pair[], locked: readonly Pair[], count: number, merit: Merit): number {
  const beats = (k: number): boolean => count - k > locked.length || merit(values[k]) > merit(locked[count - 1 - k]);
  let entering = 0;
  while (entering < Math.min(count, values.length) && beats(entering)) entering++;
  return entering;
}

/**
 * Looks at the eigenvalues after the locked ones. If those that matter have converged, it keeps only the ones that belong
 * with the locked. Otherwise a full basis is cut to its better half.
 */
function review(krylov: Krylov, locked: readonly Pair[], search: Search, merit: Merit): 'done' | 'going' | Abandoned {
  const { h, length } = krylov;
  const size = length - locked.length;
  const isFull = length === h.cols;
  const active = h.part(locked.length, locked.length, size, size);
  const form = sortedForm(active, isFull ? (size + search.count) / 2 + 1 : search.count, merit);
  if (!form) return BROKEN;
  const values = valuesOf(form);
  const entering = withWholePairs(form, countEntering(values, locked, search.count, merit));

  const gaps = locked.map((value) => modulusOf(plus(value, values[0], -1)));
  const slack = entering > 0 ? 0 : CLEAR_OF_GAP * gaps.reduce((least, gap) => Math.min(least, gap));
  const floor = Math.max(EPSILON * norm(h), slack);
  const residual = (k: number): number => h.abs(length, length - 1) * (form.z as Block).abs(size - 1, k);
  const pending = values
    .slice(0, entering || withWholePairs(form, 1))
    .filter((value, k) => !(residual(k) <= Math.max(search.tolerance * modulusOf(value), floor)));
  const drownedBelow = (search.resolution ?? 0) * norm(h);
  if (isFull && entering > 0 && pending.some((value) => modulusOf(value) < drownedBelow)) return { drownedBelow };
  const isDone = pending.length === 0;
  if (isDone) krylov.truncate(locked.length, form, entering);
  else if (isFull) krylov.truncate(locked.length, form, withWholePairs(form, (size + entering) >> 1));
  return isDone ? 'done' : 'going';
}

/** Iterates from a fresh start until a review ends it, or gives up. */
function converge(krylov: Krylov, locked: readonly Pair[], search: Search, merit: Merit): 'done' | Abandoned {
  const capacity = krylov.h.cols;
  // A review takes O(capacity³) operations. Beside long vectors that is little, and looking often saves steps.
  const stride = krylov.v.rows > CHEAP_REVIEW * capacity * capacity ? STEPS_PER_REVIEW : capacity;
  krylov.startAfresh();
  for (;;) {
    search.countStep();
    for (let end = Math.max(krylov.length, search.count - 1); end < capacity;) {
      end = Math.min(capacity, end + stride);
      while (krylov.length < end) krylov.step();
      const outcome = withScratch(() => review(krylov, locked, search, merit));
      if (outcome !== 'going') return outcome;
    }
  }
}

export function krylovSchur(operator: Operator, search: Search, merit: Merit): PartialSchur | Abandoned {
  const { size } = operator;
  const krylov = new Krylov(operator, Math.min(size, basisSize(search.count)), search.random);
  const leading = (): Block => krylov.h.part(0, 0, krylov.length, krylov.length);
  let values: Pair[] = [];
  for (let isComplete = search.count === 0; !isComplete;) {
    const outcome = converge(krylov, values, search, merit);
    if (outcome !== 'done') return outcome;
    if (krylov.length === values.length) break;
    const form = sortedForm(leading(), search.count, merit);
    if (!form) return BROKEN;
    krylov.truncate(0, form, withWholePairs(form, search.count));
    values = valuesOf(form).slice(0, krylov.length);
    isComplete = krylov.h.cols === size;
  }
  return { v: krylov.v.part(0, 0, size, krylov.length), t: leading(), values };
}
