// A few eigenvalues of an operator by Stewart's Krylov-Schur method (2001). Arnoldi's steps extend Op·V = V·H + v·bᵀ. Then H
// is taken to Schur form with the wanted eigenvalues first, and the rest is cut off, until their entries of b are negligible.
//
// The space that one vector spans holds only one eigenvector of a repeated eigenvalue. So what has converged is locked, and
// the search starts again from a random vector. It ends when a fresh start finds nothing better than what it has.
import { clone, largestPart, norm, scaleByPowerOfTwo } from '../../blas/entries.js';
import { withScratch } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { EPSILON, hypot } from '../../machine/float.js';
import { largestOf } from '../../machine/list.js';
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

export interface Search {
  readonly count: number;
  /** The residual at which a pair has converged, beside its eigenvalue. */
  readonly tolerance: number;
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

export function basisSize(count: number): number {
  return 2 * count + SPARE_COLUMNS;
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

/** Iterates from a fresh start, and leaves in the basis the eigenvalues that belong with the locked ones. It gives their number. */
function findMore(krylov: Krylov, locked: readonly Pair[], search: Search, merit: Merit): number | undefined {
  const { count, tolerance } = search;
  const { h } = krylov;
  const from = locked.length;
  const room = h.cols - from;
  const restart = (): number | 'again' | undefined => {
    const form = sortedForm(h.part(from, from, room, room), (room + count) / 2 + 1, merit);
    if (!form) return undefined;
    const values = valuesOf(form);
    const beats = (k: number): boolean => count - k > from || merit(values[k]) > merit(locked[count - 1 - k]);
    let entering = 0;
    while (entering < Math.min(count, room) && beats(entering)) entering++;
    entering = withWholePairs(form, entering);

    const noise = EPSILON * norm(h);
    const gapTo = (value: Pair): number => hypot(plus(value, values[0], -1).re, plus(value, values[0], -1).im);
    const slack = entering > 0 ? 0 : CLEAR_OF_GAP * -largestOf(from, (k) => -gapTo(locked[k]));
    const residual = (k: number): number => h.abs(h.cols, h.cols - 1) * (form.z as Block).abs(room - 1, k);
    const isDone = values
      .slice(0, entering || withWholePairs(form, 1))
      .every(({ re, im }, k) => residual(k) <= Math.max(tolerance * hypot(re, im), noise, slack));
    krylov.truncate(from, form, isDone ? entering : withWholePairs(form, (room + entering) >> 1));
    return isDone ? entering : 'again';
  };
  krylov.startAfresh();
  for (;;) {
    search.countStep();
    while (krylov.length < h.cols) krylov.step();
    const outcome = withScratch(restart);
    if (outcome !== 'again') return outcome;
  }
}

/** It is undefined if the operator overflows, or the dense Schur form cannot be found or sorted. */
export function krylovSchur(operator: Operator, search: Search, merit: Merit): PartialSchur | undefined {
  const { size } = operator;
  const krylov = new Krylov(operator, Math.min(size, basisSize(search.count)), search.random);
  const leading = (): Block => krylov.h.part(0, 0, krylov.length, krylov.length);
  let values: Pair[] = [];
  for (let isComplete = search.count === 0; !isComplete;) {
    const found = findMore(krylov, values, search, merit);
    if (found === 0) break;
    const form = found && sortedForm(leading(), search.count, merit);
    if (!form) return undefined;
    krylov.truncate(0, form, withWholePairs(form, search.count));
    values = valuesOf(form).slice(0, krylov.length);
    isComplete = krylov.h.cols === size;
  }
  return { v: krylov.v.part(0, 0, size, krylov.length), t: leading(), values };
}
