// Reorders a Schur form by exchanging neighbouring diagonal blocks, as LAPACK's dtrsen and dtgsen do.
import { clear, clone, copy, largestPart, norm, normalize, scale } from '../../blas/entries.js';
import { rotateColumns, rotateRows } from '../../blas/rotation/givens.js';
import { withScratch } from '../../machine/arena.js';
import { type Block, identity } from '../../machine/block.js';
import { EPSILON } from '../../machine/float.js';
import { entryOf, over, type Pair, plus, real, sizeOf, times } from '../../scalar/pair.js';
import { readSolution, solveEquations, writeEquations } from './block-equations.js';
import { type Eigenvalue, makeBetaPositive, singleEigenvalue, splitBlock, standardizePair } from './blocks.js';
import { clearingDownward, clearingLeftward, type Form } from './form.js';
import { closeWindow, openWindow } from './window.js';

/** Newton steps allowed in one exchange. The first nearly always suffices. */
const MAX_STEPS = 8;
/** The most by which an exchange may correct an entry, in eps times the norm of its matrix. */
const MAX_CORRECTION = 10;
const QUARTER_TURN = { c: 0, re: 1, im: 0 };

/**
 * Moves the selected eigenvalues to the top left, keeping the order within both groups. A pair moves if either of its
 * members is selected. Returns how many lead. Every exchange is verified: if two blocks are too close to be exchanged
 * stably, or a 0/0 pair is in the way, it returns −1 and the form is spoilt.
 */
export function reorder(form: Form, selected: readonly boolean[]): number {
  let placed = 0;
  for (let k = 0, size = 1; k < selected.length; k += size) {
    size = form.startsPair(k) ? 2 : 1;
    if (!selected[k] && !selected[k + size - 1]) continue;
    // A pair that splits into real eigenvalues on the way still travels as one block.
    for (let at = k; at > placed;) {
      const above = at - 2 >= placed && form.startsPair(at - 2) ? 2 : 1;
      at -= above;
      const isDone =
        above + size === 2 ? exchangeSingles(form, at) : withScratch(() => exchangeBlocks(form, at, above, size));
      if (!isDone) return -1;
    }
    placed += size;
  }
  return placed;
}

/** Whether this is the 0/0 of a singular pencil. */
function isUndetermined({ alpha, beta }: Eigenvalue): boolean {
  return beta === 0 && sizeOf(alpha) === 0;
}

/** Whether β / ‖T‖ ≥ |α| / ‖S‖, so that β has more correct digits than α. */
function betaLeads({ sNorm, tNorm }: Form, { alpha, beta }: Eigenvalue): boolean {
  return beta > 0 && beta * sNorm >= sizeOf(alpha) * tNorm;
}

/** Sets entry (i, j) of S and of T. Returns whether neither changed by more than rounding error. */
function tidy(form: Form, i: number, j: number, inS: Pair, inT: Pair): boolean {
  const put = (m: Block, value: Pair, size: number): boolean => {
    const change = sizeOf(plus(value, entryOf(m, i, j), -1));
    m.set(i, j, value.re, value.im);
    return change <= MAX_CORRECTION * EPSILON * size;
  };
  return put(form.s, inS, form.sNorm) && put(form.t as Block, inT, form.tNorm);
}

/**
 * Makes (sₖₖ, tₖₖ) a multiple of the (α, β) that was moved there, so that the eigenvalue keeps its digits, and 0,
 * Infinity and 0/0 stay exact. Returns false if that takes more than a change of the size of rounding error.
 */
function settle(form: Form, k: number, moved: Eigenvalue): boolean {
  if (isUndetermined(moved)) return tidy(form, k, k, real(0), real(0));
  let [alpha, beta] = [entryOf(form.s, k, k), entryOf(form.t as Block, k, k)];
  if (betaLeads(form, moved)) alpha = times(over(moved.alpha, real(moved.beta)), beta);
  else beta = times(over(real(moved.beta), moved.alpha), alpha);
  if (!tidy(form, k, k, alpha, beta)) return false;
  makeBetaPositive(form, k);
  return sizeOf(alpha) + sizeOf(beta) > 0;
}

/** Exchanges the 1×1 blocks at k and k + 1, by rotating the eigenvector of the second to the first axis. */
function exchangeSingles(form: Form, k: number): boolean {
  const { s, t } = form;
  const [upper, lower] = [singleEigenvalue(form, k), singleEigenvalue(form, k + 1)];
  if (!t) {
    splitBlock(form, k, lower);
    [lower, upper].forEach(({ alpha }, i) => s.set(k + i, k + i, alpha.re, alpha.im));
    return true;
  }
  // A 0/0 pair determines no eigenvector. It is a zero column or row of the block, which a permutation moves.
  if (isUndetermined(upper)) {
    if (isUndetermined(lower)) return true;
    form.rotateRight(k, QUARTER_TURN, k + 2);
    form.rotateLeft(k, clearingDownward(betaLeads(form, lower) ? t : s, k, k), k);
  } else if (isUndetermined(lower)) {
    form.rotateRight(k, clearingLeftward(betaLeads(form, upper) ? t : s, k, k), k + 2);
    form.rotateLeft(k, QUARTER_TURN, k);
  } else splitBlock(form, k, lower);
  return tidy(form, k + 1, k, real(0), real(0)) && settle(form, k, lower) && settle(form, k + 1, upper);
}

/**
 * Exchanges real blocks of p and q rows (Bai and Demmel; Kågström; LAPACK's dlaexc and dtgex2). After the blocks are
 * permuted, the coupling block lies below the diagonal. Newton's method removes it, with one Sylvester equation a step
 * (Camps, Mastronardi, Vandebril and Van Dooren). The form is changed only if what remains is within rounding error.
 */
function exchangeBlocks(form: Form, k: number, p: number, q: number): boolean {
  const window = openWindow(form, k, p + q);
  const { s, t } = window;
  const matrices = t ? [s, t] : [s];
  const singles = [q === 1 && singleEigenvalue(window, p), p === 1 && singleEigenvalue(window, 0)];
  for (const m of [s, t, window.q, window.z]) if (m) cycleColumns(m, p);
  for (const m of matrices) cycleColumns(m.transpose(), p);

  const isDone = (): boolean => matrices.every((m) => norm(m.part(q, 0, p, q)) <= 4 * EPSILON * norm(m));
  for (let step = 0; !isDone(); step++) {
    if (step === MAX_STEPS) return false;
    const [right, left] = solveSylvester(window, p, q);
    alignWith(right, [s, t, window.z], t ? [] : [s]);
    if (t) alignWith(left, [window.q], matrices);
  }
  for (const m of matrices) clear(m.part(q, 0, p, q));
  const arrived = [0, q].every((at, i) =>
    singles[i] ? settleBesidePair(window, at, singles[i]) : settlePair(window, at),
  );
  if (!arrived) return false;
  closeWindow(form, k, window);
  return true;
}

/**
 * Finishes a 1×1 block that has passed a 2×2 one. An ill-conditioned eigenvalue may rightly change in the exchange, so
 * only Infinity and 0/0 are restored. Returns false if a 0/0 pair was lost or made.
 */
function settleBesidePair(form: Form, k: number, moved: Eigenvalue): boolean {
  if (
    isUndetermined(moved) ||
    (moved.beta === 0 && (form.t as Block).abs(k, k) <= MAX_CORRECTION * EPSILON * form.tNorm)
  )
    return settle(form, k, moved);
  makeBetaPositive(form, k);
  return !isUndetermined(singleEigenvalue(form, k));
}

/** Standardizes a 2×2 block after an exchange. Returns false if it split and left a 0/0 pair. */
function settlePair(form: Form, k: number): boolean {
  standardizePair(form, k);
  return form.startsPair(k) || ![k, k + 1].some((i) => isUndetermined(singleEigenvalue(form, i)));
}

/** Moves the first `count` columns to the end. */
function cycleColumns(m: Block, count: number): void {
  const before = clone(m);
  copy(before.part(0, count), m.part(0, 0, m.rows, m.cols - count));
  copy(before.part(0, 0, m.rows, count), m.part(0, m.cols - count));
}

/** Solves M₂₂·X − Y·M₁₁ = −M₂₁ for M = S and M = T at once, and returns the bases [I; X] and [I; Y]. */
function solveSylvester({ s, t }: Form, p: number, q: number): Block[] {
  const count = p * q;
  // With no T, Y is X, and its coefficients join those of X.
  const yAt = t ? count : 0;
  let largest = EPSILON;
  (t ? [s, t] : [s]).map(clone).forEach((m, which) => {
    normalize(m);
    const [m11, m21, m22] = [m.part(0, 0, q, q), m.part(q, 0, p, q), m.part(q, q)];
    largest = Math.max(largest, largestPart(m11), largestPart(m22));
    scale(m.part(0, 0, p + q, q), -1);
    writeEquations(which * count, yAt, m22, m11, m21, false);
  });
  solveEquations(count + yAt, EPSILON * largest);
  return [0, yAt].map((from) => {
    const basis = identity(p + q, q, 1);
    readSolution(from, basis.part(q, 0));
    return basis;
  });
}

/**
 * Rotates the span of `basis` to that of the first axes, by a QR factorization. The same rotations are applied to the
 * columns of the blocks in `byColumns` and to the rows of those in `byRows`.
 */
function alignWith(basis: Block, byColumns: readonly (Block | undefined)[], byRows: readonly Block[]): void {
  for (let j = 0; j < basis.cols; j++) {
    for (let i = basis.rows - 2; i >= j; i--) {
      const g = clearingDownward(basis, i, j);
      for (const m of [basis, ...byRows]) rotateRows(m, i, i + 1, g);
      for (const m of byColumns) if (m) rotateColumns(m, i, i + 1, g);
    }
  }
}
