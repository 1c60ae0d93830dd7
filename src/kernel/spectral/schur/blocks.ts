// The diagonal blocks of a Schur form: their standard shapes, and their eigenvalues.
import { largestPart, scale } from '../../blas/entries.js';
import { makeRotation, type Rotation } from '../../blas/rotation/givens.js';
import { heap } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { exponentOf, hypot, powerOfTwo, timesPowerOfTwo } from '../../machine/float.js';
import { entryOf, type Pair, plus, real, sizeOf, times } from '../../scalar/pair.js';
import { clearingDownward, type Form, noiseLevel } from './form.js';

/** The eigenvalue α/β, with β real and not negative. */
export interface Eigenvalue {
  readonly alpha: Pair;
  readonly beta: number;
}

/** The eigenvalue times 2^exponent, with α and β scaled together so that the larger is between ½ and 1. */
export function scaledEigenvalue({ alpha, beta }: Eigenvalue, exponent: number): Eigenvalue {
  const alphaTop = sizeOf(alpha) > 0 ? exponentOf(sizeOf(alpha)) + exponent : exponentOf(beta);
  const top = 1 + (beta > 0 ? Math.max(alphaTop, exponentOf(beta)) : alphaTop);
  return {
    alpha: { re: timesPowerOfTwo(alpha.re, exponent - top), im: timesPowerOfTwo(alpha.im, exponent - top) },
    beta: timesPowerOfTwo(beta, -top),
  };
}

/** The block [a b; c d] that `scaleBlock` last gave. */
const scaled = /* @__PURE__ */ new Float64Array(4);

/** Writes the real 2×2 block at k, divided by 2ᵉ, to `scaled`, and returns e. Products of its entries stay in range. */
function scaleBlock(m: Block, k: number): number {
  const at = m.index(k, k);
  let largest = 0;
  for (let i = 0; i < 4; i++) {
    scaled[i] = heap[at + (i >> 1) + (i & 1) * m.colStep];
    largest = Math.max(largest, Math.abs(scaled[i]));
  }
  const exponent = Math.max(-1022, Math.min(1022, exponentOf(largest)));
  for (let i = 0; i < 4; i++) scaled[i] *= powerOfTwo(-exponent);
  return exponent;
}

/**
 * One eigenvalue of the real 2×2 block at k, where that of T is positive and diagonal (LAPACK's dlag2 has the same
 * job). Of a complex pair it is the one above the real axis, and of two real ones it is the larger in magnitude, for
 * which the quadratic formula does not cancel.
 */
function blockEigenvalue({ s, t }: Form, k: number): Eigenvalue {
  const factor = powerOfTwo(scaleBlock(s, k));
  const skew = t ? Math.sqrt(t.re(k + 1, k + 1) / t.re(k, k)) : 1;
  const mean = (scaled[0] * skew + scaled[3] / skew) / 2;
  const half = (scaled[0] * skew - scaled[3] / skew) / 2;
  const discriminant = half * half + scaled[1] * scaled[2];
  const root = Math.sqrt(Math.abs(discriminant));
  const re = discriminant < 0 ? mean : mean < 0 ? mean - root : mean + root;
  return { alpha: { re: re * factor, im: discriminant < 0 ? root * factor : 0 }, beta: t ? t.re(k, k) * skew : 1 };
}

/** The eigenvalue of the 1×1 block at k. */
export function singleEigenvalue({ s, t }: Form, k: number): Eigenvalue {
  // Adding 0 turns −0 into 0, so that |α| / β is never −Infinity.
  return { alpha: entryOf(s, k, k), beta: t ? t.re(k, k) + 0 : 1 };
}

/** The eigenvalues of a finished form, in order. The second of a pair is the exact conjugate of the first. */
export function eigenvaluesOf(form: Form): Eigenvalue[] {
  const values: Eigenvalue[] = [];
  for (let k = 0; k < form.s.rows; k++) {
    if (form.startsPair(k)) {
      const { alpha, beta } = blockEigenvalue(form, k++);
      values.push({ alpha, beta }, { alpha: { re: alpha.re, im: -alpha.im }, beta });
    } else values.push(singleEigenvalue(form, k));
  }
  return values;
}

/**
 * Makes the 2×2 block at k triangular with a known eigenvalue first, by rotating its eigenvector to the first axis. In
 * a real form the eigenvalue must be real.
 */
export function splitBlock(form: Form, k: number, { alpha, beta }: Eigenvalue): void {
  const { s, t } = form;
  const sWeight = beta * largestPart(s.part(k, k, 2, 2));
  const tWeight = sizeOf(alpha) * (t ? largestPart(t.part(k, k, 2, 2)) : 1);
  const entry = (i: number, j: number): Pair =>
    plus(times(entryOf(s, i, j), real(beta)), times(t ? entryOf(t, i, j) : real(+(i === j)), alpha), -1);
  // β·S − α·T has rank one, and its larger row gives the null vector more accurately.
  const length = (i: number): number => sizeOf(entry(i, k)) + sizeOf(entry(i, k + 1));
  const row = length(k) >= length(k + 1) ? k : k + 1;
  const x = entry(row, k);
  const y = entry(row, k + 1);
  const right = makeRotation(y.re, -x.re, y.im, -x.im);
  form.rotateRight(k, right, k + 2);
  // The first columns of S and T are now parallel, and one rotation clears both. It is computed from T if
  // |β|·‖S‖ > |α|·‖T‖ and otherwise from S, which leaves only rounding error in the other.
  form.rotateLeft(k, t ? clearingDownward(sWeight > tWeight ? t : s, k, k) : right, k);
  s.set(k + 1, k, 0);
  t?.set(k + 1, k, 0);
}

/** Makes tₖₖ real and not negative. Where it is negligible it becomes 0, and so does a negligible sₖₖ beside it. */
export function standardizeSingle(form: Form, k: number): void {
  const { s, t } = form;
  if (!t || !form.isInfinite(k)) return makeBetaPositive(form, k);
  t.set(k, k, 0);
  if (s.abs(k, k) <= noiseLevel(s.rows) * form.sNorm) s.set(k, k, 0);
}

/** Multiplies column k of S, T and Z by the number of modulus 1 that makes tₖₖ real and not negative. */
export function makeBetaPositive(form: Form, k: number): void {
  const { s, t, z, from } = form;
  if (!t || (t.re(k, k) >= 0 && t.im(k, k) === 0)) return;
  const size = t.abs(k, k);
  const [re, im] = [t.re(k, k) / size, -t.im(k, k) / size];
  scale(s.part(from, k, k + (form.startsPair(k) ? 2 : 1) - from, 1), re, im);
  scale(t.part(from, k, k - from, 1), re, im);
  if (z) scale(z.column(k), re, im);
  t.set(k, k, size);
}

/**
 * Splits the real 2×2 block at k if its eigenvalues are real. Otherwise gives it the standard shape: equal diagonal
 * entries in S for one matrix (LAPACK's dlanv2), and a positive diagonal block of T for a pencil (dlagv2).
 */
export function standardizePair(form: Form, k: number): void {
  if (form.t) standardizePencilPair(form, form.t, k);
  else standardizeMatrixPair(form, k);
}

function standardizeMatrixPair(form: Form, k: number): void {
  const { s } = form;
  const factor = powerOfTwo(scaleBlock(s, k));
  const half = (scaled[0] - scaled[3]) / 2;
  const b = scaled[1];
  const c = scaled[2];
  const discriminant = half * half + b * c;
  if (discriminant >= 0) {
    // Each eigenvalue is a diagonal entry plus a correction, which keeps a small one accurate beside a large one.
    const lead = half + (half < 0 ? -1 : 1) * Math.sqrt(discriminant);
    const correction = lead && (b / lead) * c * factor;
    const first = s.re(k, k) + correction;
    const second = s.re(k + 1, k + 1) - correction;
    form.rotateBoth(k, makeRotation(lead, c), k, k + 2);
    s.set(k, k, first);
    s.set(k + 1, k + 1, second);
    s.set(k + 1, k, 0);
  } else if (s.re(k, k) !== s.re(k + 1, k + 1)) {
    const mean = (s.re(k, k) + s.re(k + 1, k + 1)) / 2;
    form.rotateBoth(k, halfAngle(b + c, -2 * half), k, k + 2);
    s.set(k, k, mean);
    s.set(k + 1, k + 1, mean);
    // Rounding may have made the eigenvalues real.
    standardizeMatrixPair(form, k);
  }
}

/** The rotation by the θ of at most π/4 for which tan 2θ = y/x. */
function halfAngle(x: number, y: number): Rotation {
  return makeRotation(x + (x < 0 ? -1 : 1) * hypot(x, y), y);
}

function standardizePencilPair(form: Form, t: Block, k: number): void {
  // A 2×2 SVD: the left rotation makes the rows of T orthogonal, and the longer row then sets the right one.
  scaleBlock(t, k);
  const excess = scaled[0] * scaled[0] + scaled[1] * scaled[1] - scaled[2] * scaled[2] - scaled[3] * scaled[3];
  form.rotateLeft(k, halfAngle(excess, 2 * (scaled[0] * scaled[2] + scaled[1] * scaled[3])), k);
  const topIsLonger = hypot(t.re(k, k), t.re(k, k + 1)) >= hypot(t.re(k + 1, k), t.re(k + 1, k + 1));
  const right = topIsLonger
    ? makeRotation(t.re(k, k), t.re(k, k + 1))
    : makeRotation(t.re(k + 1, k + 1), -t.re(k + 1, k));
  form.rotateRight(k, right, k + 2);
  t.set(k, k + 1, 0);
  t.set(k + 1, k, 0);
  if (form.isInfinite(k) || form.isInfinite(k + 1)) {
    splitBlock(form, k, { alpha: real(1), beta: 0 });
    t.set(k, k, 0);
  } else {
    standardizeSingle(form, k);
    standardizeSingle(form, k + 1);
    const value = blockEigenvalue(form, k);
    if (value.alpha.im !== 0) return;
    if (form.startsPair(k)) splitBlock(form, k, value);
  }
  standardizeSingle(form, k);
  standardizeSingle(form, k + 1);
}
