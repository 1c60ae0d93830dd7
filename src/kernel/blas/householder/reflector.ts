// One Householder reflector, H = I − τ·v·vᴴ with v₀ = 1. H is unitary; it is Hermitian only when τ is real.
import { erase, heap, release, reserve } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { hypot, SQUARE_SAFE_MAX, SQUARE_SAFE_MIN, timesPowerOfTwo } from '../../machine/float.js';
import { columnRoutines } from '../../machine/routines.js';
import { divide, type Pair } from '../../scalar/pair.js';
import { isColumnMajor, norm, normalize, scale } from '../entries.js';
import { addProduct, product } from '../product/product.js';

/**
 * Finds the reflector for which Hᴴ·x = β·e₀ with β real, and returns τ, as LAPACK's dlarfg and zlarfg do. The column x
 * is overwritten by (β, v₁, v₂, …). β takes the sign opposite to x₀, so x₀ − β does not cancel. If x is already a real
 * multiple of e₀, then τ = 0 and H = I.
 */
export function makeReflector(x: Block): Pair {
  const tail = x.part(1, 0);
  const tailLength = norm(tail);
  if (tailLength === 0 && x.im(0, 0) === 0) return { re: 0, im: 0 };
  let length = hypot(x.abs(0, 0), tailLength);
  let exponent = 0;
  if (!(length > SQUARE_SAFE_MIN && length < SQUARE_SAFE_MAX)) {
    // A subnormal length has too few digits to make H unitary, so x is scaled by a power of two first.
    exponent = normalize(x);
    length = norm(x);
  }
  const re = x.re(0, 0);
  const im = x.im(0, 0);
  const beta = re < 0 ? length : -length;
  if (im === 0) scale(tail, 1 / (re - beta));
  else {
    const factor = divide(1, 0, re - beta, im);
    scale(tail, factor.re, factor.im);
  }
  x.set(0, 0, timesPowerOfTwo(beta, exponent));
  return { re: (beta - re) / beta, im: -im / beta };
}

/** w = Cᵀ·v and then C −= τ·v·wᵀ. It calls the primitives directly, as making views would dominate for a small C. */
function reflectReal(v: number, tau: number, { at, rows, cols, rowStep, colStep }: Block): void {
  const w = reserve(cols);
  const routines = columnRoutines();
  const head = heap[v];
  heap[v] = 1;
  erase(w, cols);
  if (rowStep === 1) {
    routines.dotColumns(rows, cols, 1, at, colStep, v, w, 1);
    routines.addColumns(rows, cols, -tau, v, 0, w, 1, at, colStep);
  } else {
    routines.addColumns(cols, rows, 1, at, rowStep, v, 1, w, 0);
    routines.addColumns(cols, rows, -tau, w, 0, v, 1, at, rowStep);
  }
  heap[v] = head;
  release(w);
}

/** C ← Hᴴ·C, for the column v as `makeReflector` left it (LAPACK's dlarf). To form C·H, pass the adjoint of C. */
export function reflect(v: Block, tau: Pair, c: Block): void {
  if (tau.re === 0 || c.cols === 0) return;
  if (c.width === 1 && isColumnMajor(v)) return reflectReal(v.at, tau.re, c);
  const headRe = v.re(0, 0);
  const headIm = v.im(0, 0);
  v.set(0, 0, 1);
  const weights = product(c.adjoint(), v);
  scale(weights, tau.re, tau.im);
  addProduct(c, -1, v, weights.adjoint());
  release(weights.at);
  v.set(0, 0, headRe, headIm);
}
