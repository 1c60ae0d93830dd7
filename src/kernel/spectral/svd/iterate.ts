// B = U·Σ·Vᵀ for an upper bidiagonal B, by Demmel and Kahan's QR iteration (LAPACK's dbdsqr). It finds every singular
// value to high relative accuracy.
import { scale } from '../../blas/entries.js';
import { eliminate, rotateBasis } from '../../blas/rotation/real.js';
import type { Block } from '../../machine/block.js';
import { hypot } from '../../machine/float.js';
import { type Band, type CountStep, sweepUntilDiagonal } from '../band/band.js';

/** The relative change in a singular value that dropping one off-diagonal entry may cause, 2·eps. */
const TOLERANCE = 4.440892098500626e-16;
/**
 * A shift is used while the condition number of the block is below this times its order. Beyond that, the rounding
 * errors of a shifted sweep would be large beside the smallest singular value.
 */
const MAX_SHIFTED_CONDITION = 100;

/** The smaller singular value of [f g; 0 h], for f, h > 0. It is their product over the larger, so nothing cancels. */
function smallerSingularValue(f: number, g: number, h: number): number {
  return 2 * f * (h / (hypot(f + h, g) + hypot(f - h, g)));
}

/**
 * One implicit QR step on Bᵀ·B − shift²·I (Golub and Kahan). An upward sweep works on Bᵀ, so the caller exchanges V and
 * U.
 */
function sweepWithShift(
  { d, e }: Band,
  first: number,
  last: number,
  step: number,
  shift: number,
  v?: Block,
  u?: Block,
): void {
  let link = first + (step >> 1);
  let lead = (Math.abs(d[first]) - shift) * (Math.sign(d[first]) + shift / d[first]);
  let bulge = e[link];
  for (let k = first; k !== last; k += step, link += step) {
    const right = eliminate(lead, bulge);
    if (k !== first) e[link - step] = right.r;
    const above = right.c * e[link] - right.s * d[k];
    const diagonal = right.c * d[k + step];
    const left = eliminate(right.c * d[k] + right.s * e[link], right.s * d[k + step]);
    d[k] = left.r;
    d[k + step] = left.c * diagonal - left.s * above;
    e[link] = lead = left.c * above + left.s * diagonal;
    if (k + step !== last) {
      bulge = left.s * e[link + step];
      e[link + step] *= left.c;
    }
    rotateBasis(v, k, k + step, right);
    rotateBasis(u, k, k + step, left);
  }
}

/** The sweep for a zero shift, arranged to have no subtraction. It also deflates a zero on the diagonal. */
function sweepWithoutShift({ d, e }: Band, first: number, last: number, step: number, v?: Block, u?: Block): void {
  let link = first + (step >> 1);
  let rightCosine = 1;
  let leftCosine = 1;
  let leftSine = 0;
  for (let k = first; k !== last; k += step, link += step) {
    const right = eliminate(rightCosine * d[k], e[link]);
    if (k !== first) e[link - step] = leftSine * right.r;
    const left = eliminate(leftCosine * right.r, right.s * d[k + step]);
    d[k] = left.r;
    rightCosine = right.c;
    leftCosine = left.c;
    leftSine = left.s;
    rotateBasis(v, k, k + step, right);
    rotateBasis(u, k, k + step, left);
  }
  e[link - step] = leftSine * rightCosine * d[last];
  d[last] *= leftCosine * rightCosine;
}

/**
 * Overwrites `d`, from index `from` up to `to`, with the singular values of that block, in no order, and destroys `e`.
 * The rotations are accumulated in the columns of V and U.
 */
export function iterateBidiagonal(
  band: Band,
  from: number,
  to: number,
  countStep: CountStep,
  v?: Block,
  u?: Block,
): void {
  const { d, e } = band;
  sweepUntilDiagonal(band, from, to, (first, last, step) => {
    // `bound` follows Demmel and Kahan's recurrence μ ← |dₖ|·μ / (μ + |e|), whose least value estimates the least
    // singular value. Setting an entry |e| ≤ TOLERANCE·μ to zero changes each singular value by about that fraction.
    let bound = Math.abs(d[first]);
    let smallest = bound;
    let largest = bound;
    let offDiagonal = 0;
    for (let k = first + step, link = first + (step >> 1); k !== last + step; k += step, link += step) {
      const diagonal = Math.abs(d[k]);
      offDiagonal = Math.abs(e[link]);
      if (offDiagonal <= TOLERANCE * (k === last ? Math.max(bound, diagonal) : bound)) {
        e[link] = 0;
        return;
      }
      bound = diagonal * (bound / (bound + offDiagonal));
      smallest = Math.min(smallest, bound);
      largest = Math.max(largest, diagonal, offDiagonal);
    }
    countStep();

    const right = step > 0 ? v : u;
    const left = step > 0 ? u : v;
    if (largest < MAX_SHIFTED_CONDITION * (Math.abs(last - first) + 1) * smallest) {
      const shift = smallerSingularValue(Math.abs(d[last - step]), offDiagonal, Math.abs(d[last]));
      sweepWithShift(band, first, last, step, shift, right, left);
    } else sweepWithoutShift(band, first, last, step, right, left);
  });
  for (let k = from; k < to; k++) {
    if (v && d[k] < 0) scale(v.column(k), -1);
    d[k] = Math.abs(d[k]);
  }
}
